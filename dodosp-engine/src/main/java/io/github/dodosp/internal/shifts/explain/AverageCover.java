package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The mix of valid lines that comes nearest to the requests, by the block-coordinate Frank-Wolfe method. Where no mix meets
 * them, what the nearest one misses is a direction of weights that refute them.
 */
final class AverageCover {
    private static final int PRICE_SIZE = 1 << 10;
    private static final int PASSES_OVER_POOL = 12;
    private static final int MOST_ROUNDS = 40;
    private static final int HALVINGS = 12;
    private static final double MET = 0.01;
    private static final int[] WEIGHT_SIZES = {1, 2, 3, 6, 24, 240};

    private final WeightCheck check;
    private final ShiftProblem problem;
    private final LinePool pool;

    /** For each class, what its lines add to each slot. */
    private final double[][] parts;

    private final double[] sums;
    private final BitSet placed = new BitSet();
    private IntPredicate judged = slot -> true;

    AverageCover(WeightCheck check) {
        this.check = check;
        problem = check.problem;
        pool = check.pool;
        HeapGuard.require(16L * problem.classes() * problem.slots());
        parts = new double[problem.classes()][problem.slots()];
        sums = new double[problem.slots()];
    }

    /** Gives every class a first line. Returns the classes for which none was found. */
    List<Integer> start() {
        round();
        return IntStream.range(0, parts.length)
                .filter(kind -> !placed.get(kind))
                .boxed()
                .toList();
    }

    /** What a weight of 1 or -1 on a slot asks, less what the mix gives. Weights can hold only if these add up to more than 0. */
    double margin(int slot, int sign) {
        return sign > 0 ? problem.min[slot] - sums[slot] : sums[slot] - problem.max[slot];
    }

    /** Weights on some of these slots that hold, or null if there are none or the steps run out first. */
    int @Nullable [] refute(IntPredicate slots, long untilWork) {
        judged = slots;
        for (int round = 0; round < MOST_ROUNDS && check.work() < untilWork; round++) {
            for (int pass = 0; pass < PASSES_OVER_POOL * (1 + round); pass++) {
                for (int kind = 0; kind < parts.length; kind++) {
                    moveTowards(kind, pool.best(kind, missed()));
                }
            }
            if (peak(missed()) < MET) {
                return null;
            }
            for (int size : WEIGHT_SIZES) {
                int[] weights = rounded(missed(), size);
                if (check.holds(weights)) {
                    return weights;
                }
            }
            round();
        }
        return null;
    }

    /** Lets each class in turn seek a new line. */
    void round() {
        for (int kind = 0; kind < parts.length; kind++) {
            moveTowards(kind, check.learn(kind, rounded(missed(), PRICE_SIZE)));
        }
    }

    private double[] missed() {
        double[] missed = new double[sums.length];
        for (int slot = 0; slot < sums.length; slot++) {
            missed[slot] = missed(slot, sums[slot]);
        }
        pool.work += 4L * sums.length;
        return missed;
    }

    /** Positive below a minimum, and negative above a maximum. */
    private double missed(int slot, double sum) {
        if (sum < problem.min[slot]) {
            return check.binds(slot, 1) && judged.test(slot) ? problem.min[slot] - sum : 0;
        }
        return sum > problem.max[slot] && check.binds(slot, -1) && judged.test(slot) ? problem.max[slot] - sum : 0;
    }

    private static double peak(double[] missed) {
        return Arrays.stream(missed).map(Math::abs).max().orElse(0);
    }

    private static int[] rounded(double[] missed, int size) {
        double peak = Math.max(MET, peak(missed));
        return Arrays.stream(missed)
                .mapToInt(each -> (int) Math.round(each * size / peak))
                .toArray();
    }

    /** Goes as far towards giving all of a class one line as lowers the squared distance from the requests. */
    private void moveTowards(int kind, LinePool.@Nullable Column column) {
        if (column == null) {
            return;
        }
        double[] change = new double[sums.length];
        Arrays.setAll(change, slot -> -parts[kind][slot]);
        for (int slot : column.slots) {
            change[slot < 0 ? ~slot : slot] += slot < 0 ? -pool.members[kind] : pool.members[kind];
        }
        double step = !placed.get(kind) || gain(change, 1) > 0 ? 1 : step(change);
        placed.set(kind);
        for (int slot = 0; slot < sums.length; slot++) {
            parts[kind][slot] += step * change[slot];
            sums[slot] += step * change[slot];
        }
    }

    private double step(double[] change) {
        if (gain(change, 0) <= 0) {
            return 0;
        }
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (gain(change, middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** How fast the distance falls at this point of a move. */
    private double gain(double[] change, double step) {
        double gain = 0;
        for (int slot = 0; slot < sums.length; slot++) {
            gain += change[slot] == 0 ? 0 : change[slot] * missed(slot, sums[slot] + step * change[slot]);
        }
        pool.work += 4L * sums.length;
        return gain;
    }
}
