package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import java.time.Month;
import java.util.List;

/**
 * The columns of a table that gives a date in parts.
 *
 * @param month -1 if it does not
 * @param year -1 if there is none
 */
public record MonthColumns(int month, int year) {

    public static final MonthColumns NONE = new MonthColumns(-1, -1);

    /** Finds them beside a column of numbers. */
    public static MonthColumns find(TableLayout layout, List<Integer> candidates, int dayColumn, TableInput input) {
        int month = only(layout, candidates, HeadingWord.MONTH);
        if (month < 0
                || layout.profile(dayColumn).hasDates()
                || input.horizon().start() == null
                || input.options().dates() == TableOptions.Dates.DAY_NUMBER) {
            return NONE;
        }
        int year = only(layout, candidates, HeadingWord.YEAR);
        input.log().use(month, "month");
        input.log().use(year, "year");
        return new MonthColumns(month, year);
    }

    private static int only(TableLayout layout, List<Integer> candidates, HeadingWord sort) {
        return candidates.stream()
                .filter(column -> layout.heading(column).isOnly(sort)
                        && !layout.profile(column).isEmpty())
                .findFirst()
                .orElse(-1);
    }

    /** A cell that names a day, read together with its row's month and year. */
    public Cell whole(DataRow row, int dayColumn) {
        Cell day = row.cell(dayColumn);
        int number = month < 0 ? -1 : DaysOfMonth.number(day.text());
        if (number < 0) {
            return day;
        }
        String written = row.text(month);
        int numbered = DayCells.number(written);
        String name =
                numbered >= 1 && numbered <= 12 ? Month.of(numbered).name().substring(0, 3) : written;
        return day.readAs(
                written.matches("\\d{4}-\\d\\d")
                        ? written + "-" + number
                        : (number + " " + name + " " + row.text(year)).strip());
    }
}
