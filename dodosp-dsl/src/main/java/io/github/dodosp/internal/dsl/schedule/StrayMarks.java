package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Reports marks at positions that are not days, since they show a mistyped heading or a row that has slipped. */
final class StrayMarks {
    private static final int POSITIONS_SAMPLED = 200;

    private final MarkGrid grid;
    private final ScheduleHeader header;
    private final CellReader reader;
    private final Problems problems;
    private final NavigableMap<Integer, Integer> dayAt;

    StrayMarks(MarkGrid grid, CellReader reader, Problems problems) {
        this.grid = grid;
        this.header = grid.header();
        this.reader = reader;
        this.problems = problems;
        this.dayAt = header.dayAt();
    }

    void report() {
        int next = dayAt.lastKey() + 1;
        for (Strip lane : grid.lanes().values()) {
            if (header.heading(next).isEmpty() && lane.width() > header.strip().width() && hasWork(lane, next)) {
                problems.error(Code.TABLE, lane.span(next), "this row has more cells than the header has days");
            }
        }
        if (problems.errors() == 0) {
            grid.otherPositions().stream().limit(POSITIONS_SAMPLED).forEach(this::report);
        }
    }

    private void report(int at) {
        Map.Entry<Integer, Integer> left = dayAt.lowerEntry(at);
        Map.Entry<Integer, Integer> right = dayAt.higherEntry(at);
        boolean inGap = left != null && right != null && Math.abs(left.getValue() - right.getValue()) > 1;
        boolean beside = dayAt.containsKey(at - 1) || dayAt.containsKey(at + 1);
        String heading = header.strip().cell(at);
        boolean doubtful = inGap
                || (beside && (header.heading(at).isEmpty() || heading.chars().anyMatch(Character::isDigit)));
        Collection<Strip> lanes = grid.lanes().values();
        if (!doubtful
                || !lanes.stream().allMatch(lane -> reader.knows(lane.cell(at)))
                || lanes.stream().noneMatch(lane -> hasWork(lane, at))) {
            return;
        }
        if (inGap && !heading.isEmpty()) {
            problems.error(
                    Code.TABLE,
                    header.strip().span(at),
                    "expected a date or a day's number like the headings beside it, but found "
                            + Problems.quote(heading));
        } else {
            problems.warning(
                    Code.TABLE,
                    header.strip().span(at),
                    "this " + header.strip().crossNoun() + " has marks, and "
                            + (heading.isEmpty() ? "no heading" : "a heading that is not a day") + "; it is ignored");
        }
    }

    /** A 1 is a total, unless the lane marks its days with digits and has not just one day on. */
    private boolean hasWork(Strip lane, int at) {
        String cell = lane.cell(at);
        int value = reader.value(cell);
        if (value == CellReader.UNKNOWN || value == Line.OFF) {
            return false;
        }
        if (cell.length() == 1 && !CellWords.isFigure(cell) && reader.isPlain(cell)) {
            return true;
        }
        List<String> days = header.dayCells(lane);
        long same = days.stream().filter(cell::equalsIgnoreCase).count();
        return CellWords.isFigure(cell) ? same > 1 || (same == 0 && days.contains("0")) : same > 0;
    }
}
