package io.github.dodosp.internal.line;

import io.github.dodosp.internal.model.Range;

/**
 * The stretches of a line that can be one run of a kind, on or off. Positions are the boundaries between days: the
 * stretch [start, end) holds the days start to end - 1.
 */
public final class Runs {
    private final Range range;
    private final int min;
    private final boolean endless;
    private final int[] earliest;
    private final int[] counted;

    /**
     * @param barred the days that cannot be of this kind
     * @param uncounted the days that the maximum does not count
     * @param endless whether the maximum can never bind
     */
    Runs(Range range, boolean[] barred, boolean[] uncounted, boolean endless) {
        int days = barred.length;
        this.range = range;
        this.min = Math.max(1, range.min());
        this.endless = endless;
        this.counted = new int[days + 1];
        this.earliest = new int[days + 1];
        int start = 0;
        for (int end = 1; end <= days; end++) {
            counted[end] = counted[end - 1] + (uncounted[end - 1] ? 0 : 1);
            if (barred[end - 1]) {
                start = end;
            }
            while (counted[end] - counted[start] > range.max()) {
                start++;
            }
            earliest[end] = start;
        }
    }

    public int min() {
        return min;
    }

    public Range range() {
        return range;
    }

    /** Whether a run may always grow, as far as fixed days let it. */
    public boolean endless() {
        return endless;
    }

    /** The earliest start of a run that reaches {@code end}, by fixed days and the maximum; {@code end} if none. */
    public int earliest(int end) {
        return earliest[end];
    }

    /** The days of the stretch that the maximum counts. */
    int counted(int start, int end) {
        return counted[end] - counted[start];
    }

    /** The longest first run that stays within the maximum after {@code before} counted days. */
    int roomAtStart(int before) {
        if (endless) {
            return Range.NO_MAX;
        }
        int room = Math.max(0, range.max() - before);
        int end = 0;
        while (end + 1 < counted.length && counted[end + 1] <= room) {
            end++;
        }
        return end;
    }
}
