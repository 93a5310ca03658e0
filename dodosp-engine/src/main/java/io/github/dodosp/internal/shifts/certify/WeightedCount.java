package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.shifts.line.WorkLine;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Weights on the hard slots: positive on a minimum, and negative on a maximum. No schedule exists if the slots need more than the lines can give. */
public final class WeightedCount {
    /** What a line gives if its worker has none. */
    public static final long NO_LINE = Long.MIN_VALUE;

    private static final int LONG_LINE = 56;

    private final ShiftProblem problem;
    private final int[] weights;

    public WeightedCount(ShiftProblem problem, int[] weights) {
        this.problem = problem;
        this.weights = weights;
    }

    public long need() {
        long need = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            need += (long) weights[slot] * (weights[slot] > 0 ? problem.min[slot] : problem.max[slot]);
        }
        return need;
    }

    /** No line of this worker scores more. */
    public long best(int line, LineSearch search) {
        long least = search.bound(problem.model(line), prices(line));
        return least == LineSearch.NO_LINE ? NO_LINE : -least;
    }

    /** The points of a line, with their signs turned. */
    public Prices prices(int line) {
        Prices prices = new Prices(problem.days, problem.values);
        int[][] entries = problem.entries(line);
        for (int value = 0; value < problem.values; value++) {
            for (int entry : entries[value]) {
                for (int day = 0; day < problem.days; day++) {
                    prices.table[day * problem.values + value] -=
                            entry < 0 ? -weights[~entry + day] : weights[entry + day];
                }
            }
        }
        return prices;
    }

    /** For each class of lines, {@link #best}. */
    public long[] bests(LineSearch search) {
        long[] bests = new long[problem.classes()];
        for (int line = 0, done = 0; line < problem.lines(); line++) {
            if (problem.classOf(line) == done) {
                bests[done++] = best(line, search);
            }
        }
        return bests;
    }

    /**
     * Whether the need is more than all lines can give.
     *
     * @param examples a line for each worker, or none. What these give already shows most weights to be of no use, at little cost.
     */
    public boolean refutes(List<WorkLine> examples, LineSearch search) {
        long[] given = new long[problem.classes()];
        int[] members = new int[problem.classes()];
        Arrays.fill(given, examples.isEmpty() ? Long.MIN_VALUE / 4 / problem.lines() : 0);
        for (int line = 0; line < problem.lines(); line++) {
            int kind = problem.classOf(line);
            if (members[kind]++ == 0 && !examples.isEmpty()) {
                given[kind] = score(prices(line), examples.get(line));
            }
        }
        long lack = need()
                - IntStream.range(0, given.length)
                        .mapToLong(kind -> given[kind] * members[kind])
                        .sum();
        // The bound on a long line takes far longer than a good line does, and good lines rule out most weights too.
        boolean isLong = problem.days > LONG_LINE && !problem.roster.edges().wraps();
        for (int line = 0, done = 0; line < examples.size() && lack > 0 && isLong; line++) {
            if (problem.classOf(line) == done) {
                Prices prices = prices(line);
                WorkLine good = search.first(problem.model(line), prices);
                long gain = good == null || good.broken > 0 ? 0 : Math.max(0, score(prices, good) - given[done]);
                lack -= gain * members[done];
                given[done++] += gain;
            }
        }
        for (int line = 0, done = 0; line < problem.lines(); line++) {
            if (problem.classOf(line) == done) {
                long best = lack <= 0 ? NO_LINE : best(line, search);
                if (best == NO_LINE) {
                    return false;
                }
                lack -= (best - given[done]) * members[done];
                done++;
            }
        }
        return lack > 0;
    }

    private long score(Prices prices, WorkLine line) {
        long score = 0;
        for (int cell = 0; cell < line.cells.length; cell++) {
            score -= prices.table[cell % problem.days * problem.values + line.cells[cell]];
        }
        return score;
    }
}
