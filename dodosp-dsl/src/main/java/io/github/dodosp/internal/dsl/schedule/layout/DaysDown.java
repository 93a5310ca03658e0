package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the blocks of a rota whose days run down a column, be it a grid or a list. */
final class DaysDown {
    private static final int ROWS_SEARCHED = 400;
    private static final int COLUMNS_SEARCHED = 30;
    private static final int HEADER_ROWS = 3;

    private final List<Row> rows;
    private final int column;
    private final HeadingKind kind;

    /** The index of the first day's row. */
    private final int first;

    private DaysDown(List<Row> rows, int column, HeadingKind kind, int first) {
        this.rows = rows;
        this.column = column;
        this.kind = kind;
        this.first = first;
    }

    /** Returns null if no column has days. Dates beat numbers and weekdays, and a heading such as `Date` beats none. */
    static @Nullable DaysDown find(List<Row> all) {
        List<Row> rows = all.stream().filter(row -> !isComment(row)).toList();
        List<DaysDown> found = new ArrayList<>();
        for (HeadingKind kind :
                List.of(HeadingKind.DATE, HeadingKind.NUMBER_WITH_WEEKDAY, HeadingKind.NUMBER, HeadingKind.WEEKDAY)) {
            for (int column = 0; column < COLUMNS_SEARCHED; column++) {
                int first = firstDay(rows, column, kind);
                DaysDown days = first < 0 ? null : new DaysDown(rows, column, kind, first);
                if (days != null && days.isConvincing()) {
                    found.add(days);
                }
            }
        }
        return found.stream().max(Comparator.comparingInt(DaysDown::rank)).orElse(null);
    }

