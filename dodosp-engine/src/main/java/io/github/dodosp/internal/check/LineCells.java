package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cells of one worker's line, or of all the lines of a rotation one after another. */
final class LineCells {
    final int days;
    final int length;
    final boolean wraps;
    private final BitSet on;
    private final @Nullable IntUnaryOperator shifts;

    /** @param shifts the value of each cell that is on, or null if all have the first shift */
    LineCells(Roster roster, int lines, BitSet on, @Nullable IntUnaryOperator shifts) {
        days = roster.days();
        length = lines * days;
        wraps = roster.edges().wraps();
        this.on = on;
        this.shifts = shifts;
    }

    static LineCells of(Roster roster, Line line) {
        return new LineCells(roster, 1, line.on().toBitSet(), line.isOnOff() ? null : line::value);
    }

    static LineCells ofRotation(Roster roster, Schedule schedule) {
        int days = roster.days();
        if ((long) days * roster.workers() >= Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException("the rotation is too long to check");
        }
        BitSet cells = new BitSet();
        for (int worker = 0; worker < roster.workers(); worker++) {
            int offset = worker * days;
            schedule.daysOn(worker).stream().forEach(day -> cells.set(offset + day));
        }
        return new LineCells(
                roster,
                roster.workers(),
                cells,
                roster.shifts().values() == 2
                        ? null
                        : cell -> schedule.line(cell / days).value(cell % days));
    }

    /** Before the first cell and after the last, the line comes round again. */
    int value(int cell) {
        int within = cell >= 0 && cell < length ? cell : Math.floorMod(cell, length);
        return !on.get(within) ? Line.OFF : shifts == null ? 1 : shifts.applyAsInt(within);
    }

    /** The cells with one of these values. The caller must not change the set. */
    BitSet having(long values) {
        if (shifts == null ? Kind.has(values, 1) && !Kind.has(values, Line.OFF) : values == Kind.ON.values()) {
            return on;
        }
        BitSet cells = new BitSet();
        if (Kind.has(values, Line.OFF)) {
            cells.set(0, length);
            cells.andNot(on);
        }
        if (shifts == null && Kind.has(values, 1)) {
            cells.or(on);
        }
        for (int cell = shifts == null ? -1 : on.nextSetBit(0); cell >= 0; cell = on.nextSetBit(cell + 1)) {
            cells.set(cell, Kind.has(values, value(cell)));
        }
        return cells;
    }
}
