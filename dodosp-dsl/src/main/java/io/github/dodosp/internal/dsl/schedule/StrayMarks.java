package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Reports marks in columns that are not days, since they show a mistyped heading or a row that has slipped. */
final class StrayMarks {
    private static final int COLUMNS_SAMPLED = 200;

    private final ScheduleTable table;
    private final ScheduleHeader header;
    private final Problems problems;
    private final NavigableMap<Integer, Integer> dayByColumn;

    StrayMarks(ScheduleTable table) {
        this.table = table;
        this.header = table.header();
        this.problems = table.sheet().problems();
        this.dayByColumn = header.dayByColumn();
    }

    void report() {
        int next = dayByColumn.lastKey() + 1;
        for (ScheduleRow line : table.lines()) {
            Row row = line.row();
            if (header.heading(next).isEmpty() && row.width() > header.row().width() && hasWork(row, next)) {
                problems.error(Code.TABLE, row.span(next), "this row has more cells than the header has days");
            }
        }
        if (problems.errors() == 0) {
            table.otherColumns().stream().limit(COLUMNS_SAMPLED).forEach(this::report);
        }
    }

    private void report(int column) {
        Map.Entry<Integer, Integer> left = dayByColumn.lowerEntry(column);
        Map.Entry<Integer, Integer> right = dayByColumn.higherEntry(column);
        boolean inGap = left != null && right != null && Math.abs(left.getValue() - right.getValue()) > 1;
        boolean beside = dayByColumn.containsKey(column - 1) || dayByColumn.containsKey(column + 1);
        String heading = header.row().cell(column);
        boolean doubtful = inGap
                || (beside
                        && (header.heading(column).isEmpty() || heading.chars().anyMatch(Character::isDigit)));
        if (!doubtful
                || !table.lines().stream()
                        .allMatch(line -> table.reader().knows(line.row().cell(column)))
                || table.lines().stream().noneMatch(line -> hasWork(line.row(), column))) {
            return;
        }
        if (inGap && !heading.isEmpty()) {
            problems.error(
                    Code.TABLE,
                    header.row().span(column),
                    "expected a date or a day's number like the headings beside it, but found "
                            + Problems.quote(heading));
        } else {
            problems.warning(
                    Code.TABLE,
                    header.row().span(column),
                    "this column has marks, and " + (heading.isEmpty() ? "no heading" : "a heading that is not a day")
                            + "; it is ignored");
        }
    }

    /** A 1 is a total, unless the row marks its days with digits and has not just one day on. */
    private boolean hasWork(Row row, int column) {
        String cell = row.cell(column);
        int value = table.reader().value(cell);
        if (value == CellReader.UNKNOWN || value == Line.OFF) {
            return false;
        }
        if (cell.length() == 1 && !RowKind.isFigure(cell)) {
            return true;
        }
        List<String> days = dayByColumn.headMap(row.width()).keySet().stream()
                .map(row::cell)
                .toList();
        long same = days.stream().filter(cell::equalsIgnoreCase).count();
        return RowKind.isFigure(cell) ? same > 1 || (same == 0 && days.contains("0")) : same > 0;
    }
}
