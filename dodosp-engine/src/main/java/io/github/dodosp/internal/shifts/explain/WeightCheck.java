package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.shifts.certify.BestLine;
import io.github.dodosp.internal.shifts.certify.BestLineFinder;
import io.github.dodosp.internal.shifts.certify.WeightedCount;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.support.Deadline;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells whether weights refute a roster, working out as few best lines as it can. Its effort is counted in steps. */
final class WeightCheck {
    final ShiftProblem problem;
    final LinePool pool;
    private final BestLineFinder finder;
    private final Deadline deadline;

    /** The weights that last held, and the most that each class scores under them. */
    private int @Nullable [] held;

    private long[] heldBests = new long[0];

    WeightCheck(ShiftProblem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        pool = new LinePool(problem);
        finder = new BestLineFinder(deadline);
    }

    long work() {
        return finder.work() + pool.work;
    }

    /** Whether a slot has a request on the side that this sign stands for. */
    boolean binds(int slot, int sign) {
        return (sign > 0 ? problem.under[slot] : problem.over[slot]) == ShiftProblem.HARD;
    }

    /** Adds a valid line that scores well under these weights to the pool. Null if none is found. */
    LinePool.@Nullable Column learn(int kind, int[] weights) {
        LineModel model = problem.model(pool.example[kind]);
        Prices prices = prices(kind, weights);
        Line line = finder.quick(model, prices);
        line = line == null ? finder.best(model, prices).line() : line;
        return line == null ? null : pool.add(kind, line);
    }

    boolean holds(int[] weights) {
        deadline.check();
        int classes = pool.members.length;
        long need = new WeightedCount(problem, weights).need();
        long[] low = new long[classes];
        Arrays.setAll(low, kind -> pool.reached(kind, weights));
        pool.work += 2L * weights.length;
        if (reaches(low, need)) {
            return false;
        }
        long[] high = new long[classes];
        Arrays.setAll(high, kind -> ceiling(kind, weights));
        for (int kind = 0; kind < classes && reaches(high, need); kind++) {
            if (low[kind] < high[kind]) {
                BestLine best = finder.best(problem.model(pool.example[kind]), prices(kind, weights), low[kind]);
                Line line = best.line();
                if (line != null) {
                    pool.add(kind, line);
                }
                high[kind] = Math.min(high[kind], best.score());
                low[kind] = high[kind];
                if (best.isNone() || reaches(low, need)) {
                    return false;
                }
            }
        }
        if (reaches(high, need)) {
            return false;
        }
        held = weights;
        heldBests = high;
        return true;
    }

    private boolean reaches(long[] scores, long need) {
        long sum = 0;
        for (int kind = 0; kind < scores.length; kind++) {
            if (scores[kind] == WeightedCount.NO_LINE) {
                return false;
            }
            sum += scores[kind] * pool.members[kind];
        }
        return sum >= need;
    }

    /** No line scores more than the best of each day, nor more than that above what it scored under the weights that last held. */
    private long ceiling(int kind, int[] weights) {
        int[] before = held;
        long most = bestOfEachDay(kind, weights);
        return before == null
                ? most
                : Math.min(
                        most,
                        heldBests[kind]
                                + bestOfEachDay(
                                        kind,
                                        IntStream.range(0, weights.length)
                                                .map(slot -> weights[slot] - before[slot])
                                                .toArray()));
    }

    private long bestOfEachDay(int kind, int[] weights) {
        LineModel model = problem.model(pool.example[kind]);
        int[] table = prices(kind, weights).table;
        long sum = 0;
        for (int day = 0; day < problem.days; day++) {
            int most = model.allowed(day) == 0 ? 0 : Integer.MIN_VALUE;
            for (int value = 0; value < problem.values; value++) {
                most = Kind.has(model.allowed(day), value)
                        ? Math.max(most, -table[day * problem.values + value])
                        : most;
            }
            sum += most;
        }
        return sum * (model.length / problem.days);
    }

    private Prices prices(int kind, int[] weights) {
        pool.work += 4L * (weights.length + problem.days * problem.values);
        return new WeightedCount(problem, weights).prices(pool.example[kind]);
    }
}
