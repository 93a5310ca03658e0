package io.github.dodosp.internal.line;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import java.util.Arrays;

/**
 * The dynamic programme itself: the paper's flow graph with each run as one arc. A cell holds the least cost of the
 * days before a boundary, given the kind of the run that ends there, the mark of the tallies and the days on so far.
 *
 * <p>Time is days × run lengths × marks × the corridor's width. A run without a maximum has one arc of its minimum
 * length and one that adds a day, so it costs no more than a short one. Nothing is allocated once the table has grown.
 */
final class RunTable {
    /** The cost of a cell that no line reaches. Costs of real lines stay within a quarter of it. */
    static final int NONE = 1 << 30;

    private static final int REACHED = NONE / 2;
    private static final long MOST_CELLS = 24L << 20;
    private static final long WORK_BETWEEN_CLOCK_READS = 1 << 20;
    private static final int WORK_PER_MARK = 6;
    private static final int WORK_PER_FILL = 300;

    private final Deadline deadline;
    private final Corridor corridor;
    private final Marks marks;
    private final Arcs arcs = new Arcs();

    /** A node is a boundary, a kind and a mark. It has a cell for each total in the corridor. */
    private int[] cells = new int[0];

    private int[] firstNode = new int[0];
    private int[] spent = new int[0];
    private long work;
    private long nextClockRead;
    private int bestKind;
    private int bestTotal;

    RunTable(Corridor corridor, Marks marks, Deadline deadline) {
        this.corridor = corridor;
        this.marks = marks;
        this.deadline = deadline;
    }

    /** Whether the table for the present corridor and marks can be kept for tracing. */
    boolean canKeep(int days) {
        return 2.0 * (days + 1) * corridor.width * marks.count <= MOST_CELLS;
    }

    /** Roughly the cells touched so far: a clock that runs the same on every machine. */
    long work() {
        return work;
    }

