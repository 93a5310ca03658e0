package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Window;

/**
 * A window of a side count as a resource of a shortest path through a {@link Segment}, with its Lagrange multiplier. The
 * multiplier is charged on the way, and the {@link #excess} at the window's end makes up the true cost.
 */
final class Resource {
    /** The excess of a sum that breaks a hard range. It is more than any line costs. */
    static final long BROKEN = 1L << 56;

    /** So close to its end, a window has no leeway. */
    static final int NEAR = 28;

    final SideCount count;

    /** Which count of the model it is of, and which of all their windows. */
    final int countIndex;

    final int windowIndex;

    /** The first and the last position that add to it. */
    final int first;

    final int last;

    /** From {@link #first} on, how often each position counts. More than once only on a short ring. */
    final int[] times;

    /** From {@link #first} on, the most that the positions after each can add. */
    final int[] ahead;

    /** At {@code value * FLAGS + flags}. */
    final int[] amounts;

    /** The range of what the segment adds, and the most that it can. */
    final long min;

    final long max;
    final long most;

    /** The most that one day adds, and the range in such days. */
    final double perDay;

    final double minDays;
    final double maxDays;

    /** Its place among the segment's resources. */
    int index;

    /** The range of the multipliers that keep every excess from being negative. */
    long lowest;

    long highest;

    /** Where a label keeps its sum. Resources that are never open together share a place. */
    int register;

    /** The price of each unit of the sum. */
    long multiplier;

    /** What a search expects to pay for each unit by which it must still move the sum. */
    long detour;

    /** By how much of a deviation a search is not yet worried, for each position that is left. */
    double leeway;

    /** The sums that have no excess. */
    long idealLow;

    long idealHigh;

    private final boolean hard;
    private long scale = -1;
    private long underSlope;
    private long overSlope;

    Resource(SideCount count, int countIndex, int windowIndex, int first, int[] times, long[] allowed, long fixed) {
        this.count = count;
        this.countIndex = countIndex;
        this.windowIndex = windowIndex;
        this.first = first;
        this.times = times;
        last = first + times.length - 1;
        hard = count.strength.hard();
        amounts = count.amounts.byValueAndFlags;
        ahead = new int[times.length];
        int sum = 0;
        for (int index = times.length - 1; index >= 0; index--) {
            ahead[index] = sum;
            sum += times[index] == 0 ? 0 : times[index] * count.amounts.most(allowed[first + index]);
        }
        most = sum;
        Window window = count.windows.get(windowIndex);
        int step = hard ? count.amounts.step : 1;
        min = -Math.floorDiv(fixed - window.min(), step) * step;
        max = Math.min(Math.floorDiv(window.max() - fixed, step) * step, Math.max(min, most));
        perDay = Math.max(1, count.amounts.most);
        minDays = min / perDay;
        maxDays = max / perDay;
    }

    boolean binds() {
        return min > 0 || max < most;
    }

    int amount(int position, int valueAndFlags) {
        return times[position - first] * amounts[valueAndFlags];
    }

    /**
     * Sets the multiplier, or the nearest that it may be.
     *
     * @param newScale what one unit of cost is worth
     */
    void price(long wanted, long newScale, long limit) {
        if (scale != newScale) {
            scale = newScale;
            underSlope = hard ? limit : count.strength.under() * scale / count.unit;
            overSlope = hard ? limit : count.strength.over() * scale / count.unit;
            lowest = min > 0 ? -Math.min(limit, underSlope) : 0;
            highest = max < most ? Math.min(limit, overSlope) : 0;
        }
        multiplier = isLinear() ? (min >= most ? -underSlope : overSlope) : Math.max(lowest, Math.min(highest, wanted));
        idealLow = multiplier > 0 ? max : min;
        idealHigh = multiplier < 0 ? min : max;
    }

    /** What the multiplier charges a sum that has no excess. */
    long refund() {
        return multiplier * idealLow;
    }

    /** By how much a sum is above the ideal ones, or below if negative. */
    long deviation(long sum) {
        return sum > idealHigh ? sum - idealHigh : sum < idealLow ? sum - idealLow : 0;
    }

    /** What a final sum costs, beyond what the multiplier has charged less the {@link #refund}. */
    long excess(long sum) {
        long moved = multiplier * (idealLow - sum);
        if (sum >= min && sum <= max) {
            return moved;
        }
        return hard ? BROKEN : moved + scale * count.miss(min - sum, sum - max);
    }

    /** No final sum from {@code low} to {@code high} has less excess. */
    long leastExcess(long low, long high) {
        if (low <= idealHigh && high >= idealLow) {
            return 0;
        }
        long sum = low > idealHigh ? low : high;
        long moved = multiplier * (idealLow - sum);
        if (sum >= min && sum <= max) {
            return moved;
        }
        return hard ? BROKEN : moved + (sum < min ? (min - sum) * underSlope : (sum - max) * overSlope);
    }

    /** Whether every sum is on one slope of its cost, so that the multiplier can charge it all. */
    boolean isLinear() {
        return !hard && count.unit == 1 && (min >= most ? max == min : max <= 0 && min <= max);
    }

    /** What a search expects to pay for a deviation, with the positions after this one left to make it good. */
    long expected(long deviation, int position) {
        return detour * Math.max(0, Math.abs(deviation) - (long) (leeway * Math.max(0, last - position - NEAR)));
    }
}
