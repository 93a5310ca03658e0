package io.github.dodosp.internal.dsl.table.requests;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.MonthColumns;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.table.layout.WeekdayColumns;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out which days of the roster each row of a table of requests is for. */
final class RowDays {
    private static final int[] NONE = {};

    private final TableLayout layout;
    private final DayColumn column;
    private final TableInput input;

    RowDays(TableLayout layout, DayColumn column, TableInput input) {
        this.layout = layout;
        this.column = column;
        this.input = input;
    }

    /** For each of the kept rows, its days inside the roster. Returns null after reporting a fault. */
    int @Nullable [][] read(List<DataRow> data, List<DataRow> kept, MonthColumns months, WeekdayColumns weekdays) {
        return switch (column.kind()) {
            case DATES, NUMBERS -> single(data, kept, months, weekdays);
            case WEEKDAYS ->
                weekly(kept, cell -> Weekdays.allOf(cell, input.horizon().weekend()), "weekdays", "a weekday");
            case WEEKDAY_NUMBERS -> numberedWeekdays(kept);
        };
    }

    private int @Nullable [][] single(
            List<DataRow> data, List<DataRow> kept, MonthColumns months, WeekdayColumns weekdays) {
        List<Cell> cells = new ArrayList<>();
        kept.forEach(row -> cells.add(months.whole(row, column.column())));
        cells.addAll(DayReader.evidence(data, kept, column.column()));
        Predicate<int[]> unbroken =
                days -> Arrays.stream(days).filter(input::isInside).distinct().count()
                        == input.horizon().days();
        Predicate<int[]> fitsWeekdays = days -> IntStream.range(0, kept.size())
                .allMatch(at -> !input.isInside(days[at]) || weekdays.agree(kept.get(at), days[at]));
        int[] days = new DayReader(input, layout.heading(column.column()), cells, unbroken, fitsWeekdays).read();
        if (days == null) {
            return null;
        }
        int[][] byRow = new int[kept.size()][];
        boolean warned = false;
        for (int index = 0; index < byRow.length; index++) {
            int day = days[index];
            TimeOfDay time = TimeOfDay.of(cells.get(index).text());
            LocalDate date = input.horizon().date(day).orElse(null);
            if (time != null
                    && date != null
                    && time.offset() != null
                    && input.options().zone() != null) {
                day += (int)
                        (time.in(input.options().zone(), date).toLocalDate().toEpochDay() - date.toEpochDay());
            } else if (time != null
                    && time.isUtc()
                    && time.second() >= 13 * TimeOfDay.HOUR
                    && !time.endsDay()
                    && !warned) {
                warned = true;
                input.problems().warning(Code.TABLE, cells.get(index).span(), TableInput.UTC_WARNING);
            }
            byRow[index] = input.isInside(day) ? new int[] {day} : NONE;
            if (input.isInside(day)) {
                weekdays.warnIfContradicted(kept.get(index), day);
            }
        }
        return byRow;
    }

    /** Programs number the weekdays from 0 or from 1, and from Monday or from Sunday. */
    private int @Nullable [][] numberedWeekdays(List<DataRow> rows) {
        int lowest = rows.stream().anyMatch(row -> DayCells.number(row.text(column.column())) == 0) ? 0 : 1;
        TableOptions.Dates chosen = input.options().dates();
        Horizon horizon = input.horizon();
        // In one week from a Monday, a weekday's number from 1 is its day's number too.
        boolean isOneWeek = lowest == 1 && horizon.days() <= 7 && horizon.weekday(0) == DayOfWeek.MONDAY;
        if (chosen == null && !isOneWeek) {
            input.refuse(
                    "is ambiguous: " + lowest + " in " + layout.name(column.column()) + " can be Monday or Sunday; "
                            + TableInput.write("dates by weekday from mon", "dates by weekday from sun"));
            return null;
        }
        DayOfWeek first = chosen == TableOptions.Dates.WEEKDAY_FROM_SUNDAY ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
        return weekly(
                rows,
                cell -> {
                    int number = DayCells.number(cell) - lowest;
                    return number < 0 || number > 6 ? Set.of() : Set.of(first.plus(number));
                },
                "weekdays, with " + lowest + " for " + Weekdays.name(first),
                "a weekday's number from " + lowest + " to " + (lowest + 6));
    }

    private int @Nullable [][] weekly(
            List<DataRow> rows, Function<String, Set<DayOfWeek>> reader, String how, String expected) {
        int errors = input.problems().errors();
        Map<Set<DayOfWeek>, int[]> known = new HashMap<>();
        int[][] byRow = new int[rows.size()][];
        for (int index = 0; index < byRow.length && !input.problems().hasGivenUp(); index++) {
            Cell cell = rows.get(index).cell(column.column());
            Set<DayOfWeek> named = reader.apply(cell.text());
            if (named.isEmpty()) {
                input.problems()
                        .error(
                                Code.TABLE,
                                cell.span(),
                                "expected " + expected + ", but found "
                                        + (cell.text().isEmpty() ? "an empty cell" : cell.quoted()));
            }
            byRow[index] = known.computeIfAbsent(
                    named,
                    days -> IntStream.range(0, input.horizon().days())
                            .filter(day -> days.contains(input.horizon().weekday(day)))
                            .toArray());
        }
        input.log().dates(how);
        return input.problems().errors() == errors ? byRow : null;
    }
}
