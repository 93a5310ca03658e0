package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.basic.Range;
import org.jspecify.annotations.Nullable;

/**
 * A finite automaton for one worker's rules on runs and fixed days, read a day at a time. A state is the kind of the
 * current run and its start; runs that have met their minimum and have no maximum share one state.
 */
public final class RunWalk {
    /** The state before the first day. */
    public static final int START = -1;

    /** The state after a day that breaks a rule. */
    public static final int STUCK = -2;

    private static final int LONG_AGO = 1 << 29;

    private final LineConstraints constraints;
    private final BoundaryRuns ends;

    private RunWalk(LineConstraints constraints, BoundaryRuns ends) {
        this.constraints = constraints;
        this.ends = ends;
    }

    /** A walk that accepts this line, or null if its runs or fixed days break a rule. */
    public static @Nullable RunWalk accepting(LineConstraints constraints, byte[] line) {
        for (BoundaryRuns ends : constraints.ends()) {
            RunWalk walk = new RunWalk(constraints, ends);
            int state = START;
            for (int day = 0; day < line.length && state != STUCK; day++) {
                state = walk.step(state, day, line[day]);
            }
            if (state != STUCK && walk.mayFinish(state)) {
                return walk;
            }
        }
        return null;
    }

    /** The state after a day of the given kind. */
    public int step(int state, int day, int kind) {
        int start = day;
        if (state != START && (state & 1) == kind) {
            start = state >> 1;
        } else if (state != START && !mayEnd(state & 1, state >> 1, day)) {
            return STUCK;
        }
        AllowedRuns runs = constraints.runs(kind);
        BoundaryRuns.Side side = ends.side(kind);
        if (runs.earliest(day + 1) > Math.min(start, day) || (start == 0 && day >= side.firstMax() && !side.whole())) {
            return STUCK;
        }
        boolean settled = runs.endless()
                && day >= runs.past()
                && mayEnd(kind, start, day + 1)
                && (side.lastMax() == Range.NO_MAX || start < constraints.days() - side.lastMax());
        return 2 * (settled ? LONG_AGO : start) + kind;
    }

    /** Whether a line may end in this state. */
    public boolean mayFinish(int state) {
        BoundaryRuns.Side side = ends.side(state & 1);
        int start = state >> 1;
        if (start == 0 || start == LONG_AGO) {
            return start == 0 ? side.whole() : side.lastMax() == Range.NO_MAX;
        }
        return side.lastMin() <= constraints.days() - start && constraints.days() - start <= side.lastMax();
    }

    private boolean mayEnd(int kind, int start, int end) {
        if (end <= constraints.runs(kind).past()) {
            return true;
        }
        if (start == 0) {
            return ends.side(kind).firstMin() <= end && end <= ends.side(kind).firstMax();
        }
        return start == LONG_AGO || end - start >= constraints.runs(kind).min();
    }
}
