package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import java.util.ArrayList;
import java.util.List;

/** Estimates how hard the argument for some weights is to follow, so that the easiest can be shown. */
final class ReadingCost {
    /**
     * The cost of the same weight on every day. That is one sentence for any number of days, so it costs about as much
     * as a week.
     */
    private static final double WHOLE_HORIZON = 7.25;

    private ReadingCost() {}

    /** Lower is clearer: about the number of days, with more for gaps, distance, mixed signs and weights above 1. */
    static double effort(int[] weights, OnOffProblem problem) {
        int days = problem.days();
        int used = 0;
        int largest = 0;
        int stretches = 0;
        int first = days;
        int last = 0;
        boolean positive = false;
        boolean negative = false;
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                used++;
                largest = Math.max(largest, Math.abs(weights[slot]));
                stretches += slot % days == 0 || weights[slot - 1] == 0 ? 1 : 0;
                first = Math.min(first, slot % days);
                last = Math.max(last, slot % days);
                positive |= weights[slot] > 0;
                negative |= weights[slot] < 0;
            }
        }
        double effort = used + 0.1 * stretches + 0.1 * (last - first) / days + (positive && negative ? 0.2 : 0);
        if (largest > 1) {
            return 1.5 * effort + Math.min(largest, 20);
        }
        return effort > WHOLE_HORIZON && isWholeHorizon(weights, problem) ? WHOLE_HORIZON : effort;
    }

    /** Whether one row of requests has the same weight on every day on which a weight can help. */
    static boolean isWholeHorizon(int[] weights, OnOffProblem problem) {
        int first = support(weights).get(0);
        int row = first / problem.days();
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot]
                    != (slot / problem.days() == row && problem.binds(slot, weights[first]) ? weights[first] : 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the weights are all 1 on up to seven days in a row, which is nearly as easy to check as fewer days. */
    static boolean isPlainWeek(int[] weights) {
        List<Integer> slots = support(weights);
        int first = slots.get(0);
        boolean plain = slots.size() <= 7;
        for (int slot = first; plain && slot < first + slots.size(); slot++) {
            plain = weights[slot] == 1;
        }
        return plain;
    }

    /** The slots that have a weight, in order. */
    static List<Integer> support(int[] weights) {
        List<Integer> slots = new ArrayList<>();
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                slots.add(slot);
            }
        }
        return slots;
    }
}
