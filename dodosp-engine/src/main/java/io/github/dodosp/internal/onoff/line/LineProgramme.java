package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.support.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Finds a worker's cheapest valid line, where a line costs the prices of its days on: a resource-constrained shortest
 * path, solved by dynamic programming in {@link RunTable}. An instance keeps its tables between calls and serves one
 * thread. No price may exceed {@link #priceLimit} in size.
 */
public final class LineProgramme {
    /** The cost where a worker has no valid line. */
    public static final int NONE = RunTable.NONE;

    private static final int FIRST_RADIUS = 2;
    private static final int WIDE_RADIUS = 16;

    /** Up to this many days, a band around a line is hardly smaller than the whole table. */
    private static final int LONG_HORIZON = 20;

    /**
     * A count of weekends changes more slowly than one of days, so a narrower band around the guide line will do for
     * it.
     */
    private static final int DAYS_PER_COUNTER_STEP = 4;

    private final TotalBand band = new TotalBand();
    private final CounterStates states = new CounterStates();
    private final RunTable table;
    private final HitRate ignoringAll = new HitRate();
    private final HitRate ignoringSome = new HitRate();
    private byte[] trial = new byte[0];

    public LineProgramme(Deadline deadline) {
        table = new RunTable(band, states, deadline);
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
    public boolean find(LineConstraints constraints, int[] prices, byte[] line) {
        boolean found = search(constraints, prices, line);
        if (found && constraints.witness == null) {
            constraints.witness = line.clone();
        }
        return found;
    }

    private boolean search(LineConstraints constraints, int[] prices, byte[] line) {
        if (ignoringCounts(constraints, prices, line) == NONE) {
            return false;
        }
        if (constraints.countsHold(line)) {
            return true;
        }
        for (int radius = FIRST_RADIUS; radius < constraints.days(); radius *= 2) {

            if (follow(constraints, line, radius, constraints.boundsTotal(), true)
                    && run(constraints, prices, line) != NONE) {
                return true;
            }
            if (radius == WIDE_RADIUS && !hasLine(constraints)) {
                return false;
            }
        }
        return follow(constraints, line, TotalBand.FULL, constraints.boundsTotal(), true)
                && run(constraints, prices, line) != NONE;
    }

    /**
     * Replaces a line by a valid one that is no dearer than any whose running counts stay within {@code radius} days of its
     * own, in time linear in the days. Returns the cost, or {@link #NONE} with the line unchanged, which cannot happen to a
     * valid one. Each count multiplies the table, so it first tries whether a line that ignores some keeps them anyway.
     */
    public int near(LineConstraints constraints, int[] prices, byte[] line, int radius) {
        boolean total = constraints.boundsTotal();
        boolean counters = constraints.counters().length > 0;
        if (trial.length != line.length) {
            trial = new byte[line.length];
        }
        boolean totalBroken = total;
        boolean counterBroken = counters && !total;
        if ((total || counters) && ignoringAll.isWorthTrying()) {
            int cost = ignoringCounts(constraints, prices, trial);
            if (cost == NONE || ignoringAll.record(constraints.countsHold(trial))) {
                return adopt(cost, line);
            }
            totalBroken = !constraints.totalHolds(trial);
            counterBroken = !constraints.countersHold(trial);
        }
        if (total && counters && totalBroken != counterBroken && ignoringSome.isWorthTrying()) {
            int cost = follow(constraints, line, radius, totalBroken, counterBroken)
                    ? run(constraints, prices, trial)
                    : NONE;
            if (cost == NONE || ignoringSome.record(constraints.countsHold(trial))) {
                return adopt(cost, line);
            }
        }
        return follow(constraints, line, radius, total, true) ? run(constraints, prices, line) : NONE;
    }

    private int adopt(int cost, byte[] line) {
        if (cost != NONE) {
            System.arraycopy(trial, 0, line, 0, line.length);
        }
        return cost;
    }

    /** Writes the cheapest line under the rules on runs and fixed days alone. Its cost bounds that of any valid line. */
    public int ignoringCounts(LineConstraints constraints, int[] prices, byte[] line) {
        band.ignore(constraints);
        states.ignore();
        return run(constraints, prices, line);
    }

    /** Writes the cheapest line under every rule but the totals, and if asked, but the counters too. */
    int ignoringTotal(LineConstraints constraints, int[] prices, byte[] line, boolean withCounters) {
        return follow(constraints, line, TotalBand.FULL, false, withCounters) ? run(constraints, prices, line) : NONE;
    }

    /**
     * Returns the exact least cost of a valid line, or {@link #NONE}. A count is added to the table only if the
     * cheapest line without it breaks it.
     */
    public int least(LineConstraints constraints, int[] prices) {
        byte[] line = new byte[constraints.days()];
        int bound = ignoringCounts(constraints, prices, line);
        if (bound == NONE || constraints.countsHold(line)) {
            return bound;
        }
        boolean isLong = constraints.days() > LONG_HORIZON;
        if (isLong && reaches(constraints, prices, constraints.witness == null ? line : constraints.witness, bound)) {
            return bound;
        }
        if (constraints.counters().length > 0) {
            int loose = isLong && !constraints.totalHolds(line)
                    ? TotalPrice.settle(this, constraints, prices, line, false)
                    : TotalPrice.OPEN;
            if (loose != TotalPrice.OPEN) {
                return loose;
            }
            bound = ignoringTotal(constraints, prices, line, true);
            if (bound == NONE
                    || constraints.countsHold(line)
                    || (isLong && reaches(constraints, prices, line, bound))) {
                return bound;
            }
        }
        int settled = TotalPrice.settle(this, constraints, prices, line, true);
        if (settled != TotalPrice.OPEN) {
            return settled;
        }
        return follow(constraints, line, TotalBand.FULL, true, true) ? run(constraints, prices, null) : NONE;
    }

    /** Whether a valid line near the guide costs no more than a bound. Most do where few days have a price. */
    boolean reaches(LineConstraints constraints, int[] prices, byte[] guide, int bound) {
        int cost = NONE;
        for (int radius = FIRST_RADIUS; cost == NONE && radius <= WIDE_RADIUS; radius *= 2) {
            cost = follow(constraints, guide, radius, constraints.boundsTotal(), true)
                    ? run(constraints, prices, null)
                    : NONE;
        }
        return cost == bound;
    }

    public boolean hasLine(LineConstraints constraints) {
        return least(constraints, new int[constraints.days()]) != NONE;
    }

    /** Writes a line of the least cost, which is given. Returns false if the table for that would be too large. */
    public boolean cheapest(LineConstraints constraints, int[] prices, int least, byte[] line) {
        boolean found = find(constraints, prices, line);
        for (int radius = FIRST_RADIUS; found && ByteLines.cost(line, prices) > least; radius *= 4) {
            found = follow(constraints, line, radius, constraints.boundsTotal(), true)
                    && table.canKeep(constraints.days())
                    && run(constraints, prices, line) != NONE;
        }
        return found;
    }

    private boolean follow(
            LineConstraints constraints, byte[] guide, int radius, boolean withTotal, boolean withCounters) {
        if (!withTotal) {
            band.ignore(constraints);
        } else if (!band.follow(constraints, guide, radius)) {
            return false;
        }
        if (!withCounters) {
            states.ignore();
            return true;
        }
        return states.follow(
                constraints,
                guide,
                radius >= constraints.days() ? radius : Math.max(1, radius / DAYS_PER_COUNTER_STEP));
    }

    private int run(LineConstraints constraints, int[] prices, byte @Nullable [] line) {
        int best = NONE;
        for (BoundaryRuns ends : constraints.ends()) {
            int cost = table.fill(constraints, ends, prices, line != null);
            if (cost < best) {
                best = cost;
                if (line != null) {
                    table.trace(constraints, ends, line);
                }
            }
        }
        return best;
    }
}
