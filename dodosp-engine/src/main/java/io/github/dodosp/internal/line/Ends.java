package io.github.dodosp.internal.line;

import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Range;
import org.jspecify.annotations.Nullable;

/**
 * How a line may begin and end, for runs of days off and of days on. The edges of a roster and a worker's history
 * mean nothing else to the line programme.
 */
public record Ends(Side off, Side on) {
    /**
     * The lengths that the first and the last run may have where the line has more than one. A kind that cannot be
     * first or last has a minimum above its maximum. Fixed days and the maximum within the horizon hold besides.
     *
     * @param whole whether the whole line may be one run of this kind
     */
    public record Side(int firstMin, int firstMax, int lastMin, int lastMax, boolean whole) {}

    public Side side(int kind) {
        return kind == 0 ? off : on;
    }

    /** The ends of a line that does not wrap. */
    static Ends straight(Runs[] runs, int days, @Nullable History before, boolean openStart, boolean openEnd) {
        Side[] sides = new Side[2];
        for (int kind = 0; kind < 2; kind++) {
            int min = runs[kind].min();
            int firstMin = openStart ? 1 : min;
            int firstMax = Range.NO_MAX;
            if (before != null && before.on() == (kind == 1)) {
                firstMin = Math.max(1, min - before.length());
                firstMax = runs[kind].roomAtStart(before.counted());
            } else if (before != null) {
                firstMin = min;
                firstMax = before.length() < runs[1 - kind].min() ? 0 : Range.NO_MAX;
            }
            boolean whole = days <= firstMax && (openEnd || days >= firstMin);
            sides[kind] = new Side(firstMin, firstMax, openEnd ? 1 : min, Range.NO_MAX, whole);
        }
        return new Ends(sides[0], sides[1]);
    }
}
