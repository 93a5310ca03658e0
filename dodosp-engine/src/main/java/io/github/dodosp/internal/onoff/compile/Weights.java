package io.github.dodosp.internal.onoff.compile;

import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;

/**
 * Weights on a problem's slots. They are a counting certificate (a Farkas certificate) if the weighted requests need
 * more than the workers' best lines give.
 */
public final class Weights {
    private Weights() {}

    /** The largest weight on a slot at which neither a line's cost nor the sums over all workers overflow. */
    public static int limit(OnOffProblem problem) {
        return Math.max(
                1, Math.min(100_000, LineProgramme.priceLimit(Math.max(problem.slots(), problem.lineLength()))));
    }

    /** A certificate's weights by slot. */
    public static int[] of(OnOffProblem problem, List<Certificate.Weight> weights) {
        int[] bySlot = new int[problem.slots()];
        for (Certificate.Weight weight : weights) {
            bySlot[problem.slotOf(weight.day(), weight.group())] = weight.weight();
        }
        return bySlot;
    }

    /** What the requests need under these weights. */
    public static long need(OnOffProblem problem, int[] weights) {
        long need = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            need += (long) weights[slot] * (weights[slot] > 0 ? problem.min(slot) : problem.max(slot));
        }
        return need;
    }

    /**
     * The weights without those on an end of a request that every schedule meets. If they were a certificate, they
     * still are.
     */
    public static int[] binding(OnOffProblem problem, int[] weights) {
        int[] binding = new int[weights.length];
        for (int slot = 0; slot < weights.length; slot++) {
            binding[slot] = problem.binds(slot, weights[slot]) ? weights[slot] : 0;
        }
        return binding;
    }

    /**
     * Whole weights roughly in proportion to {@code direction}, the largest of the given size, and none on an end that
     * cannot be missed.
     */
    public static int[] round(OnOffProblem problem, double[] direction, int largest) {
        double peak = 0;
        for (double value : direction) {
            peak = Math.max(peak, Math.abs(value));
        }
        double scale = peak > 0 ? Math.min(largest, limit(problem)) / peak : 0;
        int[] weights = new int[direction.length];
        for (int slot = 0; slot < weights.length; slot++) {
            weights[slot] = (int) Math.round(direction[slot] * scale);
        }
        return binding(problem, weights);
    }
}
