package io.github.dodosp.internal.exact;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Clauses and sums over Boolean variables. A literal is a variable's number, from 1, or its negative. */
final class Formula {
    private static final long BYTES_PER_LITERAL = 100;

    /** From {@code min} to {@code max} of the variables are true. */
    static final class Sum {
        final int[] variables;
        final int min;
        final int max;

        Sum(int[] variables, int min, int max) {
            this.variables = variables;
            this.min = min;
            this.max = max;
        }
    }

    final List<int[]> clauses = new ArrayList<>();
    final List<Sum> sums = new ArrayList<>();

    private final Deadline deadline;
    private int variables;
    private long literals;
    private long nextLook;

    Formula(Deadline deadline) {
        this.deadline = deadline;
    }

    int variables() {
        return variables;
    }

    int[] newVariables(int count) {
        grow(10L * count);
        int[] fresh = new int[count];
        Arrays.setAll(fresh, index -> variables + index + 1);
        variables += count;
        return fresh;
    }

    /** At least one of the literals holds. */
    void clause(int... any) {
        grow(any.length);
        clauses.add(any);
    }

    void sum(int[] terms, int min, int max) {
        if (min > 0 || max < terms.length) {
            grow(terms.length);
            sums.add(new Sum(terms, min, Math.min(max, terms.length)));
        }
    }

    private void grow(long more) {
        literals += more;
        if (literals >= nextLook) {
            nextLook = literals + 10_000;
            deadline.check();
            Memory.require(literals * BYTES_PER_LITERAL);
        }
    }
}
