package io.github.dodosp.internal.shifts.line;

/** The values of a {@link Segment}'s cells, with what the line's own preferred rules charge for them. It is immutable. */
public final class PricedPath {
    /** Nobody may change it. */
    public final byte[] cells;

    public final long cost;

    /** The node before its first cell. */
    final int start;

    PricedPath(byte[] cells, int start, long cost) {
        this.cells = cells;
        this.start = start;
        this.cost = cost;
    }
}
