package io.github.dodosp.internal.model.rule;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import java.util.List;

/** How a {@link Condition.Gap} measures what lies between two shifts. */
public sealed interface Spacing {
    /** Whether the gap between these two, with so many days off between them, is judged at all. */
    boolean applies(int shift, long daysOff, int next);

    long amount(int shift, long daysOff, int next);

    /** The units that are charged for an amount which is so far outside its range. */
    long units(long outside);

    /** The days off from which every gap measures more than this amount. */
    long daysAbove(int amount);

    /** The days off after a run of these values. Each day under or over is charged. */
    record DaysOff(long after) implements Spacing {
        @Override
        public boolean applies(int shift, long daysOff, int next) {
            return Kind.has(after, shift) && (daysOff > 0 || !Kind.has(after, next));
        }

        @Override
        public long amount(int shift, long daysOff, int next) {
            return daysOff;
        }

        @Override
        public long units(long outside) {
            return outside;
        }

        @Override
        public long daysAbove(int amount) {
            return amount + 1L;
        }
    }

    /** The minutes by the clock from the end of one shift to the start of the next. Each gap is charged once. */
    record Minutes(List<Shift> shifts) implements Spacing {
        public Minutes {
            shifts = List.copyOf(shifts);
        }

        @Override
        public boolean applies(int shift, long daysOff, int next) {
            return shift != Line.SOME_SHIFT && next != Line.SOME_SHIFT;
        }

        @Override
        public long amount(int shift, long daysOff, int next) {
            return (daysOff + 1) * Shift.DAY
                    + shifts.get(next - 1).start()
                    - shifts.get(shift - 1).end();
        }

        @Override
        public long units(long outside) {
            return Math.min(1, outside);
        }

        @Override
        public long daysAbove(int amount) {
            return amount / Shift.DAY + 2L;
        }
    }
}
