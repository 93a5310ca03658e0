package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import java.util.List;

/** A line in a block. */
public sealed interface Entry {
    Excerpt excerpt();

    /** {@code DAYS: RANGE, ...}. */
    record Request(List<DayItem> days, List<RangeValue> ranges, Excerpt excerpt) implements Entry {}

    /** {@code MEASURE: RANGE}. */
    record Limit(Measure measure, RangeValue range, Excerpt excerpt) implements Entry {}

    /** {@code on: DAYS}, {@code off: DAYS} or {@code leave: DAYS}. */
    record FixedDays(Fixed.Kind kind, List<DayItem> days, Excerpt excerpt) implements Entry {}

    /** {@code prefer on: DAYS} or {@code prefer off: DAYS}. */
    record Prefer(boolean on, List<DayItem> days, Excerpt excerpt) implements Entry {}

    /** {@code before: on 3}. */
    record Before(boolean on, int length, Excerpt excerpt) implements Entry {}
}
