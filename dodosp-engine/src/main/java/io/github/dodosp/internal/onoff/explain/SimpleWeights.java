package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.lagrangian.WeightTester;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates the patterns of weights that are easiest to explain, smallest first: one day, a few days close together, a
 * stretch, the whole horizon.
 */
final class SimpleWeights {
    private static final int MOST_SCATTERED = 3;
    private static final int REACH = 8;
    private static final int LONGEST_STRETCH = 16;

    private final OnOffProblem problem;
    private final WeightTester tester;
    private final long stopAt;
    private final int[] weights;

    private SimpleWeights(OnOffProblem problem, WeightTester tester, long steps) {
        this.problem = problem;
        this.tester = tester;
        stopAt = tester.work() + steps;
        weights = new int[problem.slots()];
    }

    /** Returns weights of ±1 that hold and take less effort than {@code toBeat}, or null. */
    static int @Nullable [] find(OnOffProblem problem, WeightTester tester, double toBeat, long steps) {
        SimpleWeights shapes = new SimpleWeights(problem, tester, steps);
        int days = problem.days();
        for (int count = 1; count <= Math.min(LONGEST_STRETCH, days) && count + 0.2 < toBeat; count++) {
            if (shapes.stretch(count) || (count > 1 && count <= MOST_SCATTERED && shapes.scattered(count))) {
                return Weights.binding(problem, shapes.weights);
            }
            if (count == 7 && shapes.stretch(days)) {
                return Weights.binding(problem, shapes.weights);
            }
        }
        return null;
    }

    private boolean stretch(int length) {
        int days = problem.days();
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int start = 0; start + length <= weights.length; start++) {
                long margin = 0;
                for (int slot = start; slot < start + length && start % days + length <= days; slot++) {
                    margin += tester.margin(slot, sign);
                }
                if (margin > 0) {
                    Arrays.fill(weights, start, start + length, sign);
                    if (holds()) {
                        return true;
                    }
                    Arrays.fill(weights, start, start + length, 0);
                }
            }
        }
        return false;
    }

    private boolean scattered(int count) {
        for (int span = count - 1; span <= REACH; span++) {
            for (int first = 0; first + span < weights.length; first++) {
                if (first % problem.days() + span < problem.days() && place(first, first + span, count, 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Puts a weight on {@code slot} and {@code left - 1} more after it, the final one on {@code last}. */
    private boolean place(int slot, int last, int left, long margin) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (!problem.binds(slot, sign)) {
                continue;
            }
            weights[slot] = sign;
            long sum = margin + tester.margin(slot, sign);
            if (left == 1 && sum > 0 && holds()) {
                return true;
            }
            for (int next = left == 2 ? last : slot + 1; left > 1 && next <= last - left + 2; next++) {
                if (place(next, last, left - 1, sum)) {
                    return true;
                }
            }
        }
        weights[slot] = 0;
        return false;
    }

    private boolean holds() {
        return tester.work() < stopAt && tester.holds(Weights.binding(problem, weights));
    }
}
