package io.github.dodosp.internal.line;

import io.github.dodosp.internal.model.Range;
import org.jspecify.annotations.Nullable;

/**
 * Follows one worker's rules on runs and fixed days a day at a time. A state is the kind of the current run and its
 * start; runs that have met their minimum and have no maximum share one state.
 */
public final class RunWalk {
    /** The state before the first day. */
    public static final int START = -1;

    /** The state after a day that breaks a rule. */
    public static final int STUCK = -2;

    private static final int LONG_AGO = 1 << 29;

    private final Track track;
    private final Ends ends;

    private RunWalk(Track track, Ends ends) {
        this.track = track;
        this.ends = ends;
    }

    /** A walk that accepts this line, or null if its runs or fixed days break a rule. */
    public static @Nullable RunWalk accepting(Track track, byte[] line) {
        for (Ends ends : track.ends()) {
            RunWalk walk = new RunWalk(track, ends);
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
        Runs runs = track.runs(kind);
        Ends.Side side = ends.side(kind);
        if (runs.earliest(day + 1) > Math.min(start, day) || (start == 0 && day >= side.firstMax() && !side.whole())) {
            return STUCK;
        }
        boolean settled = runs.endless()
                && day >= runs.past()
                && mayEnd(kind, start, day + 1)
                && (side.lastMax() == Range.NO_MAX || start < track.days() - side.lastMax());
        return 2 * (settled ? LONG_AGO : start) + kind;
    }

    /** Whether a line may end in this state. */
    public boolean mayFinish(int state) {
        Ends.Side side = ends.side(state & 1);
        int start = state >> 1;
        if (start == 0 || start == LONG_AGO) {
            return start == 0 ? side.whole() : side.lastMax() == Range.NO_MAX;
        }
        return side.lastMin() <= track.days() - start && track.days() - start <= side.lastMax();
    }

    private boolean mayEnd(int kind, int start, int end) {
        if (end <= track.runs(kind).past()) {
            return true;
        }
        if (start == 0) {
            return ends.side(kind).firstMin() <= end && end <= ends.side(kind).firstMax();
        }
        return start == LONG_AGO || end - start >= track.runs(kind).min();
    }
}
