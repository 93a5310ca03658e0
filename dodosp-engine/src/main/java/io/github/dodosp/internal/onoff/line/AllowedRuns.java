package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.basic.Range;

/**
 * The stretches of a line that can be one run of a kind, on or off. Positions are the boundaries between days: the
 * stretch [start, end) holds the days start to end - 1.
 */
public final class AllowedRuns {
    private final Range range;
    private final int min;
    private final boolean endless;
    private final int past;
    private final int[] earliest;
    private final int[] counted;

    /**
     * @param barred the days that cannot be of this kind
     * @param uncounted the days that the maximum does not count
     * @param endless whether the maximum can never bind
     * @param past the days within which a run may have any length
     */
    AllowedRuns(Range range, boolean[] barred, boolean[] uncounted, boolean endless, int past) {
        this.past = past;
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
            while (counted[end] - counted[start] > range.max() && counted[end] > counted[Math.min(end, past)]) {
                start++;
            }
            earliest[end] = start;
        }
    }

    public int min() {
        return min;
    }

    /** The days within which a run may have any length. */
    int past() {
        return past;
    }

    /** Whether a run that ends here may have begun in the past, and so cannot be told from the day before. */
    boolean bridges(int end) {
        return past > 0 && end > past && end - past <= min;
    }

    public Range range() {
        return range;
    }

    /** Whether a run may always grow, as far as fixed days let it. */
    boolean endless() {
        return endless;
    }

    /** The earliest start of a run that reaches {@code end}, by fixed days and the maximum; {@code end} if none. */
    int earliest(int end) {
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
        int room = Math.max(counted[past], range.max() - before);
        int end = 0;
        while (end + 1 < counted.length && counted[end + 1] <= room) {
            end++;
        }
        return end;
    }
}
