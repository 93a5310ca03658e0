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

    private static final int FIRST_RADIUS = 2;
    private static final int WIDE_RADIUS = 16;

    /** Up to this many days, a band around a line is hardly smaller than the whole table. */
    private static final int LONG_HORIZON = 20;

    /** Weekends stray from the guide more slowly than days do. */
    private static final int DAYS_PER_TALLY_STEP = 4;

    private final Corridor corridor = new Corridor();
    private final Marks marks = new Marks();
    private final RunTable table;
    private final Shortcut ignoringAll = new Shortcut();
    private final Shortcut ignoringSome = new Shortcut();
    private byte[] trial = new byte[0];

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
        boolean found = search(track, prices, line);
        if (found && track.witness == null) {
            track.witness = line.clone();
        }
        return found;
    }

    private boolean search(Track track, int[] prices, byte[] line) {
        if (ignoringCounts(track, prices, line) == NONE) {
            return false;
        }
        if (track.countsHold(line)) {
            return true;
        }
        for (int radius = FIRST_RADIUS; radius < track.days(); radius *= 2) {

            if (follow(track, line, radius, track.boundsTotal(), true) && run(track, prices, line) != NONE) {
                return true;
            }
            if (radius == WIDE_RADIUS && !hasLine(track)) {
                return false;
            }
        }
        return follow(track, line, Corridor.FULL, track.boundsTotal(), true) && run(track, prices, line) != NONE;
    }

    /**
     * Replaces a line by a valid one that is no dearer than any whose running counts stay within {@code radius} days of its
     * own, in time linear in the days. Returns the cost, or {@link #NONE} with the line unchanged, which cannot happen to a
     * valid one. Each count multiplies the table, so it first tries whether a line that ignores some keeps them anyway.
     */
    public int near(Track track, int[] prices, byte[] line, int radius) {
        boolean total = track.boundsTotal();
        boolean tallies = track.tallies().length > 0;
        if (trial.length != line.length) {
            trial = new byte[line.length];
        }
        boolean totalBroken = total;
        boolean tallyBroken = tallies && !total;
        if ((total || tallies) && ignoringAll.isWorthTrying()) {
            int cost = ignoringCounts(track, prices, trial);
            if (cost == NONE || ignoringAll.record(track.countsHold(trial))) {
                return adopt(cost, line);
            }
            totalBroken = !track.totalHolds(trial);
            tallyBroken = !track.talliesHold(trial);
        }
        if (total && tallies && totalBroken != tallyBroken && ignoringSome.isWorthTrying()) {
            int cost = follow(track, line, radius, totalBroken, tallyBroken) ? run(track, prices, trial) : NONE;
            if (cost == NONE || ignoringSome.record(track.countsHold(trial))) {
                return adopt(cost, line);
            }
        }
        return follow(track, line, radius, total, true) ? run(track, prices, line) : NONE;
    }

    private int adopt(int cost, byte[] line) {
        if (cost != NONE) {
            System.arraycopy(trial, 0, line, 0, line.length);
        }
        return cost;
    }

    /** Writes the cheapest line under the rules on runs and fixed days alone. Its cost bounds that of any valid line. */
    public int ignoringCounts(Track track, int[] prices, byte[] line) {
        corridor.ignore(track);
        marks.ignore();
        return run(track, prices, line);
    }

    /** Writes the cheapest line under every rule but the totals, and if asked, but the tallies too. */
    int ignoringTotal(Track track, int[] prices, byte[] line, boolean withTallies) {
        return follow(track, line, Corridor.FULL, false, withTallies) ? run(track, prices, line) : NONE;
    }

    /** Returns the exact least cost of a valid line, or {@link #NONE}. A count becomes a dimension only if it must. */
    public int least(Track track, int[] prices) {
        byte[] line = new byte[track.days()];
        int bound = ignoringCounts(track, prices, line);
        if (bound == NONE || track.countsHold(line)) {
            return bound;
        }
        boolean isLong = track.days() > LONG_HORIZON;
        if (isLong && reaches(track, prices, track.witness == null ? line : track.witness, bound)) {
            return bound;
        }
        if (track.tallies().length > 0) {
            int loose = isLong && !track.totalHolds(line)
                    ? TotalPrice.settle(this, track, prices, line, false)
                    : TotalPrice.OPEN;
            if (loose != TotalPrice.OPEN) {
                return loose;
            }
            bound = ignoringTotal(track, prices, line, true);
            if (bound == NONE || track.countsHold(line) || (isLong && reaches(track, prices, line, bound))) {
                return bound;
            }
        }
        int settled = TotalPrice.settle(this, track, prices, line, true);
        if (settled != TotalPrice.OPEN) {
            return settled;
        }
        return follow(track, line, Corridor.FULL, true, true) ? run(track, prices, null) : NONE;
    }

    /** Whether a valid line near the guide costs no more than a bound. Most do where few days have a price. */
    boolean reaches(Track track, int[] prices, byte[] guide, int bound) {
        int cost = NONE;
        for (int radius = FIRST_RADIUS; cost == NONE && radius <= WIDE_RADIUS; radius *= 2) {
            cost = follow(track, guide, radius, track.boundsTotal(), true) ? run(track, prices, null) : NONE;
        }
        return cost == bound;
    }

    public boolean hasLine(Track track) {
        return least(track, new int[track.days()]) != NONE;
    }

    /** Writes a line of the least cost, which is given. Returns false if the table for that would be too large. */
    public boolean cheapest(Track track, int[] prices, int least, byte[] line) {
        boolean found = find(track, prices, line);
        for (int radius = FIRST_RADIUS; found && Lines.cost(line, prices) > least; radius *= 4) {
            found = follow(track, line, radius, track.boundsTotal(), true)
                    && table.canKeep(track.days())
                    && run(track, prices, line) != NONE;
        }
        return found;
    }

    private boolean follow(Track track, byte[] guide, int radius, boolean withTotal, boolean withTallies) {
        if (!withTotal) {
            corridor.ignore(track);
        } else if (!corridor.follow(track, guide, radius)) {
            return false;
        }
        if (!withTallies) {
            marks.ignore();
            return true;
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
