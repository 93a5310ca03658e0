package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.basic.Range;

/**
 * The arcs into one node of {@link RunTable}: the runs of one kind that can end at one boundary. One instance is
 * reused, to spare allocation.
 */
final class RunArcs {
    /** A run can begin at each boundary from {@code firstStart} to {@code lastStart}, after one of the other kind. */
    int firstStart;

    int lastStart;

    /** Whether a run can reach back to the first day. */
    boolean fromOrigin;

    /** Whether a run that could have ended a day earlier can take in one more day. */
    boolean grows;

    void set(AllowedRuns runs, BoundaryRuns.Side side, int end, int days) {
        int earliest = runs.earliest(end);
        boolean gone = end <= runs.past();
        int shortest = gone ? 1 : runs.min();
        int firstMin = gone ? 1 : side.firstMin();
        boolean endless = runs.endless() && !runs.bridges(end);
        if (end < days) {
            // Of a run without a maximum only the shortest is needed: it can grow.
            fromOrigin = earliest == 0
                    && firstMin <= end
                    && end <= (endless ? Math.min(firstMin, side.firstMax()) : side.firstMax());
            lastStart = end - shortest;
            firstStart = Math.max(Math.max(1, earliest), endless ? lastStart : 0);
        } else {
            endless &= side.lastMax() == Range.NO_MAX;
            fromOrigin = earliest == 0 && side.whole();
            lastStart = end - side.lastMin();
            firstStart = Math.max(Math.max(1, earliest), end - (endless ? shortest : side.lastMax()));
        }
        grows = endless && end > 1 && earliest < end;
    }

    /** The most days that any arc but one from the origin spans. */
    static int longest(LineConstraints constraints) {
        int longest = 1;
        for (int kind = 0; kind < 2; kind++) {
            AllowedRuns runs = constraints.runs(kind);
            longest = Math.max(longest, runs.min());
            for (int end = 1; end <= constraints.days() && (!runs.endless() || runs.past() > 0); end++) {
                longest = Math.max(longest, runs.endless() && !runs.bridges(end) ? 0 : end - runs.earliest(end));
            }
        }
        return longest;
    }
}
