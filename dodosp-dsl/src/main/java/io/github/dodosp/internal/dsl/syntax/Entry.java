package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;

/** A line in a block. */
public sealed interface Entry {
    Excerpt excerpt();

    /** The days that it names, if any. */
    default List<DayItem> days() {
        return List.of();
    }

    /** {@code DAYS: RANGE, ...}. */
    record Request(List<DayItem> days, List<RangeValue> ranges, Strength strength, Excerpt excerpt) implements Entry {}

    /**
     * {@code MEASURE: VALUE}.
     *
     * @param range 0, at the place of the value, for a measure that has none
     */
    record Limit(MeasureUse use, RangeValue range, Strength strength, Excerpt excerpt) implements Entry {
        @Override
        public List<DayItem> days() {
            return use.days();
        }
    }

    /** {@code on: DAYS}, {@code off: DAYS} or {@code leave: DAYS}. */
    record FixedDays(FixedDayRule.Kind kind, List<DayItem> days, Excerpt excerpt) implements Entry {}

    /** {@code prefer KIND: DAYS}, or {@code prefer not KIND: DAYS} if it is not {@code wanted}. */
    record Prefer(Name kind, boolean wanted, List<DayItem> days, int cost, Excerpt excerpt) implements Entry {}

    /** {@code employed: DAYS}. */
    record Employed(List<DayItem> days, Excerpt excerpt) implements Entry {}

    /** {@code before: off 2, Late 3}. */
    record Before(List<Run> runs, Excerpt excerpt) implements Entry {
        /** So many days of a kind, or of {@code leave}. */
        public record Run(Name kind, int length) {}
    }

    /** {@code Early: 07:00..15:00}. */
    record ShiftTimes(Name name, Shift shift, Excerpt excerpt) implements Entry {}
}
