package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The columns that name a weekday beside a date. They help to read the date, and one that contradicts it is warned of. */
public final class WeekdayColumns {
    private static final int MOST_SHOWN = 3;

    private final TableInput input;
    private final List<Integer> columns;
    private int warnings;

    public WeekdayColumns(TableLayout layout, List<Integer> candidates, TableInput input) {
        this.input = input;
        columns = candidates.stream()
                .filter(column ->
                        !input.log().isUsed(column) && layout.profile(column).isWeekdays())
                .filter(column -> !layout.heading(column)
                                .has(HeadingWord.MONTH, HeadingWord.NAME, HeadingWord.PERSON, HeadingWord.THIRD_PARTY)
                        || layout.heading(column).has(HeadingWord.DAY, HeadingWord.WEEKDAY))
                .toList();
        columns.forEach(column -> input.log().use(column, "weekday"));
    }

    /** Whether each weekday that the row names is that of one of its days. */
    public boolean agree(DataRow row, int... days) {
        return contradicting(row, days) < 0;
    }

    public void warnIfContradicted(DataRow row, int... days) {
        int column = contradicting(row, days);
        if (column >= 0 && ++warnings <= MOST_SHOWN) {
            input.problems()
                    .warning(
                            Code.TABLE,
                            row.cell(column).span(),
                            "this row is read as " + input.name(days[0]) + ", which is a "
                                    + Weekdays.name(input.horizon().weekday(days[0])) + " and not "
                                    + row.cell(column).quoted() + "; correct the day or the weekday"
                                    + (warnings == MOST_SHOWN ? ". Further such rows are not shown" : ""));
        }
    }

    private int contradicting(DataRow row, int[] days) {
        for (int column : columns) {
            Set<DayOfWeek> named =
                    Weekdays.allOf(row.text(column), input.horizon().weekend());
            if (!named.isEmpty()
                    && Arrays.stream(days)
                            .noneMatch(day -> named.contains(input.horizon().weekday(day)))) {
                return column;
            }
        }
        return -1;
    }
}
