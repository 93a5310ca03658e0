package io.github.dodosp.internal.sat;

import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Clauses and sums over Boolean variables. A literal is a variable's number, from 1, or its negative. */
public final class Formula {
    private static final long BYTES_PER_LITERAL = 100;

    /** From {@code min} to {@code max} of the variables are true. */
    public static final class Sum {
        public final int[] variables;
        public final int min;
        public final int max;

        Sum(int[] variables, int min, int max) {
            this.variables = variables;
            this.min = min;
            this.max = max;
        }
    }

    public final List<int[]> clauses = new ArrayList<>();
    public final List<Sum> sums = new ArrayList<>();

    private final Deadline deadline;
    private int variables;
    private long literals;
    private long nextLook;

    public Formula(Deadline deadline) {
        this.deadline = deadline;
    }

    public int variables() {
        return variables;
    }

    public int[] newVariables(int count) {
        grow(10L * count);
        int[] fresh = new int[count];
        Arrays.setAll(fresh, index -> variables + index + 1);
        variables += count;
        return fresh;
    }

    /** At least one of the literals holds. */
    public void clause(int... any) {
        grow(any.length);
        clauses.add(any);
    }

    public void sum(int[] terms, int min, int max) {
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
            HeapGuard.require(literals * BYTES_PER_LITERAL);
        }
    }
}
