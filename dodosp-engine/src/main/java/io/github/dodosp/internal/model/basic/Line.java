package io.github.dodosp.internal.model.basic;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one worker does on each day, as an immutable value for each: {@link #OFF}, a shift from 1, or {@link #SOME_SHIFT}. */
public final class Line {
    public static final int OFF = 0;

    /** A day on whose shift is not known. Only history and a committed schedule can have one. */
    public static final int SOME_SHIFT = 63;

    public static final Line EMPTY = of(DaySet.EMPTY);

    private final DaySet on;

    /** Up to the last day on. Null if every day on has the first shift, which keeps on/off lines small. */
    private final byte @Nullable [] shifts;

    private Line(DaySet on, byte @Nullable [] shifts) {
        this.on = on;
        this.shifts = shifts;
    }

    /** With the first shift on each of these days. */
    public static Line of(DaySet on) {
        return new Line(on, null);
    }

    public static Line of(int days, IntUnaryOperator values) {
        byte[] cells = new byte[days];
        int end = 0;
        boolean several = false;
        for (int day = 0; day < days; day++) {
            cells[day] = (byte) values.applyAsInt(day);
            end = cells[day] == OFF ? end : day + 1;
            several |= cells[day] > 1;
        }
        return new Line(DaySet.where(end, day -> cells[day] != OFF), several ? Arrays.copyOf(cells, end) : null);
    }

    public DaySet on() {
        return on;
    }

    public int value(int day) {
        return !on.contains(day) ? OFF : shifts == null ? 1 : shifts[day];
    }

    /** Whether every day on has the first shift. */
    public boolean isOnOff() {
        return shifts == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && on.equals(line.on) && Arrays.equals(shifts, line.shifts);
    }

    @Override
    public int hashCode() {
        return 31 * on.hashCode() + Arrays.hashCode(shifts);
    }

    @Override
    public String toString() {
        return shifts == null ? on.toString() : Arrays.toString(shifts);
    }
}
