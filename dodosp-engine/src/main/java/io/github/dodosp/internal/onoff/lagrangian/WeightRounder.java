package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a counting certificate in the multipliers. If a roster has one, they grow without end in its direction, so
 * they are rounded to small whole numbers and tested.
 */
final class WeightRounder {
    private static final int[] LARGEST_WEIGHTS = {1, 2, 3, 5, 8, 40, 250};

    private final OnOffProblem problem;
    private final double[] earlier;

    WeightRounder(OnOffProblem problem) {
        this.problem = problem;
        earlier = new double[problem.slots()];
    }

    /** Tries the prices as they stand, and their growth since the last call. */
    int @Nullable [] search(CoverMultipliers multipliers, WeightTester tester) {
        double[] level = new double[earlier.length];
        double[] growth = new double[earlier.length];
        for (int slot = 0; slot < level.length; slot++) {
            level[slot] = -multipliers.lambda(slot);
            growth[slot] = level[slot] - earlier[slot];
            earlier[slot] = level[slot];
        }
        List<int[]> tried = new ArrayList<>();
        for (int largest : LARGEST_WEIGHTS) {
            for (double[] direction : List.of(level, growth)) {
                int[] weights = Weights.round(problem, direction, largest);
                if (isNew(weights, tried) && tester.holds(weights)) {
                    return weights;
                }
            }
        }
        return null;
    }

    private static boolean isNew(int[] weights, List<int[]> tried) {
        for (int[] other : tried) {
            if (Arrays.equals(weights, other)) {
                return false;
            }
        }
        return tried.add(weights);
    }
}
