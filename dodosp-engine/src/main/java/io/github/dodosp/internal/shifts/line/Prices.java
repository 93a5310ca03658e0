package io.github.dodosp.internal.shifts.line;

/**
 * What a search for a line minimises: a price for each value on each day, plus the line's own costs times a scale. The
 * search works in whole numbers, and is exact while no day's prices differ by more than {@link #LARGEST}.
 */
public final class Prices {
    public static final int LARGEST = 1 << 20;

    /** The price of a value that a day may not have. */
    public static final int BARRED = Integer.MAX_VALUE;

    /** At {@code day * values + value}. They may be negative. */
    public final int[] table;

    /** What one unit of the line's own costs is worth. */
    public double scale;

    public Prices(int days, int values) {
        table = new int[days * values];
    }

    /** Rounded down, so that a least cost stays a lower bound. */
    int scaled(long cost) {
        return cost == 0 ? 0 : (int) Math.min(CostTable.LARGEST_STEP, cost * scale);
    }
}
