package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.compile.CoverCosts;
import io.github.dodosp.internal.shifts.line.WorkLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A schedule as the optimiser holds it, with its score for each {@link Aim}. It serves one thread. */
final class Plan {
    /** Some lines that are to take the place of others. */
    record Move(List<Replacement> lines) {}

    record Replacement(int line, WorkLine before, WorkLine after) {}

    final Ranking ranking;
    private final WorkLine[] lines;
    private final int[] sums;
    private final long[] score;

    Plan(Ranking ranking, List<WorkLine> lines) {
        this.ranking = ranking;
        this.lines = lines.toArray(new WorkLine[0]);
        sums = new int[ranking.cover.slots()];
        score = new long[Aim.values().length];
        for (int slot = 0; slot < sums.length; slot++) {
            scoreSlot(slot, 1);
        }
        for (int line = 0; line < this.lines.length; line++) {
            scoreLine(this.lines[line], 1);
            for (int cell = 0; cell < this.lines[line].cells.length; cell++) {
                scoreCell(line, cell, this.lines[line].cells[cell], 1);
            }
        }
    }

    Plan(Plan other) {
        ranking = other.ranking;
        lines = other.lines.clone();
        sums = other.sums.clone();
        score = other.score.clone();
    }

    WorkLine line(int line) {
        return lines[line];
    }

    int sum(int slot) {
        return sums[slot];
    }

    long score(Aim aim) {
        return score[aim.index];
    }

    Schedule schedule() {
        return ranking.problem.schedule(List.of(lines));
    }

    /** Negative if it is better than the other in the aims up to {@code last}. */
    int compare(Plan other, Aim last) {
        return Arrays.compare(score, 0, last.index + 1, other.score, 0, last.index + 1);
    }

    /** Makes the changes of a move that another plan has made, if they fit here and harm no aim up to {@code last}. */
    void adopt(Move move, Aim last) {
        Map<Integer, byte[]> merged = new TreeMap<>();
        for (Replacement each : move.lines()) {
            byte[] cells = lines[each.line()].cells.clone();
            for (int cell = 0; cell < cells.length; cell++) {
                byte after = each.after().cells[cell];
                cells[cell] = after == each.before().cells[cell] ? cells[cell] : after;
            }
            if (!lines[each.line()].admits(ranking.problem.model(each.line()), cells, 0, cells.length)) {
                return;
            }
            merged.put(each.line(), cells);
        }
        offer(move(merged), last);
    }

    /** Makes a move, unless it is worse in the aims up to {@code last}. Tells whether it was made. */
    boolean offer(Move move, Aim last) {
        long[] before = score.clone();
        make(move);
        if (Arrays.compare(score, 0, last.index + 1, before, 0, last.index + 1) > 0) {
            move.lines().forEach(each -> replace(each.line(), each.before()));
            return false;
        }
        return true;
    }

    void make(Move move) {
        move.lines().forEach(each -> replace(each.line(), each.after()));
    }

    private void replace(int line, WorkLine other) {
        byte[] old = lines[line].cells;
        for (int cell = 0; cell < old.length; cell++) {
            if (old[cell] != other.cells[cell]) {
                scoreCell(line, cell, old[cell], -1);
                scoreCell(line, cell, other.cells[cell], 1);
            }
        }
        scoreLine(lines[line], -1);
        lines[line] = other;
        scoreLine(other, 1);
    }

    private void scoreLine(WorkLine line, int times) {
        score[Aim.VALIDITY.index] += times * line.broken;
        score[Aim.COST.index] += times * line.cost;
    }

    private void scoreCell(int line, int cell, int value, int times) {
        score[Aim.CHANGES.index] += ranking.isChange(line, cell, value) ? times : 0;
        score[Aim.WORK.index] += value == Line.OFF ? 0 : times;
        for (int entry : ranking.cover.entries(line)[value]) {
            int slot = (entry < 0 ? ~entry : entry) + cell % ranking.problem.days;
            scoreSlot(slot, -1);
            sums[slot] += entry < 0 ? -times : times;
            scoreSlot(slot, 1);
        }
    }

    private void scoreSlot(int slot, long times) {
        CoverCosts cover = ranking.cover;
        long surplus = Math.max(0, sums[slot] - ranking.need(slot));
        score[Aim.VALIDITY.index] +=
                times * (Math.max(0, cover.low[slot] - sums[slot]) + Math.max(0, sums[slot] - cover.high[slot]));
        score[Aim.COST.index] += times * cover.cost(slot, sums[slot]);
        score[Aim.SURPLUS.index] += times * surplus * surplus;
    }

    /** The move that gives some lines other cells, which must have a path. */
    Move move(Map<Integer, byte[]> cells) {
        List<Replacement> replacements = new ArrayList<>();
        cells.forEach((line, own) ->
                replacements.add(new Replacement(line, lines[line], new WorkLine(ranking.problem.model(line), own))));
        return new Move(replacements);
    }
}
