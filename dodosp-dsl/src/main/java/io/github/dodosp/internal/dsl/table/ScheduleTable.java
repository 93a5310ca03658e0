package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Span;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule with a row for each worker and a column for each day, as it was written or as a spreadsheet saved it. */
public final class ScheduleTable {

    /** What a cell says. */
    public enum Mark {
        ON,
        OFF,
        LEAVE
    }

    /** One worker's row. */
    public record Line(String worker, Rule rule, Row row) {}

    private static final int TOP_ROWS = 10;
    private static final Set<String> ON = Set.of("x", "1", "1.0", "1,0", "1.00", "1,00", "on", "true", "yes", "×");
    private static final Set<String> OFF =
            Set.of("", ".", "0", "0.0", "0,0", "0.00", "0,00", "off", "false", "no", "-");
    private static final Set<String> LEAVE = Set.of("l", "leave");
    private static final Set<String> SUMS = Set.of("", "total", "totals", "sum", "on duty", "cover");

    private final Sheet sheet;
    private final Row header;
    private final NavigableMap<Integer, Integer> columns = new TreeMap<>();
    private final List<Line> lines = new ArrayList<>();

    private ScheduleTable(Sheet sheet, Row header) {
        this.sheet = sheet;
        this.header = header;
    }

    /** Counts days from the horizon's first. Returns null after reporting a fault in the sheet. */
    public static @Nullable ScheduleTable read(Sheet sheet, Horizon horizon, Predicate<String> isWorker) {
        List<Row> rows = sheet.table().rows();
        for (Row row : rows) {
            if (row.cell(0).startsWith("<<<<<<<")) {
                sheet.problems()
                        .error(
                                row.span(0),
                                "this file has a conflict from a merge; keep one side, and then run update");
                return null;
            }
        }
        int top = Layout.fullest(rows.stream()
                .limit(TOP_ROWS)
                .mapToInt(ScheduleTable::distinctDays)
                .toArray());
        if (top < 0) {
            sheet.problems()
                    .errorOfFile(
                            "this is no schedule: expected a header of `worker` and the days, then a row for each worker");
            return null;
        }
        ScheduleTable table = new ScheduleTable(sheet, rows.get(top));
        if (table.readHeader(horizon)) {
            table.readLines(rows.subList(top + 1, rows.size()), isWorker);
        }
        return sheet.problems().errors() == 0 ? table : null;
    }

    public NavigableSet<Integer> days() {
        return Collections.unmodifiableNavigableSet(columns.navigableKeySet());
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    public Span headerSpan() {
        return header.span(0);
    }

    /** Whether its days are dates, and not numbers from 1. */
    public boolean isDated() {
        int number = DayCells.number(header.cell(columns.firstEntry().getValue()));
        return number != columns.firstKey() + 1;
    }

    public Mark mark(Line line, int day) {
        return Objects.requireNonNull(mark(line.row().cell(columns.getOrDefault(day, -1))));
    }

    private static @Nullable Mark mark(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return ON.contains(word) ? Mark.ON : OFF.contains(word) ? Mark.OFF : LEAVE.contains(word) ? Mark.LEAVE : null;
    }

    private static boolean isDay(String cell) {
        return DayCells.number(cell) > 0 || WrittenDate.of(cell) != null;
    }

    private static int distinctDays(Row row) {
        return (int) IntStream.range(1, row.width())
                .mapToObj(row::cell)
                .filter(ScheduleTable::isDay)
                .distinct()
                .count();
    }

    private boolean readHeader(Horizon horizon) {
        int[] found = IntStream.range(1, header.width())
                .filter(column -> isDay(header.cell(column)))
                .toArray();
        List<Cell> cells = IntStream.rangeClosed(found[0], found[found.length - 1])
                .mapToObj(column -> new Cell(header, column))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
        int[] days = DayCells.read(cells, horizon, ScheduleTable::followEachOther, sheet.problems());
        for (int index = 0; days != null && index < days.length; index++) {
            if (columns.putIfAbsent(days[index], cells.get(index).column()) != null) {
                sheet.problems().error(cells.get(index).span(), cells.get(index).quoted() + " is given twice");
            }
        }
        return days != null;
    }

    private static boolean followEachOther(int[] days) {
        IntSummaryStatistics ends = Arrays.stream(days).summaryStatistics();
        return ends.getMax() - ends.getMin() < days.length;
    }

    private void readLines(List<Row> rows, Predicate<String> isWorker) {
        int firstDay = Collections.min(columns.values());
        int[] names =
                Layout.census(rows, cell -> !cell.isEmpty() && isWorker.test(LeaveTable.unmarked(cell, isWorker)));
        int column = Math.max(0, Layout.fullest(Arrays.copyOf(names, firstDay)));
        Set<Integer> used = new HashSet<>(columns.values());
        IntStream.range(0, header.width())
                .filter(other -> other != column
                        && !used.contains(other)
                        && !header.cell(other).isEmpty())
                .findFirst()
                .ifPresent(other -> sheet.problems()
                        .warning(
                                header.span(other),
                                Problems.quote(header.cell(other))
                                        + " is not a day; its column is ignored, and update does not keep it"));
        Map<String, Row> seen = new HashMap<>();
        for (Row row : rows) {
            String name = LeaveTable.unmarked(row.cell(column), isWorker);
            if (sheet.problems().hasGivenUp() || isBeside(row, name, isWorker)) {
                continue;
            }
            Row first = seen.putIfAbsent(Spelling.key(name), row);
            if (name.isEmpty() || first != null) {
                sheet.problems()
                        .error(
                                row.span(column),
                                first == null || name.isEmpty()
                                        ? "this row names no worker"
                                        : Problems.quote(name) + " has two rows; the first is on line " + first.line());
            }
            checkMarks(row);
            lines.add(new Line(name, row.rule(sheet.file()), row));
        }
    }

    /** Whether it is a row of sums or of weekdays, as people add to a sheet. */
    private boolean isBeside(Row row, String name, Predicate<String> isWorker) {
        List<String> cells = columns.values().stream().map(row::cell).toList();
        boolean sums = cells.stream().allMatch(cell -> cell.isEmpty() || DayCells.number(cell) >= 0);
        boolean weekdays = cells.stream().allMatch(cell -> Months.weekday(cell.toLowerCase(Locale.ROOT)) != null);
        if (isWorker.test(name) || !(weekdays || (sums && SUMS.contains(Spelling.key(name))))) {
            return false;
        }
        sheet.problems().warning(row.span(0), "this row is not a worker's; it is ignored, and update does not keep it");
        return true;
    }

    private void checkMarks(Row row) {
        for (int column : columns.values()) {
            if (mark(row.cell(column)) == null && !sheet.problems().hasGivenUp()) {
                sheet.problems()
                        .error(
                                row.span(column),
                                "expected `X` for on, `.` for off or `L` for leave, but found "
                                        + Problems.quote(row.cell(column)));
            }
        }
        int last = Collections.max(columns.values());
        if (header.cell(last + 1).isEmpty() && mark(row.cell(last + 1)) != Mark.OFF && row.width() > header.width()) {
            sheet.problems().error(row.span(last + 1), "this row has more cells than the header has days");
        }
    }
}
