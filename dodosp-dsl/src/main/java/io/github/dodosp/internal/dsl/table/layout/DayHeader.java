package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.source.Code;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A header whose cells are days, in a table whose days run across the page.
 *
 * @param index among the table's rows
 * @param columns those that it heads with a day
 * @param weekdays a row beside it that names their weekdays, or null
 */
public record DayHeader(
        int index,
        Row row,
        List<Integer> columns,
        boolean isByWeekday,
        @Nullable Row weekdays) {
    private static final int TOP_ROWS = 10;

    /** A row of a list can have this many days too, but they do not then follow each other. */
    private static final int FEWEST_DAYS = 3;

    /** Returns null unless one of the top rows has several days that follow each other, and no row below it has. */
    public static @Nullable DayHeader find(List<Row> rows, Predicate<String> isWorker) {
        DayHeader byWeekday = null;
        for (int index = 0; index < Math.min(rows.size() - 1, TOP_ROWS); index++) {
            Row row = rows.get(index);
            if (IntStream.range(0, row.width())
                    .anyMatch(column -> isWorker.test(row.cell(column)) && !DayReader.isNumber(row.cell(column)))) {
                break;
            }
            List<Integer> dates = where(row, cell -> WrittenDate.of(cell) != null);
            List<Integer> numbers = where(row, DayReader::isNumber);
            List<Integer> columns = dates.size() >= FEWEST_DAYS
                    ? dates
                    : dates.isEmpty() && countsOn(row, numbers) ? numbers : List.of();
            Row next = rows.get(index + 1);
            if (!columns.isEmpty()
                    && where(next, cell -> WrittenDate.of(cell) != null).isEmpty()
                    && (!dates.isEmpty() || isNoList(rows, index, columns, byWeekday != null))) {
                Row beside = byWeekday != null ? byWeekday.row() : namesWeekdays(next, columns) ? next : null;
                return new DayHeader(index, row, columns, false, beside);
            }
            List<Integer> named = where(row, cell -> !Weekdays.allOf(cell).isEmpty());
            if (byWeekday == null && named.size() >= FEWEST_DAYS) {
                byWeekday = new DayHeader(index, row, named, true, null);
            } else if (!dates.isEmpty() && byWeekday != null) {
                return null;
            }
        }
        return byWeekday;
    }

    /**
     * "1,2,3" may be day 1 of a list, or one of its rows of figures. Under weekdays, such numbers are days only if further
     * rows follow.
     */
    private static boolean isNoList(List<Row> rows, int index, List<Integer> columns, boolean underWeekdays) {
        Row row = rows.get(index);
        boolean labelled = columns.get(0) > 0 && Weekdays.allOf(row.cell(0)).isEmpty();
        boolean headedAbove = !underWeekdays
                && index > 0
                && where(rows.get(index - 1), cell -> !cell.isEmpty()).size() >= columns.size();
        return (labelled || columns.size() > 2 * FEWEST_DAYS)
                && !headedAbove
                && !(underWeekdays && columns.size() < 2 * FEWEST_DAYS);
    }

    /** Whether each number is one more than the last, or starts a new month. */
    private static boolean countsOn(Row row, List<Integer> columns) {
        int[] numbers = columns.stream()
                .mapToInt(column -> Math.max(DayCells.number(row.cell(column)), DaysOfMonth.number(row.cell(column))))
                .toArray();
        return numbers.length >= FEWEST_DAYS
                && IntStream.range(1, numbers.length)
                        .allMatch(at ->
                                numbers[at] == numbers[at - 1] + 1 || (numbers[at] == 1 && numbers[at - 1] >= 28));
    }

    private static List<Integer> where(Row row, Predicate<String> test) {
        return IntStream.range(0, row.width())
                .filter(column -> test.test(row.cell(column)))
                .boxed()
                .toList();
    }

    private static boolean namesWeekdays(Row row, List<Integer> columns) {
        return columns.stream()
                .allMatch(column -> Weekdays.of(row.cell(column)) != null
                        || row.cell(column).matches("[MTWFS]"));
    }

    public boolean isWeekdayRow(Row other) {
        return namesWeekdays(other, columns);
    }

    /** The day of each of its columns, or null after reporting a fault. */
    public int @Nullable [] days(TableInput input) {
        List<Cell> cells = columns.stream().map(column -> new Cell(row, column)).toList();
        IntFunction<String> named = at -> weekdays == null ? "" : weekdays.cell(columns.get(at));
        Predicate<int[]> fitsWeekdays = days -> IntStream.range(0, days.length).allMatch(at -> {
            String actual = Weekdays.name(input.horizon().weekday(days[at]));
            return !input.isInside(days[at])
                    || actual.startsWith(named.apply(at))
                    || Weekdays.of(named.apply(at)) == input.horizon().weekday(days[at]);
        });
        Predicate<int[]> followEachOther =
                days -> IntStream.range(1, days.length).allMatch(at -> days[at] == days[at - 1] + 1);
        int[] days = new DayReader(input, new Heading(""), cells, followEachOther, fitsWeekdays).read();
        if (days != null && weekdays != null && !fitsWeekdays.test(days)) {
            input.problems()
                    .warning(
                            Code.TABLE,
                            weekdays.span(columns.get(0)),
                            "these weekdays are not those of the days in the header, which count; correct the one or the other");
        }
        return days;
    }
}
