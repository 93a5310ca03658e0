package io.github.dodosp.internal.model.basic;

/** The days of a roster that a worker has behind it, and what it did on them. A maximum that they passed may not grow. */
public record WorkedDays(DaySet days, Line line) {
    public static final WorkedDays NONE = new WorkedDays(DaySet.EMPTY, Line.EMPTY);
}
