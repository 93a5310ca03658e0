package io.github.dodosp.internal.shifts.line;

import org.jspecify.annotations.Nullable;

/** A window whose sum is a dimension of the cost table, and the band of sums that the table keeps at each boundary. */
final class Dimension {
    /** Null for a dimension that is not used, and so has the one sum 0. */
    final @Nullable OpenWindow window;

    /** The least sum that is kept at each boundary, in steps of the count. */
    final int[] low;

    final int width;
    final int step;

    /** Whether the band has every sum that a line within the window's range can have. */
    final boolean whole;

    private Dimension(@Nullable OpenWindow window, int[] low, int width, boolean whole) {
        this.window = window;
        this.low = low;
        this.width = width;
        this.whole = whole;
        step = window == null ? 1 : window.count.amounts.step;
    }

    static Dimension none(int positions) {
        return new Dimension(null, new int[positions + 1], 1, true);
    }

    /**
     * @param strict whether a hard range must be kept, and may not merely be paid for
     * @param margin how many of the largest amounts a sum may stray from the guide, or -1 for any number
     */
    static Dimension of(OpenWindow window, Stretch stretch, boolean strict, int margin) {
        int step = window.count.amounts.step;
        boolean kept = strict && window.count.strength.hard();
        int[] low = new int[stretch.length + 1];
        int width = 1;
        boolean whole = true;
        for (int boundary = 0; boundary <= stretch.length; boundary++) {
            long least = kept ? Math.max(0, window.min - window.ahead(boundary)) : 0;
            long most = Math.min(window.ahead(0) - window.ahead(boundary), kept ? window.max : Long.MAX_VALUE);
            if (margin >= 0) {
                long guide = Math.max(least, Math.min(most, guide(window, stretch, boundary)));
                long reach = (long) margin * window.count.amounts.most;
                whole &= guide - reach <= least && guide + reach >= most;
                least = Math.max(least, guide - reach);
                most = Math.min(most, guide + reach);
            }
            low[boundary] = boundary == 0 ? 0 : (int) (Math.min(least, window.ahead(0)) / step);
            width = (int) Math.max(width, most / step - low[boundary] + 1);
        }
        return new Dimension(window, low, width, whole);
    }

    /** The present line's sum, or without a line the share of a sum within the range. */
    private static long guide(OpenWindow window, Stretch stretch, int boundary) {
        WorkLine line = stretch.line;
        if (line != null) {
            return line.sum(
                    window.index,
                    stretch.from + Math.min(boundary, window.first),
                    stretch.from + Math.min(boundary, window.last + 1));
        }
        long goal = window.min > 0
                ? (window.min + Math.min(window.max, window.ahead(0))) / 2
                : Math.min(window.max, window.ahead(0));
        return goal * (window.ahead(0) - window.ahead(boundary)) / Math.max(1, window.ahead(0));
    }

    /** How far a value moves the sum within the band. */
    int shift(int position, int value, int weekend) {
        return window == null ? 0 : window.amount(position, value, weekend) / step + low[position] - low[position + 1];
    }

    /** The most by which any value does, in either direction. */
    int reach() {
        int reach = 0;
        for (int position = 0; window != null && position + 1 < low.length; position++) {
            int moved = low[position + 1] - low[position];
            reach = Math.max(
                    reach,
                    Math.max(Math.abs(moved), (window.ahead(position) - window.ahead(position + 1)) / step - moved));
        }
        return reach;
    }

    /** What the sum at this place in the last boundary's band costs. */
    int endCost(int place, boolean strict, Prices prices) {
        if (window == null) {
            return 0;
        }
        int penalty = window.penalty(low.length - 1, (long) (low[low.length - 1] + place) * step, prices);
        return strict && penalty > 0 && window.count.strength.hard() ? CostTable.INFINITE : penalty;
    }
}
