package io.github.dodosp.internal.benchmark.timefold;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Line;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Scores the requests, from a running count for each row and day. */
final class CoverScore {

    private final List<Requests> rows;
    private final int[][] cover;
    private final Penalty penalty;

    /** By worker and value, the rows that count it. */
    private final int[][][] rowsCounting;

    /** Adds the penalty of a schedule in which all are off. */
    CoverScore(Roster roster, Penalty penalty) {
        this.penalty = penalty;
        rows = roster.rows().stream().filter(row -> row.hasBound(bound -> true)).toList();
        cover = new int[rows.size()][roster.days()];
        rowsCounting = new int[roster.workers()][roster.shifts().values()][];
        for (int worker = 0; worker < roster.workers(); worker++) {
            int counted = worker;
            Arrays.setAll(
                    rowsCounting[worker],
                    value -> IntStream.range(0, rows.size())
                            .filter(row -> rows.get(row).counts(counted)
                                    && rows.get(row).kind().contains(value))
                            .toArray());
        }
        for (int row = 0; row < rows.size(); row++) {
            Arrays.fill(cover[row], rows.get(row).kind().contains(Line.OFF) ? roster.workers(rows.get(row)) : 0);
            for (int day = 0; day < roster.days(); day++) {
                score(row, day, 1);
            }
        }
    }

    void add(int worker, int day, int value, int times) {
        for (int row : rowsCounting[worker][value]) {
            score(row, day, -1);
            cover[row][day] += times;
            score(row, day, 1);
        }
    }

    private void score(int row, int day, long sign) {
        Bound bound = rows.get(row).at(day);
        if (bound != null) {
            penalty.add(
                    bound.strength(),
                    sign * Math.max(0, bound.range().min() - cover[row][day]),
                    sign * Math.max(0, cover[row][day] - bound.range().max()));
        }
    }
}
