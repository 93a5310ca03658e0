package io.github.dodosp.internal.line;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.model.Range;

/**
 * The dynamic programme itself: the paper's flow graph with each run as one arc. A cell holds the least cost of the
 * days before a boundary, given the kind of the run that ends there and the days on so far.
 *
 * <p>Time is days × run lengths × the corridor's width. A run without a maximum has one arc of its minimum length and
 * one that adds a day, so it costs no more than a short one. Nothing is allocated once the table has grown.
 */
final class RunTable {
    /** The cost of a cell that no line reaches. Costs of real lines stay within a quarter of it. */
    static final int NONE = 1 << 30;

    private static final int REACHED = NONE / 2;
    private static final long MOST_CELLS = 24L << 20;
    private static final long WORK_BETWEEN_CLOCK_READS = 1 << 20;

    private final Deadline deadline;
    private final Corridor corridor;
    private int[] cells = new int[0];
    private int[] row = new int[0];
    private int[] spent = new int[0];
    private long work;
    private long nextClockRead;

    // The arcs into the node last passed to arcsInto.
    private int firstStart;
    private int lastStart;
    private boolean fromOrigin;
    private boolean grows;

    private int bestKind;
    private int bestTotal;

    RunTable(Corridor corridor, Deadline deadline) {
        this.corridor = corridor;
        this.deadline = deadline;
    }

    static boolean canKeep(int days, long width) {
        return 2L * (days + 1) * width <= MOST_CELLS;
    }

    /** Roughly the cells touched so far: a clock that runs the same on every machine. */
    long work() {
        return work;
    }

    /** Returns the least cost of a line in the corridor, or {@link #NONE}. Only a kept table can be traced. */
    int fill(Track track, Ends ends, int[] prices, boolean keep) {
        int days = track.days();
        layOut(track, prices, keep);
        int width = corridor.width;
        for (int end = 1; end <= days; end++) {
            for (int kind = 0; kind < 2; kind++) {
                arcsInto(track.runs(kind), ends.side(kind), end, days);
                if (corridor.unit == 0) {
                    fillPlain(end, kind);
                } else {
                    fillCounted(end, kind);
                }
                work += (Math.max(0, lastStart - firstStart) + 2L) * (width + 2);
            }
            if (work >= nextClockRead) {
                nextClockRead = work + WORK_BETWEEN_CLOCK_READS;
                deadline.check();
            }
        }
        int best = REACHED;
        for (int kind = 0; kind < 2; kind++) {
            for (int total = corridor.low[days]; total <= corridor.high[days]; total++) {
                int cost = cell(days, kind, total);
                if (cost < best) {
                    best = cost;
                    bestKind = kind;
                    bestTotal = total;
                }
            }
        }
        return best < REACHED ? best : NONE;
    }

    /** Writes the line whose cost {@link #fill} has just returned. */
    void trace(Track track, Ends ends, byte[] line) {
        int days = track.days();
        int end = days;
        int kind = bestKind;
        int total = bestTotal;
        while (end > 0) {
            arcsInto(track.runs(kind), ends.side(kind), end, days);
            int rest = cell(end, kind, total) - kind * spent[end];
            int unit = kind * corridor.unit;
            int start = lastStart;
            while (start >= firstStart
                    && cell(start, 1 - kind, total - unit * (end - start)) - kind * spent[start] != rest) {
                start--;
            }
            boolean grown = false;
            if (start < firstStart) {
                grown = grows && cell(end - 1, kind, total - unit) - kind * spent[end - 1] == rest;
                start = grown ? end - 1 : 0;
            }
            for (int day = start; day < end; day++) {
                line[day] = (byte) kind;
            }
            total -= unit * (end - start);
            kind = grown ? kind : 1 - kind;
            end = start;
        }
    }

    /** Finds the runs of one kind that can end at a boundary. */
    private void arcsInto(Runs runs, Ends.Side side, int end, int days) {
        int earliest = runs.earliest(end);
        int shortest = runs.min();
        boolean endless = runs.endless();
        if (end < days) {
            fromOrigin = earliest == 0 && side.firstMin() <= end && end <= side.firstMax();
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

    private void fillPlain(int end, int kind) {
        int best = fromOrigin ? 0 : NONE;
        for (int start = firstStart; start <= lastStart; start++) {
            best = Math.min(best, cells[row[start] + 1 - kind] - kind * spent[start]);
        }
        if (grows) {
            best = Math.min(best, cells[row[end - 1] + kind] - kind * spent[end - 1]);
        }
        cells[row[end] + kind] = best + kind * spent[end];
    }

    private void fillCounted(int end, int kind) {
        int[] table = cells;
        int width = corridor.width;
        int low = corridor.low[end];
        int high = corridor.high[end];
        int target = row[end] + kind * width - low;
        for (int total = low; total <= high; total++) {
            table[target + total] = NONE;
        }
        if (fromOrigin && low <= kind * end && kind * end <= high) {
            table[target + kind * end] = kind * spent[end];
        }
        for (int start = firstStart; start <= lastStart; start++) {
            relax(start, 1 - kind, end, kind, target);
        }
        if (grows) {
            relax(end - 1, kind, end, kind, target);
        }
    }

    private void relax(int start, int startKind, int end, int kind, int target) {
        int[] table = cells;
        int gain = kind * (end - start);
        int cost = kind * (spent[end] - spent[start]);
        int source = row[start] + startKind * corridor.width - corridor.low[start] - gain;
        int last = Math.min(corridor.high[end], corridor.high[start] + gain);
        for (int total = Math.max(corridor.low[end], corridor.low[start] + gain); total <= last; total++) {
            table[target + total] = Math.min(table[target + total], table[source + total] + cost);
        }
    }

    private int cell(int end, int kind, int total) {
        if (total < corridor.low[end] || total > corridor.high[end]) {
            return NONE;
        }
        return cells[row[end] + kind * corridor.width + total - corridor.low[end]];
    }

    /** A table that is not kept reuses the rows that no arc reaches back to. */
    private void layOut(Track track, int[] prices, boolean keep) {
        int days = track.days();
        int rows = keep ? days + 1 : Math.min(days, longestArc(track)) + 1;
        long size = 2L * rows * corridor.width;
        if (size > MOST_CELLS) {
            throw new OutOfBudget();
        }
        if (cells.length < size) {
            cells = new int[(int) size];
        }
        if (row.length <= days) {
            row = new int[days + 1];
            spent = new int[days + 1];
        }
        int offset = 0;
        for (int end = 1; end <= days; end++) {
            offset += 2 * corridor.width;
            offset = offset == size ? 0 : offset;
            row[end] = offset;
            spent[end] = spent[end - 1] + prices[end - 1];
        }
    }

    private static int longestArc(Track track) {
        int longest = 1;
        for (int kind = 0; kind < 2; kind++) {
            Runs runs = track.runs(kind);
            longest = Math.max(longest, runs.min());
            for (int end = 1; end <= track.days() && !runs.endless(); end++) {
                longest = Math.max(longest, end - runs.earliest(end));
            }
        }
        return longest;
    }
}
