package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.source.SourceRef;

/** A rule that a schedule breaks on the days {@code firstDay} to {@code lastDay}. */
public sealed interface Violation {
    /** -1 for a rule about several workers. */
    int worker();

    int firstDay();

    int lastDay();

    SourceRef source();

    /** Too few or too many of those that a row counts have its kind of day. */
    record Cover(int firstDay, Requests row, long onDuty, Bound bound) implements Violation {
        @Override
        public int worker() {
            return -1;
        }

        @Override
        public int lastDay() {
            return firstDay;
        }

        @Override
        public SourceRef source() {
            return bound.source();
        }

        public Range allowed() {
            return bound.range();
        }
    }

    /** A worker is on where the day is fixed as off or leave, or off where it is fixed as on. */
    record FixedDay(int worker, int firstDay, int lastDay, FixedDayRule rule) implements Violation {
        @Override
        public SourceRef source() {
            return rule.source();
        }
    }

    /** A worker's line breaks a bound. What began before the roster stands from day 0. What wraps can end before it starts. */
    record OutOfBounds(int worker, Measure measure, Breach breach, SourceRef source) implements Violation {
        @Override
        public int firstDay() {
            return Math.max(0, breach.first());
        }

        @Override
        public int lastDay() {
            return breach.last();
        }

        public long value() {
            return breach.value();
        }
    }
}
