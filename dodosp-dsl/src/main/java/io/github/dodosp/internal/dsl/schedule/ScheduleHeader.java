package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The row of a schedule that names its days.
 *
 * @param index its place among the table's rows
 * @param weekdays a row just above or below it that names the weekdays
 * @param columns the column of each day
 * @param dayByColumn the reverse
 * @param dayColumns the same columns, for a quick walk along a row
 */
record ScheduleHeader(
        Row row,
        int index,
        @Nullable Row weekdays,
        HeaderDays.Form form,
        NavigableMap<Integer, Integer> columns,
        NavigableMap<Integer, Integer> dayByColumn,
        BitSet dayColumns) {
    private static final int ROWS_SEARCHED = 100;
    private static final int COLUMNS_SEARCHED = 120;

    /** Returns null after reporting a fault. */
    static @Nullable ScheduleHeader read(
            List<Row> rows, ExpectedDays period, RowOwnerIndex workers, CellReader reader, Problems problems) {
        int index = find(rows, workers, reader);
        if (index < 0) {
            problems.errorOfFile(
                    Code.TABLE,
                    "this is no schedule: expected a header of `worker` and the days, then a row for each worker");
            return null;
        }
        Row row = rows.get(index);
        List<Cell> cells = dayCells(row, row.width());
        Row weekdays = IntStream.of(index - 1, index + 1, index - 2, index + 2)
                .filter(near -> near >= 0 && near < rows.size())
                .mapToObj(rows::get)
                .filter(near -> workers.in(near.cell(0)) < 0
                        && RowKind.areWeekdays(
                                cells.stream()
                                        .map(cell -> near.cell(cell.column()))
                                        .toList(),
                                reader))
                .findFirst()
                .orElse(null);
        HeaderDays days = days(cells, weekdays, period, problems);
        if (days == null) {
            return null;
        }
        NavigableMap<Integer, Integer> columns = new TreeMap<>();
        for (int at = 0; at < cells.size() && !problems.hasGivenUp(); at++) {
            if (columns.putIfAbsent(days.days().get(at), cells.get(at).column()) != null) {
                problems.error(
                        Code.DUPLICATE, cells.get(at).span(), cells.get(at).quoted() + " is given twice");
            }
        }
        NavigableMap<Integer, Integer> dayByColumn = new TreeMap<>();
        BitSet dayColumns = new BitSet();
        columns.forEach((day, column) -> dayByColumn.put(column, day));
        columns.values().forEach(dayColumns::set);
        return problems.errors() > 0
                ? null
                : new ScheduleHeader(row, index, weekdays, days.form(), columns, dayByColumn, dayColumns);
    }

    /** The first column from this one on that has a day and that the row reaches, or -1. */
    int nextColumn(int from, Row within) {
        int column = dayColumns.nextSetBit(from);
        return column < within.width() ? column : -1;
    }

    int day(int column) {
        return Objects.requireNonNull(dayByColumn.get(column));
    }

    boolean isEmptyUnderDays(Row other) {
        int column = nextColumn(0, other);
        while (column >= 0 && other.cell(column).isEmpty()) {
            column = nextColumn(column + 1, other);
        }
        return column < 0;
    }

    /** A header of two rows can have a column's heading in either. */
    String heading(int column) {
        return row.cell(column).isEmpty() && weekdays != null ? weekdays.cell(column) : row.cell(column);
    }

    int firstColumn() {
        return dayByColumn.firstKey();
    }

    int lastColumn() {
        return dayByColumn.lastKey();
    }

    /** The row that names the most days, above the first worker. Dates beat numbers, and any row beats a comment. */
    private static int find(List<Row> rows, RowOwnerIndex workers, CellReader reader) {
        int best = -1;
        List<Cell> bestCells = List.of();
        long most = 0;
        for (int index = 0; index < Math.min(rows.size(), ROWS_SEARCHED); index++) {
            Row row = rows.get(index);
            if (best >= 0 && isWorkers(row, bestCells, workers, reader)) {
                break;
            }
            List<Cell> cells = dayCells(row, COLUMNS_SEARCHED);
            long days = cells.stream().map(Cell::text).distinct().count();
            boolean comment = row.cell(0).startsWith("#") && row.cell(0).length() > 1;
            long score = days == 0
                    ? 0
                    : comment && days > 1 ? 7 : 4 * days + (isDate(cells.get(0).text()) ? 2 : 0);
            if (score > most) {
                most = score;
                best = index;
                bestCells = cells;
            }
        }
        return best;
    }

    private static boolean isWorkers(Row row, List<Cell> days, RowOwnerIndex workers, CellReader reader) {
        return IntStream.range(0, Math.max(1, days.get(0).column())).anyMatch(at -> workers.in(row.cell(at)) >= 0)
                && days.stream().allMatch(day -> reader.knows(row.cell(day.column())))
                && (days.size() > 1 || !row.cell(days.get(0).column()).isEmpty());
    }

    private static boolean isDate(String cell) {
        return WrittenDate.of(cell) != null || DayCells.number(cell) > Limits.DAYS;
    }

    /** The cells that name days in the way that most of the row does. Others head further columns, such as `Week 1`. */
    private static List<Cell> dayCells(Row row, int width) {
        List<Cell> dates = new ArrayList<>();
        List<Cell> numbers = new ArrayList<>();
        List<Cell> withWeekdays = new ArrayList<>();
        int end = Math.min(width, row.width());
        boolean namesLast = IntStream.range(1, end).anyMatch(column -> NameColumn.isNameHeading(row.cell(column)));
        for (int column = namesLast ? 0 : 1; column < end; column++) {
            String text = row.cell(column);
            NumberHeading heading = NumberHeading.of(text);
            boolean date = isDate(text);
            if (date) {
                dates.add(new Cell(row, column));
            }
            if (heading != null && !heading.weekday().isEmpty()) {
                withWeekdays.add(new Cell(row, column));
            } else if (heading != null || (DayCells.number(text) > 0 && !date)) {
                numbers.add(new Cell(row, column));
            }
        }
        return Stream.of(dates, numbers, withWeekdays)
                .reduce((one, other) -> other.size() > one.size() ? other : one)
                .orElseThrow();
    }

    private static @Nullable HeaderDays days(
            List<Cell> cells, @Nullable Row weekdays, ExpectedDays period, Problems problems) {
        boolean dated = cells.stream().allMatch(cell -> isDate(cell.text()));
        List<NumberHeading> headings = cells.stream()
                .flatMap(cell -> Stream.ofNullable(dated ? null : NumberHeading.of(cell.text())))
                .toList();
        boolean numbered = headings.size() == cells.size();
        boolean inline = numbered && !headings.get(0).weekday().isEmpty();
        List<String> words = IntStream.range(0, cells.size())
                .mapToObj(at -> inline
                        ? headings.get(at).weekday()
                        : weekdays == null ? "" : weekdays.cell(cells.get(at).column()))
                .toList();
        HeaderDays days = numbered
                ? new NumberedDays(cells, headings, words, period, problems).read()
                : spelledOut(cells, dated, period, problems);
        int wrong = days == null ? -1 : days.wrongWeekday(words, period);
        if (days != null && wrong >= 0) {
            Cell cell = cells.get(wrong);
            Span at = inline || weekdays == null ? cell.span() : weekdays.span(cell.column());
            String message = Problems.quote(words.get(wrong)) + " is not the weekday of " + cell.quoted()
                    + told(days, wrong, period);
            if (inline || days.form() == HeaderDays.Form.DAYS_OF_MONTH) {
                problems.error(Code.TABLE, at, message + "; correct the weekdays, or write the headings as dates");
            } else {
                problems.warning(Code.TABLE, at, message + "; the headings count, and the weekdays are ignored");
            }
        }
        return days;
    }

    private static String told(HeaderDays days, int index, ExpectedDays period) {
        boolean counted = days.form() == HeaderDays.Form.DAY_NUMBERS;
        int day = days.days().get(index) + (counted && period.isEarlier() ? period.lastDay() - days.last() : 0);
        return ", which is "
                + CellWords.casedLike("Ab", period.horizon().weekday(day).name())
                + (period.isDated() ? " " + period.date(day) : "");
    }

    private static @Nullable HeaderDays spelledOut(
            List<Cell> cells, boolean dated, ExpectedDays period, Problems problems) {
        int[] days = DayCells.read(cells, period.horizon(), ScheduleHeader::followEachOther, problems);
        return days == null
                ? null
                : new HeaderDays(
                        dated ? HeaderDays.Form.DATES : HeaderDays.Form.DAY_NUMBERS,
                        Arrays.stream(days).boxed().toList());
    }

    private static boolean followEachOther(int[] days) {
        IntSummaryStatistics ends = Arrays.stream(days).summaryStatistics();
        return ends.getMax() - ends.getMin() < days.length;
    }
}
