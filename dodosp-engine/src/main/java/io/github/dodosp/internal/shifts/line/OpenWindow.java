package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Window;

/** A window of a side count, as far as the cells that a search may change have a part in it. */
final class OpenWindow {
    /** What one step outside a hard range costs: more than any prices, so that a search leaves the range only if it must. */
    private static final int HARD = 1 << 23;

    final SideCount count;
    final int index;

    /** For each position of the stretch, how often it counts. More than once only on a short ring. */
    final byte[] times;

    /** For each boundary of the stretch, the most that the positions from there on can add. */
    final int[] ahead;

    /** The range of what the stretch adds. */
    final long min;

    final long max;

    final int first;
    final int last;

    OpenWindow(SideCount count, int index, Window window, long fixed, byte[] times, long[] allowed) {
        this.count = count;
        this.index = index;
        this.times = times;
        min = window.min() - fixed;
        max = window.max() - fixed;
        ahead = new int[times.length + 1];
        int from = 0;
        int to = -1;
        for (int position = times.length - 1; position >= 0; position--) {
            ahead[position] = ahead[position + 1]
                    + (times[position] == 0 ? 0 : times[position] * count.amounts.most(allowed[position]));
            from = times[position] == 0 ? from : position;
            to = to < 0 && times[position] > 0 ? position : to;
        }
        first = from;
        last = to;
    }

    boolean binds() {
        return min > 0 || max < ahead[0];
    }

    int amount(int position, int value, int weekend) {
        return times[position] == 0 ? 0 : times[position] * count.amounts.of(value, weekend);
    }

    /** The least that it will cost, with this sum before a boundary. */
    int penalty(int boundary, long sum, Prices prices) {
        long miss = count.miss(min - sum - ahead[boundary], sum - max);
        return miss == 0
                ? 0
                : count.strength.hard()
                        ? (int) Math.min(CostTable.LARGEST_STEP, HARD + (miss - 1) * (HARD >> 3))
                        : prices.scaled(miss);
    }
}
