package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Rule;
import org.jspecify.annotations.Nullable;

/** A rule that a schedule breaks on the days {@code firstDay} to {@code lastDay}. */
public sealed interface Violation {
    int firstDay();

    int lastDay();

    Rule rule();

    /** Too few or too many are on duty: of the group, or of all where that is null. */
    record Cover(int firstDay, int lastDay, @Nullable String group, long onDuty, Range allowed, Rule rule)
            implements Violation {}

    /** A worker is on where the day is fixed as off or leave, or off where it is fixed as on. */
    record FixedDay(int worker, int firstDay, int lastDay, Fixed.Kind kind, Rule rule) implements Violation {}

    /**
     * A measure of a worker's line is out of its range. A run that ended before the horizon stands at day 0. One that
     * wraps can have its last day before its first.
     */
    record OutOfBounds(int worker, int firstDay, int lastDay, Measure measure, long value, Range allowed, Rule rule)
            implements Violation {
        /** The value of a run that wraps and never ends. */
        public static final long ENDLESS = Long.MAX_VALUE;
    }
}
