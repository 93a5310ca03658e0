package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.lagrangian.WeightTester;
import io.github.dodosp.internal.support.DeletionFilter;
import java.util.Arrays;

/**
 * Simplifies a certificate's weights greedily: it removes or lowers them while they still prove infeasibility, and
 * solves nothing.
 */
final class WeightTrimmer {
    private static final int[] COARSER = {1, 2, 3, 4, 6, 10};

    private final OnOffProblem problem;
    private final WeightTester tester;
    private final long stopAt;
    private int[] weights;

    private WeightTrimmer(OnOffProblem problem, WeightTester tester, int[] weights, long steps) {
        this.problem = problem;
        this.tester = tester;
        this.weights = weights;
        stopAt = tester.work() + steps;
    }

    static int[] trim(OnOffProblem problem, WeightTester tester, int[] weights, long steps) {
        WeightTrimmer trimming = new WeightTrimmer(problem, tester, weights, steps);
        int[] before;
        do {
            before = trimming.weights;
            trimming.level();
            trimming.coarsen();
            trimming.clear();
            trimming.lower();
        } while (!Arrays.equals(before, trimming.weights));
        return trimming.weights;
    }

    /** With exact totals and requests, the same amount can be taken off every day. */
    private void level() {
        int[] sorted = weights.clone();
        Arrays.sort(sorted);
        int median = sorted[sorted.length / 2];
        int[] shifted = Weights.binding(
                problem, Arrays.stream(weights).map(weight -> weight - median).toArray());
        if (ReadingCost.effort(shifted, problem) < ReadingCost.effort(weights, problem)) {
            attempt(shifted);
        }
    }

    private void coarsen() {
        int largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        if (largest <= 1 || attempt(Arrays.stream(weights).map(Integer::signum).toArray())) {
            return;
        }
        double[] direction = Arrays.stream(weights).asDoubleStream().toArray();
        for (int scale : COARSER) {
            if (scale >= largest || attempt(Weights.round(problem, direction, scale))) {
                return;
            }
        }
    }

    private void clear() {
        int[] start = weights;
        new DeletionFilter<>(ReadingCost.support(start)).run(slots -> {
            int[] rest = new int[start.length];
            slots.forEach(slot -> rest[slot] = start[slot]);
            return attempt(rest);
        });
    }

    private void lower() {
        for (int slot : ReadingCost.support(weights)) {
            if (Math.abs(weights[slot]) > 1) {
                int[] lower = weights.clone();
                lower[slot] -= Integer.signum(lower[slot]);
                attempt(lower);
            }
        }
    }

    private boolean attempt(int[] candidate) {
        boolean holds = tester.work() < stopAt
                && Arrays.stream(candidate).allMatch(weight -> Math.abs(weight) <= Weights.limit(problem))
                && tester.holds(candidate);
        weights = holds ? candidate : weights;
        return holds;
    }
}
