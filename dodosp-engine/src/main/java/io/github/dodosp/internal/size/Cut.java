package io.github.dodosp.internal.size;

import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a counting certificate, read for every number N of identical workers. The workers give N times what
 * one gives, and the need is a constant less the requests' maximums, each cut to N. So the shortfall is convex in N,
 * and the numbers that it does not rule out are one interval. For a negative cycle this is the paper's a·N + b.
 */
final class Cut {
    private final Roster roster;
    private final int[] weights;
    private final long best;

    /** {@code best} is the most that one worker can give. */
    Cut(Roster roster, int[] weights, long best) {
        this.roster = roster;
        this.weights = weights;
        this.best = best;
    }

    int[] weights() {
        return weights;
    }

    /** The numbers up to {@code limit} that have no shortfall, or null if there is none. */
    @Nullable
    Range allows(int limit) {
        int lowest = first(1, limit, workers -> shortfall(workers + 1) >= shortfall(workers));
        if (shortfall(lowest) > 0) {
            return null;
        }
        return new Range(
                first(1, lowest, workers -> shortfall(workers) <= 0),
                first(lowest, limit, workers -> shortfall(workers + 1) > 0));
    }

    private long shortfall(long workers) {
        long need = 0;
        for (int day = 0; day < weights.length; day++) {
            Range request = roster.requests().range(day);
            need += weights[day] * (weights[day] > 0 ? request.min() : Math.min(request.max(), workers));
        }
        return need - workers * best;
    }

    /** The first number that passes a test which then stays true, or {@code last}. */
    private static int first(int from, int last, IntPredicate test) {
        int low = from;
        int high = last;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
