package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Window;
import java.util.Arrays;

/** A window of a side count, as far as the cells that a search may change have a part in it. */
final class OpenWindow {
    /** What one step outside a hard range costs: more than any prices, so that a search leaves the range only if it must. */
    private static final int HARD = 1 << 23;

    final SideCount count;
    final int index;

    /** For each position from {@link #first} on, how often it counts. More than once only on a short ring. */
    private final byte[] times;

    private final int[] ahead;

    /** The range of what the stretch adds. */
    final long min;

    final long max;

    final int first;
    final int last;

    /** @param counted how often each position counts, from the position {@code offset} on */
    OpenWindow(SideCount count, int index, Window window, long fixed, int offset, byte[] counted, long[] allowed) {
        this.count = count;
        this.index = index;
        min = window.min() - fixed;
        max = window.max() - fixed;
        int from = 0;
        int end = counted.length;
        while (end > 0 && counted[end - 1] == 0) {
            end--;
        }
        while (from < end && counted[from] == 0) {
            from++;
        }
        first = end == 0 ? 0 : offset + from;
        last = end == 0 ? -1 : offset + end - 1;
        times = Arrays.copyOfRange(counted, from, end);
        ahead = new int[times.length + 1];
        for (int place = times.length - 1; place >= 0; place--) {
            ahead[place] = ahead[place + 1]
                    + (times[place] == 0 ? 0 : times[place] * count.amounts.most(allowed[first + place]));
        }
    }

    /** The most that the positions from a boundary on can add. */
    int ahead(int boundary) {
        return ahead[Math.max(0, Math.min(times.length, boundary - first))];
    }

    boolean binds() {
        return min > 0 || max < ahead[0];
    }

    int amount(int position, int value, int weekend) {
        return position < first || position > last ? 0 : times[position - first] * count.amounts.of(value, weekend);
    }

    /** The least that it will cost, with this sum before a boundary. */
    int penalty(int boundary, long sum, Prices prices) {
        long miss = count.miss(min - sum - ahead(boundary), sum - max);
        return miss == 0
                ? 0
                : count.strength.hard()
                        ? (int) Math.min(CostTable.LARGEST_STEP, HARD + (miss - 1) * (HARD >> 3))
                        : prices.scaled(miss);
    }
}
