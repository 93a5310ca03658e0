package io.github.dodosp.internal.shifts.sat;

import io.github.dodosp.internal.sat.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** States that a sum of weighted choices is within a range, as a decision diagram with a variable for each partial sum. */
final class WeightedSum {
    private final Formula formula;
    private final List<int[]> literals = new ArrayList<>();
    private final List<int[]> weights = new ArrayList<>();

    WeightedSum(Formula formula) {
        this.formula = formula;
    }

    /** Adds a term: exactly one of the literals is true, and it adds its weight. */
    void add(int[] choices, int[] amounts) {
        literals.add(choices);
        weights.add(amounts);
    }

    void require(long min, long max) {
        long[] ahead = new long[weights.size() + 1];
        for (int term = weights.size() - 1; term >= 0; term--) {
            ahead[term] =
                    ahead[term + 1] + Arrays.stream(weights.get(term)).max().orElse(0);
        }
        if (max < 0 || min > ahead[0] || min > max) {
            formula.clause();
            return;
        }
        Map<Long, Integer> reached = new TreeMap<>(Map.of(0L, formula.newVariables(1)[0]));
        formula.clause(Objects.requireNonNull(reached.get(0L)));
        for (int term = 0; term < weights.size(); term++) {
            Map<Long, Integer> next = new TreeMap<>();
            for (Map.Entry<Long, Integer> before : reached.entrySet()) {
                for (int choice = 0; choice < literals.get(term).length; choice++) {
                    long sum = before.getKey() + weights.get(term)[choice];
                    int literal = literals.get(term)[choice];
                    if (sum > max || sum + ahead[term + 1] < min) {
                        formula.clause(-before.getValue(), -literal);
                    } else if (sum < min || sum + ahead[term + 1] > max) {
                        formula.clause(
                                -before.getValue(),
                                -literal,
                                next.computeIfAbsent(sum, first -> formula.newVariables(1)[0]));
                    }
                }
            }
            reached = next;
        }
    }
}
