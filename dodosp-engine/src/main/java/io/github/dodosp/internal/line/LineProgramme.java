package io.github.dodosp.internal.line;

import io.github.dodosp.internal.budget.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds valid lines of least cost, where a line costs the prices of its days on. An instance keeps its tables between
 * calls and serves one thread. No price may exceed {@link #priceLimit} in size.
 */
public final class LineProgramme {
    /** The cost where a worker has no valid line. */
    public static final int NONE = RunTable.NONE;

    private static final int FIRST_RADIUS = 4;

    /** Weekends stray from the guide more slowly than days do. */
    private static final int DAYS_PER_TALLY_STEP = 4;

    private final Corridor corridor = new Corridor();
    private final Marks marks = new Marks();
    private final RunTable table;

    public LineProgramme(Deadline deadline) {
        table = new RunTable(corridor, marks, deadline);
    }

    /** The largest price at which no sum over a line overflows. */
    public static int priceLimit(int days) {
        return (NONE / 4 - 1) / days;
    }

    /** The steps taken so far. Budgets are set in these, so that no result depends on the clock. */
    public long work() {
        return table.work();
    }

    /** Writes a cheap valid line. Returns false only if there is none at all. */
    public boolean find(Track track, int[] prices, byte[] line) {
        if (ignoringCounts(track, prices, line) == NONE) {
            return false;
        }
        if (track.countsHold(line)) {
            return true;
        }
        for (int radius = FIRST_RADIUS; radius < track.days(); radius *= 2) {
            if (near(track, prices, line, radius) != NONE) {
                return true;
            }
            if (radius == 4 * FIRST_RADIUS && !hasLine(track)) {
                return false;
            }
        }
        return near(track, prices, line, Corridor.FULL) != NONE;
    }

    /**
     * Replaces a line by the cheapest valid one whose running counts stay within {@code radius} days of its own, in time
     * linear in the days. Returns the cost, or {@link #NONE} with the line unchanged, which cannot happen to a valid one.
     */
    public int near(Track track, int[] prices, byte[] line, int radius) {
        return follow(track, line, radius, track.boundsTotal()) ? run(track, prices, line) : NONE;
    }

    /** Writes the cheapest line under the rules on runs and fixed days alone. Its cost bounds that of any valid line. */
    public int ignoringCounts(Track track, int[] prices, byte[] line) {
        corridor.ignore(track);
        marks.ignore();
        return run(track, prices, line);
    }

    /** Writes the cheapest line under every rule but the totals. */
    int ignoringTotal(Track track, int[] prices, byte[] line) {
        return follow(track, line, Corridor.FULL, false) ? run(track, prices, line) : NONE;
    }

    /** Returns the exact least cost of a valid line, or {@link #NONE}. A count becomes a dimension only if it must. */
    public int least(Track track, int[] prices) {
        byte[] line = new byte[track.days()];
        int bound = ignoringCounts(track, prices, line);
        if (bound == NONE || track.countsHold(line)) {
            return bound;
        }
        if (track.tallies().length > 0) {
            if (near(track, prices, line, FIRST_RADIUS) == bound) {
                return bound;
            }
            bound = ignoringTotal(track, prices, line);
            if (bound == NONE || track.countsHold(line)) {
                return bound;
            }
        }
        int settled = TotalPrice.settle(this, track, prices, line);
        if (settled != TotalPrice.OPEN) {
            return settled;
        }
        return follow(track, line, Corridor.FULL, true) ? run(track, prices, null) : NONE;
    }

    public boolean hasLine(Track track) {
        return least(track, new int[track.days()]) != NONE;
    }

    /** Writes a line of the least cost, which is given. Returns false if the table for that would be too large. */
    public boolean cheapest(Track track, int[] prices, int least, byte[] line) {
        boolean found = find(track, prices, line);
        for (int radius = FIRST_RADIUS; found && Lines.cost(line, prices) > least; radius *= 4) {
            found = follow(track, line, radius, track.boundsTotal())
                    && table.canKeep(track.days())
                    && run(track, prices, line) != NONE;
        }
        return found;
    }

    private boolean follow(Track track, byte[] guide, int radius, boolean withTotal) {
        if (!withTotal) {
            corridor.ignore(track);
        } else if (!corridor.follow(track, guide, radius)) {
            return false;
        }
        return marks.follow(track, guide, radius >= track.days() ? radius : Math.max(1, radius / DAYS_PER_TALLY_STEP));
    }

    private int run(Track track, int[] prices, byte @Nullable [] line) {
        int best = NONE;
        for (Ends ends : track.ends()) {
            int cost = table.fill(track, ends, prices, line != null);
            if (cost < best) {
                best = cost;
                if (line != null) {
                    table.trace(track, ends, line);
                }
            }
        }
        return best;
    }
}