    /** Returns the least cost of a line in the corridor, or {@link #NONE}. Only a kept table can be traced. */
    int fill(Track track, Ends ends, int[] prices, boolean keep) {
        int days = track.days();
        layOut(track, prices, keep);
        work += WORK_PER_FILL;
        long workPerArc = marks.isEmpty() ? corridor.width + 2 : (long) marks.count * (corridor.width + WORK_PER_MARK);
        for (int end = 1; end <= days; end++) {
            for (int kind = 0; kind < 2; kind++) {
                arcs.set(track.runs(kind), ends.side(kind), end, days);
                if (!marks.isEmpty()) {
                    fillTallied(end, kind);
                } else if (corridor.unit == 0) {
                    fillPlain(end, kind);
                } else {
                    fillCounted(end, kind);
                }
                work += (Math.max(0, arcs.lastStart - arcs.firstStart) + 2L) * workPerArc;
            }
            if (work >= nextClockRead) {
                nextClockRead = work + WORK_BETWEEN_CLOCK_READS;
                deadline.check();
            }
        }
        int best = REACHED;
        for (int kind = 0; kind < 2; kind++) {
            for (int total = corridor.low[days]; total <= corridor.high[days]; total++) {
                int cost = cell(days, kind, 0, total);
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
        int end = track.days();
        int kind = bestKind;
        int total = bestTotal;
        int mark = 0;
        while (end > 0) {
            arcs.set(track.runs(kind), ends.side(kind), end, track.days());
            int start = arcs.lastStart + 1;
            int earlier = -1;
            while (earlier < 0 && --start >= arcs.firstStart) {
                earlier = markBefore(start, 1 - kind, end, kind, mark, total);
            }
            boolean grown = false;
            if (earlier < 0) {
                earlier = arcs.grows ? markBefore(end - 1, kind, end, kind, mark, total) : -1;
                grown = earlier >= 0;
                start = grown ? end - 1 : 0;
            }
            for (int day = start; day < end; day++) {
                line[day] = (byte) kind;
            }
            total -= kind * corridor.unit * (end - start);
            kind = grown ? kind : 1 - kind;
            mark = earlier;
            end = start;
        }
    }

    /** The mark at the start of an arc that accounts for a cell's cost, or -1 if this arc does not. */
    private int markBefore(int start, int startKind, int end, int kind, int mark, int total) {
        int cost = cell(end, kind, mark, total) - kind * (spent[end] - spent[start]);
        int totalBefore = total - kind * corridor.unit * (end - start);
        int pairs = marks.cross(start, end, kind, startKind != kind);
        for (int pair = 0; pair < pairs; pair++) {
            for (int next = 0; next < marks.length; next++) {
                if (marks.to[pair] + next * marks.step == mark
                        && cell(start, startKind, marks.from[pair] + next, totalBefore) == cost) {
                    return marks.from[pair] + next;
                }
            }
        }
        return -1;
    }

    private void fillPlain(int end, int kind) {
        int best = arcs.fromOrigin ? 0 : NONE;
        for (int start = arcs.firstStart; start <= arcs.lastStart; start++) {
            best = Math.min(best, cells[firstNode[start] + 1 - kind] - kind * spent[start]);
        }
        if (arcs.grows) {
            best = Math.min(best, cells[firstNode[end - 1] + kind] - kind * spent[end - 1]);
        }
        cells[firstNode[end] + kind] = best + kind * spent[end];
    }

    private void fillCounted(int end, int kind) {
        int node = firstNode[end] + kind;
        clear(node, end);
        if (arcs.fromOrigin) {
            open(node, end, kind);
        }
        for (int start = arcs.firstStart; start <= arcs.lastStart; start++) {
            relax(firstNode[start] + 1 - kind, start, node, end, kind);
        }
        if (arcs.grows) {
            relax(firstNode[end - 1] + kind, end - 1, node, end, kind);
        }
    }

    private void fillTallied(int end, int kind) {
        int nodes = firstNode[end] + kind * marks.count;
        Arrays.fill(cells, nodes * corridor.width, (nodes + marks.count) * corridor.width, NONE);
        if (arcs.fromOrigin && marks.cross(0, end, kind, true) > 0) {
            open(nodes + marks.to[0], end, kind);
        }
        for (int start = arcs.firstStart; start <= arcs.lastStart; start++) {
            relaxMarks(start, 1 - kind, end, kind);
        }
        if (arcs.grows) {
            relaxMarks(end - 1, kind, end, kind);
        }
    }

    private void relaxMarks(int start, int startKind, int end, int kind) {
        int pairs = marks.cross(start, end, kind, startKind != kind);
        int sources = firstNode[start] + startKind * marks.count;
        int targets = firstNode[end] + kind * marks.count;
        for (int pair = 0; pair < pairs; pair++) {
            int from = sources + marks.from[pair];
            int to = targets + marks.to[pair];
            if (corridor.unit == 0) {
                relaxUncounted(from, to, kind * (spent[end] - spent[start]));
            } else {
                for (int next = 0; next < marks.length; next++) {
                    relax(from + next, start, to + next * marks.step, end, kind);
                }
            }
        }
    }

    private void relaxUncounted(int from, int to, int cost) {
        int[] table = cells;
        int length = marks.length;
        if (marks.step == 0) {
            for (int next = 0; next < length; next++) {
                table[to] = Math.min(table[to], table[from + next] + cost);
            }
        } else {
            for (int next = 0; next < length; next++) {
                table[to + next] = Math.min(table[to + next], table[from + next] + cost);
            }
        }
    }

    private void clear(int node, int end) {
        int first = node * corridor.width;
        for (int index = first + corridor.high[end] - corridor.low[end]; index >= first; index--) {
            cells[index] = NONE;
        }
    }

    /** Enters the run that covers all the days before {@code end}. */
    private void open(int node, int end, int kind) {
        int total = kind * corridor.unit * end;
        if (corridor.low[end] <= total && total <= corridor.high[end]) {
            cells[node * corridor.width + total - corridor.low[end]] = kind * spent[end];
        }
    }

    private void relax(int from, int start, int to, int end, int kind) {
        int[] table = cells;
        int gain = kind * corridor.unit * (end - start);
        int cost = kind * (spent[end] - spent[start]);
        int source = from * corridor.width - corridor.low[start] - gain;
        int target = to * corridor.width - corridor.low[end];
        int last = Math.min(corridor.high[end], corridor.high[start] + gain);
        for (int total = Math.max(corridor.low[end], corridor.low[start] + gain); total <= last; total++) {
            table[target + total] = Math.min(table[target + total], table[source + total] + cost);
        }
    }

    private int cell(int end, int kind, int mark, int total) {
        int node = firstNode[end] + kind * marks.count + mark;
        if (total < corridor.low[end] || total > corridor.high[end]) {
            return NONE;
        }
        return cells[node * corridor.width + total - corridor.low[end]];
    }

    /** A table that is not kept reuses the rows that no arc reaches back to. */
    private void layOut(Track track, int[] prices, boolean keep) {
        int days = track.days();
        int rows = keep ? days + 1 : Math.min(days, Arcs.longest(track)) + 1;
        if (!canKeep(rows - 1)) {
            throw new OutOfBudget();
        }
        marks.reserve();
        int nodes = 2 * rows * marks.count;
        if (cells.length < nodes * corridor.width) {
            cells = new int[nodes * corridor.width];
        }

        if (firstNode.length <= days) {
            firstNode = new int[days + 1];
            spent = new int[days + 1];
        }
        int node = 0;
        for (int end = 1; end <= days; end++) {
            node += 2 * marks.count;
            node = node == nodes ? 0 : node;
            firstNode[end] = node;
            spent[end] = spent[end - 1] + prices[end - 1];
        }
    }
}