    /** `#` alone heads a column of numbers, and `#12` is one of them. */
    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("#") && !(row.cell(0).matches("#\\d*") && row.filled(3) > 2);
    }

    /** A date above the header is part of a title. */
    private static int firstDay(List<Row> rows, int column, HeadingKind kind) {
        int first = -1;
        int days = 0;
        for (int index = 0; index < Math.min(rows.size(), ROWS_SEARCHED) && days < 3; index++) {
            String cell = rows.get(index).cell(column);
            // A range of dates that has its row to itself is a title.
            if (kind.fits(cell) && (first >= 0 || rows.get(index).filled(2) > 1 || DateRange.of(cell) == null)) {
                first = first < 0 ? index : first;
                days++;
            } else if (first >= 0
                    && !cell.isEmpty()
                    && rows.get(index).filled(2) > 1
                    && isTitle(rows, first, index, column, kind)) {
                first = -1;
                days = 0;
            }
        }
        return first;
    }

    private static boolean isTitle(List<Row> rows, int day, int other, int column, HeadingKind kind) {
        String heading = rows.get(other).cell(column);
        return other + 1 < rows.size()
                && kind.fits(rows.get(other + 1).cell(column))
                && heading.chars().noneMatch(Character::isDigit)
                && rows.subList(0, day).stream()
                        .noneMatch(row -> row.cell(column).equals(heading))
                && (Labels.isDate(heading) || rows.get(day).filled(2) == 1);
    }

    /** The column's heading, in the nearest row above its days that has one. */
    private String heading() {
        return IntStream.iterate(first - 1, index -> index >= Math.max(0, first - HEADER_ROWS), index -> index - 1)
                .mapToObj(rows::get)
                .filter(row -> row.filled(2) > 1)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    private List<String> sample() {
        return rows.subList(first, Math.min(rows.size(), first + ROWS_SEARCHED)).stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private boolean isConvincing() {
        List<String> cells = sample();
        List<String> days = cells.stream().filter(kind::fits).toList();
        if (days.size() * 2 < cells.size()) {
            return false;
        }
        boolean headed = Labels.isDate(heading());
        return switch (kind) {
            case DATE -> days.size() > 1 || headed || column == 0;
            case NUMBER ->
                (headed && CellWords.of(heading()).size() == 1 && !heading().endsWith("s")) || kind.progress(days);
            case NUMBER_WITH_WEEKDAY, WEEKDAY -> kind.progress(days);
        };
    }

    private int rank() {
        String heading = heading();
        if (Labels.isAside(heading) || (kind != HeadingKind.DATE && Labels.hasWeek(heading))) {
            return 0;
        }
        boolean headed = Labels.isDate(heading) || Labels.isStart(heading);
        return switch (kind) {
            // `Mar 3` can be a Tuesday, but is likelier a date.
            case DATE -> Labels.isEnd(heading) ? 5 : Labels.hasWeek(heading) ? 6 : headed ? 8 : 7;
            case NUMBER_WITH_WEEKDAY -> 4;
            case NUMBER ->
                headed
                                || heading.isEmpty()
                                || !Titles.of(List.of(heading)).months().isEmpty()
                        ? 3
                        : 1;
            case WEEKDAY -> 2;
        };
    }

    /** Whether these are the rota's days, and not those of a row that could be a header. */
    boolean beats(DayRow header) {
        Strip row = header.strip();
        int line = row.row(0).line();
        boolean among = line >= rows.get(first).line();
        if (!among && first == 0) {
            return false;
        }
        if (header.kind() == HeadingKind.DATE) {
            // A row of a list can have two dates, and a title too.
            return header.distinct() <= 2
                    && (kind == HeadingKind.DATE || Labels.isDate(heading()))
                    && (among ? hasDaysInARow() : line < rows.get(first - 1).line());
        }
        if (header.kind() == HeadingKind.WEEKDAY) {
            return among && header.size() < 3;
        }
        if (header.isConvincing() && header.size() > 2) {
            return among && (kind != HeadingKind.NUMBER || header.first() > column);
        }
        if (!among) {
            // Further up, a number is part of a title.
            return line < rows.get(first - 1).line();
        }
        // The `1` that heads the only day can have marks such as 2 and 3 below it.
        boolean startsColumn = kind == HeadingKind.NUMBER
                && header.first() == column
                && line == rows.get(first).line();
        return !startsColumn || isHeaded();
    }

    private boolean isHeaded() {
        return first > 0 && Labels.isDate(heading());
    }

    private boolean hasDaysInARow() {
        return isHeaded()
                || column == 0
                || (first + 1 < rows.size() && kind.fits(rows.get(first + 1).cell(column)));
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        int top = top();
        List<Strip> above = rows.subList(0, top).stream().map(Strip::of).toList();
        Row labels = top < first ? labelRow(top, first) : null;
        int lastDay = first;
        for (int index = first + 1; labels != null && index < rows.size(); index++) {
            if (!kind.fits(rows.get(index).cell(column))) {
                continue;
            }
            for (int between = lastDay + 1; between < index; between++) {
                if (isOtherHeader(rows.get(between), labels)) {
                    blocks.addAll(sideBySide(rows.subList(top, between), above));
                    above = List.of();
                    labels = rows.get(between);
                    top = between;
                }
            }
            lastDay = index;
        }
        blocks.addAll(sideBySide(rows.subList(top, rows.size()), above));
        return blocks;
    }

    /** The first row of the header: the nearest row with several cells, and those above it that are as full. */
    private int top() {
        int top = first - 1;
        while (top >= 0
                && rows.get(top).filled(2) < 2
                && !rows.get(top).cell(column + 1).equals(only(rows.get(top)))) {
            top--;
        }
        if (top < 0) {
            return first;
        }
        int filled = rows.get(top).filled(Integer.MAX_VALUE);
        for (int more = 1;
                more < HEADER_ROWS && top > 0 && isAsFull(rows.get(top - 1), rows.get(top), filled);
                more++) {
            top--;
        }
        return top;
    }

    private static boolean isAsFull(Row row, Row below, int filled) {
        return row.filled(filled) * 2 >= Math.max(filled, 3)
                && !row.cell(0).endsWith(":")
                && Strip.of(below).adjoins(Strip.of(row));
    }

    private static String only(Row row) {
        return Strip.of(row).texts().get(0);
    }

    private Row labelRow(int top, int day) {
        return Collections.max(rows.subList(top, day), Comparator.comparingInt(row -> row.filled(Integer.MAX_VALUE)));
    }

    /** A later week can have its people in another order. */
    private boolean isOtherHeader(Row row, Row labels) {
        Set<String> known = new HashSet<>(Strip.of(labels).texts());
        known.remove(labels.cell(column));
        String corner = row.cell(column);
        boolean headed = !corner.isEmpty() && corner.equals(labels.cell(column));
        return row.filled(2) > 1
                && (headed || Strip.of(row).texts().stream().anyMatch(known::contains))
                && IntStream.range(0, Math.max(row.width(), labels.width()))
                        .anyMatch(at -> at != column && !row.cell(at).equals(labels.cell(at)));
    }

    /** Months can stand side by side, each with a column of days under the same heading. */
    private List<Block> sideBySide(List<Row> section, List<Strip> above) {
        int width = section.stream().mapToInt(Row::width).max().orElse(0);
        List<Strip> columns = IntStream.range(0, width)
                .mapToObj(at -> Strip.column(section, at))
                .toList();
        List<Integer> own = positions(columns.get(column));
        if (own.isEmpty()) {
            return List.of();
        }
        String heading = columns.get(column).cell(own.get(0) - 1);
        List<Integer> starts = IntStream.range(column, width)
                .filter(at -> at == column
                        || (at > column + 1
                                && own.get(0) > 0
                                && isHeadedAlike(columns.get(at).cell(own.get(0) - 1), heading)
                                && kind.fits(columns.get(at).cell(own.get(0)))
                                && kind.progress(positions(columns.get(at)).stream()
                                        .map(columns.get(at)::cell)
                                        .toList())))
                .boxed()
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (int at = 0; at < starts.size(); at++) {
            int from = at == 0 ? 0 : starts.get(at) - Math.min(column, starts.get(at) - starts.get(at - 1) - 1);
            int to = at + 1 == starts.size() ? width : Math.max(starts.get(at) + 1, starts.get(at + 1) - column);
            blocks.add(block(columns.get(starts.get(at)), columns.subList(from, to), at == 0 ? above : List.of()));
        }
        return blocks;
    }

    private static boolean isHeadedAlike(String one, String other) {
        return one.equals(other)
                || Stream.of(one, other)
                        .noneMatch(text -> Titles.of(List.of(text)).months().isEmpty());
    }

    private List<Integer> positions(Strip days) {
        return IntStream.range(0, days.width())
                .filter(at -> kind.fits(days.cell(at)))
                .boxed()
                .toList();
    }

    private Block block(Strip days, List<Strip> columns, List<Strip> above) {
        List<Integer> positions = positions(days);
        List<Integer> sample = positions.subList(0, Math.min(positions.size(), ROWS_SEARCHED));
        List<Strip> lanes = columns.stream().filter(lane -> !lane.equals(days)).toList();
        int label = positions.get(0) - 1;
        Strip weekdays = lanes.stream()
                .limit(COLUMNS_SEARCHED)
                .filter(lane -> kind != HeadingKind.WEEKDAY && namesWeekdays(days, lane, sample))
                .findFirst()
                .orElse(null);
        Strip ends = lanes.stream()
                .limit(COLUMNS_SEARCHED)
                .filter(lane -> kind == HeadingKind.DATE
                        && (label < 0 ? lane.adjoins(days) : Labels.isEnd(lane.cell(label)))
                        && sample.stream().anyMatch(at -> kind.fits(lane.cell(at)) && hasFullDate(lane.cell(at))))
                .findFirst()
                .orElse(null);
        return new Block(days, kind, positions, 1, null, weekdays, above, lanes, null, ends, null);
    }

    /** `15.10` is a time. */
    private static boolean hasFullDate(String cell) {
        return !cell.matches("\\d\\d[.-]\\d\\d");
    }

    private static boolean namesWeekdays(Strip days, Strip lane, List<Integer> sample) {
        List<String> cells = IntStream.range(0, sample.size())
                .filter(at -> at == 0 || !days.cell(sample.get(at)).equals(days.cell(sample.get(at - 1))))
                .mapToObj(at -> lane.cell(sample.get(at)))
                .toList();
        return HeaderWeekdays.areWeekdays(cells) && Labels.mayHeadWeekdays(lane.cell(sample.get(0) - 1), cells);
    }
}
