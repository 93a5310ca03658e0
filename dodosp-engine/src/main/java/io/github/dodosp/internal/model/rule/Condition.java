package io.github.dodosp.internal.model.rule;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a measure comes to for one worker, with the calendar, leave, history and the past worked in. A set of values is a
 * {@code long} with a bit for each {@linkplain Line value of a cell}. Under edges that wrap, all but {@link Cells} go on
 * across them.
 */
public sealed interface Condition {
    /** Has a method for each sort of condition, so that code which lacks a new one does not compile. */
    interface Visitor<T> {
        T cells(Cells cells);

        T count(Count count);

        T runLength(RunLength runs);

        T sequence(Sequence sequence);

        T gap(Gap gap);

        T longestOff(LongestOff longest);

        T company(Company company);
    }

    <T> T accept(Visitor<T> visitor);

    /** Each of these days has one of these values. */
    record Cells(DaySet days, long allowed) implements Condition {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.cells(this);
        }
    }

    /**
     * In each window, the quantity is within the range.
     *
     * @param unit a cost is charged for each started amount of this size
     */
    record Count(Quantity quantity, List<Window> windows, int unit) implements Condition {
        public Count {
            windows = List.copyOf(windows);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.count(this);
        }
    }

    /**
     * Each run of these values has a length within the range.
     *
     * @param uncounted the days that count towards the minimum and not towards the maximum
     * @param openEnd whether a run on the last day may go on, and so need not meet the minimum
     * @param past a run that ends before this day is not judged, nor too long without a counted day from it on
     */
    record RunLength(long values, Range range, DaySet uncounted, Start start, boolean openEnd, int past)
            implements Condition {
        /**
         * The run that the first day can continue.
         *
         * @param length 0 if there is none
         * @param counted those of its days that count towards the maximum. Where they are over it, the run may not grow.
         * @param open whether nothing is known, so that a run on the first day need not meet the minimum
         */
        public record Start(int length, int counted, boolean open) {}

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.runLength(this);
        }
    }

    /**
     * No days in a row have values from these steps, one after another.
     *
     * @param lastDays the days on which such a sequence may not end
     * @param before the values of the known days before the first, oldest first
     */
    record Sequence(List<Long> steps, DaySet lastDays, List<Integer> before) implements Condition {
        public Sequence {
            steps = List.copyOf(steps);
            before = List.copyOf(before);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.sequence(this);
        }
    }

    /**
     * What lies between a shift and the next is within the range.
     *
     * @param lastShift the last one before the first day, or {@link Line#OFF} if none is known
     * @param offBefore the days between that one and the first day
     * @param past a gap whose second shift is before this day is not judged
     */
    record Gap(Spacing spacing, Range range, int lastShift, int offBefore, int past) implements Condition {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.gap(this);
        }
    }

    /**
     * In each window, the longest run off is within the range. A window carries the longest within its history.
     *
     * @param offBefore the run off that ends on the day before the first
     */
    record LongestOff(List<Window> windows, int offBefore) implements Condition {
        public LongestOff {
            windows = List.copyOf(windows);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.longestOff(this);
        }
    }

    /** From the day {@code past} on, another of these workers has each shift that this one has. */
    record Company(Set<Integer> members, int past) implements Condition {
        public Company {
            members = Collections.unmodifiableSet(new TreeSet<>(members));
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.company(this);
        }
    }
}
