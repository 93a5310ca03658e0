package io.github.dodosp.internal.model.rule;

/**
 * One place where a line does not meet a condition.
 *
 * @param first negative if it begins in the history
 * @param last before {@code first} if it goes across an edge that wraps
 * @param value what the line has there, outside {@code min} to {@code max}
 * @param firstValue what the worker does on the first day; {@code lastValue} likewise
 */
public record Breach(int first, int last, long value, long min, long max, int firstValue, int lastValue) {
    /** The value of a run that wraps and never ends. */
    public static final long ENDLESS = Long.MAX_VALUE;

    public boolean isUnder() {
        return value < min;
    }
}
