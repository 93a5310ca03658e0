package io.github.dodosp.internal.onoff.line;

import java.util.Arrays;

/**
 * The running totals of days on that the line programme keeps at each boundary between days. Keeping only those near a
 * guide line makes the table linear in the days.
 */
final class TotalBand {
    /** A radius that keeps every total from which the line can still end within its bounds. */
    static final int FULL = 1 << 28;

    int[] low = new int[0];
    int[] high = new int[0];

    /** The most totals kept at one boundary. */
    int width;

    /** 1 where days on are counted, 0 where the totals are ignored. */
    int unit;

    /** Ignores the totals. */
    void ignore(LineConstraints constraints) {
        reserve(constraints.days());
        Arrays.fill(low, 0, constraints.days() + 1, 0);
        Arrays.fill(high, 0, constraints.days() + 1, 0);
        width = 1;
        unit = 0;
    }

    /**
     * Keeps the totals within {@code radius} of the guide line's, which are first shifted gradually so that they end
     * within the bounds. Returns false if no line fits.
     */
    boolean follow(LineConstraints constraints, byte[] guide, int radius) {
        int days = constraints.days();
        reserve(days);
        int total = ByteLines.total(guide);
        long tilt = (long) Math.max(constraints.minTotal(), Math.min(constraints.maxTotal(), total)) - total;
        unit = 1;
        width = 1;
        int running = 0;
        for (int end = 0; end <= days; end++) {
            int centre = tilt == 0
                    ? running
                    : running + (int) (tilt * constraints.canWork(0, end) / Math.max(1, constraints.canWork(0, days)));
            low[end] = Math.max(
                    Math.max(centre - radius, constraints.mustWork(0, end)),
                    constraints.minTotal() - constraints.canWork(end, days));
            high[end] = Math.min(
                    Math.min(centre + radius, constraints.canWork(0, end)),
                    constraints.maxTotal() - constraints.mustWork(end, days));
            width = Math.max(width, high[end] - low[end] + 1);
            running += end < days ? guide[end] : 0;
        }
        return low[0] <= high[0] && low[days] <= high[days];
    }

    private void reserve(int days) {
        if (low.length <= days) {
            low = new int[days + 1];
            high = new int[days + 1];
        }
    }
}
