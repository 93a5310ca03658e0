package io.github.dodosp.internal.model.basic;

import org.jspecify.annotations.Nullable;

/** The whole numbers from {@code min} to {@code max}, both included. */
public record Range(int min, int max) {
    /** The {@code max} of a range that has no upper end. */
    public static final int NO_MAX = Integer.MAX_VALUE;

    public static final Range ANY = new Range(0, NO_MAX);

    public Range {
        if (min < 0 || max < min) {
            throw new IllegalArgumentException("not a range: " + min + ".." + max);
        }
    }

    public boolean hasMax() {
        return max != NO_MAX;
    }

    /** The number in this range that is nearest to a value. */
    public int clamp(long value) {
        return (int) Math.max(min, Math.min(max, value));
    }

    public boolean contains(long value) {
        return min <= value && value <= max;
    }

    /** This range, narrowed by one towards a narrower one within it. */
    public Range oneNearer(Range narrow) {
        return min < narrow.min ? new Range(min + 1, max) : new Range(min, max - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range range && min == range.min && max == range.max;
    }

    @Override
    public int hashCode() {
        return 31 * min + max;
    }
}
