package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which first and last runs a line may have, off and on. This is all that the line programme needs to know of a
 * roster's edges and a worker's history.
 */
public record BoundaryRuns(Side off, Side on) {
    private static final Side NEITHER = new Side(1, 0, 1, 0, false);

    /**
     * The lengths that the first and the last run may have where the line has more than one. A kind that cannot be
     * first or last has a minimum above its maximum. Fixed days and the maximum within the horizon hold besides.
     *
     * @param whole whether the whole line may be one run of this kind
     */
    public record Side(int firstMin, int firstMax, int lastMin, int lastMax, boolean whole) {}

    /** A run outside the line that touches it. Its maximum counts {@code counted} of its days. */
    public record Neighbour(int kind, int length, int counted) {}

    Side side(int kind) {
        return kind == 0 ? off : on;
    }

    /** The ends of a line that does not wrap. */
    static BoundaryRuns straight(
            AllowedRuns[] runs, int days, @Nullable Neighbour before, boolean openStart, boolean openEnd) {
        Side[] sides = new Side[2];
        for (int kind = 0; kind < 2; kind++) {
            int min = runs[kind].min();
            int firstMin = before == null ? (openStart ? 1 : min) : firstMin(runs, kind, before);
            int firstMax = before == null ? Range.NO_MAX : firstMax(runs, kind, before);
            boolean mayEndShort = openEnd || runs[kind].past() == days;
            boolean whole = days <= firstMax && (mayEndShort || days >= firstMin);
            sides[kind] = new Side(firstMin, firstMax, mayEndShort ? 1 : min, Range.NO_MAX, whole);
        }
        return new BoundaryRuns(sides[0], sides[1]);
    }

    /**
     * The cases for a line that wraps round to itself: one for each last run that goes on into the first, and one in
     * which the kind changes at the edge.
     */
    static List<BoundaryRuns> cyclic(AllowedRuns[] runs, int days) {
        List<BoundaryRuns> all = new ArrayList<>();
        Side[] uniform = new Side[2];
        for (int kind = 0; kind < 2; kind++) {
            AllowedRuns own = runs[kind];
            uniform[kind] = new Side(1, 0, 1, 0, !own.range().hasMax() || own.counted(0, days) == 0);
            int longest = Math.min(Math.min(days - 1, days - own.earliest(days)), own.endless() ? own.min() : days);
            for (int length = 1; length <= longest; length++) {
                Neighbour tail = new Neighbour(kind, length, own.counted(days - length, days));
                int lastMax = own.endless() && length == own.min() ? Range.NO_MAX : length;
                Side same = new Side(firstMin(runs, kind, tail), firstMax(runs, kind, tail), length, lastMax, false);
                Side other = new Side(firstMin(runs, 1 - kind, tail), firstMax(runs, 1 - kind, tail), 1, 0, false);
                all.add(kind == 0 ? new BoundaryRuns(same, other) : new BoundaryRuns(other, same));
            }
        }
        if (uniform[0].whole() || uniform[1].whole() || all.isEmpty()) {
            all.add(new BoundaryRuns(uniform[0], uniform[1]));
        }
        return all;
    }

    /** The ends of a stretch of a ring that has no leave, between two different runs that stay as they are. */
    public static BoundaryRuns between(LineConstraints constraints, Neighbour before, Neighbour after) {
        AllowedRuns[] runs = {constraints.runs(0), constraints.runs(1)};
        Side[] sides = {NEITHER, NEITHER};
        for (int kind = 0; kind < 2; kind++) {
            Range range = runs[kind].range();
            int firstMax = firstMax(runs, kind, before);
            int lastMax = firstMax(runs, kind, after);
            long joined = (long) constraints.days()
                    + (before.kind() == kind ? before.length() : 0)
                    + (after.kind() == kind ? after.length() : 0);
            boolean whole = firstMax > 0 && lastMax > 0 && range.contains(joined);
            sides[kind] = new Side(firstMin(runs, kind, before), firstMax, firstMin(runs, kind, after), lastMax, whole);
        }
        return new BoundaryRuns(sides[0], sides[1]);
    }

    private static int firstMin(AllowedRuns[] runs, int kind, Neighbour neighbour) {
        return Math.max(1, runs[kind].min() - (neighbour.kind() == kind ? neighbour.length() : 0));
    }

    private static int firstMax(AllowedRuns[] runs, int kind, Neighbour neighbour) {
        if (neighbour.kind() == kind) {
            return runs[kind].roomAtStart(neighbour.counted());
        }
        return neighbour.length() < runs[1 - kind].min() && runs[kind].past() == 0 ? 0 : Range.NO_MAX;
    }
}
