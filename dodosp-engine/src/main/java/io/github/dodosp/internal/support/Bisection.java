package io.github.dodosp.internal.support;

import java.util.function.IntPredicate;

/** Binary search over whole numbers. */
public final class Bisection {
    private Bisection() {}

    /** The first number that passes a test which then stays true, or {@code last}, which is never tested. */
    public static int first(int from, int last, IntPredicate test) {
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
