package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import java.util.Arrays;

/**
 * The dynamic programme itself: the paper's flow graph with each run as one arc. A cell holds the least cost of the
 * days before a boundary, given the kind of the run that ends there, the state of the counters and the days on so far.
 *
 * <p>Time is days × run lengths × states × the band's width. A run without a maximum has one arc of its minimum length
 * and one that adds a day, so it costs no more than a short one. Nothing is allocated once the table has grown.
 */
final class RunTable {
    /** The cost of a cell that no line reaches. Costs of real lines stay within a quarter of it. */
    static final int NONE = 1 << 30;

    private static final int REACHED = NONE / 2;
    private static final long MOST_CELLS = 24L << 20;
    private static final long WORK_BETWEEN_CLOCK_READS = 1 << 20;
    private static final int WORK_PER_STATE = 6;
    private static final int WORK_PER_FILL = 300;

    private final Deadline deadline;
    private final TotalBand band;
    private final CounterStates states;
    private final RunArcs arcs = new RunArcs();

    /** A node is a boundary, a kind and a state of the counters. It has a cell for each total in the band. */
    private int[] cells = new int[0];

    private int[] firstNode = new int[0];
    private int[] spent = new int[0];
    private long work;
    private long nextClockRead;
    private int bestKind;
    private int bestTotal;

    RunTable(TotalBand band, CounterStates states, Deadline deadline) {
        this.band = band;
        this.states = states;
        this.deadline = deadline;
    }

    /** Whether the whole table fits in memory, which tracing a line back needs. */
    boolean canKeep(int days) {
        return 2.0 * (days + 1) * band.width * states.count <= MOST_CELLS;
    }

    /** Roughly the cells touched so far: a clock that runs the same on every machine. */
    long work() {
        return work;
    }

    /** Returns the least cost of a line in the band, or {@link #NONE}. Only a kept table can be traced. */
    int fill(LineConstraints constraints, BoundaryRuns ends, int[] prices, boolean keep) {
        int days = constraints.days();
        layOut(constraints, prices, keep);
        work += WORK_PER_FILL;
        long workPerArc = states.isEmpty() ? band.width + 2 : (long) states.count * (band.width + WORK_PER_STATE);
        for (int end = 1; end <= days; end++) {
            for (int kind = 0; kind < 2; kind++) {
                arcs.set(constraints.runs(kind), ends.side(kind), end, days);
                if (!states.isEmpty()) {
                    fillTallied(end, kind);
                } else if (band.unit == 0) {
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
            for (int total = band.low[days]; total <= band.high[days]; total++) {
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
    void trace(LineConstraints constraints, BoundaryRuns ends, byte[] line) {
        int end = constraints.days();
        int kind = bestKind;
        int total = bestTotal;
        int state = 0;
        while (end > 0) {
            arcs.set(constraints.runs(kind), ends.side(kind), end, constraints.days());
            int start = arcs.lastStart + 1;
            int earlier = -1;
            while (earlier < 0 && --start >= arcs.firstStart) {
                earlier = stateBefore(start, 1 - kind, end, kind, state, total);
            }
            boolean grown = false;
            if (earlier < 0) {
                earlier = arcs.grows ? stateBefore(end - 1, kind, end, kind, state, total) : -1;
                grown = earlier >= 0;
                start = grown ? end - 1 : 0;
            }
            for (int day = start; day < end; day++) {
                line[day] = (byte) kind;
            }
            total -= kind * band.unit * (end - start);
            kind = grown ? kind : 1 - kind;
            state = earlier;
            end = start;
        }
    }

    /** The counters' state at the start of an arc that accounts for a cell's cost, or -1 if this arc does not. */
    private int stateBefore(int start, int startKind, int end, int kind, int state, int total) {
        int cost = cell(end, kind, state, total) - kind * (spent[end] - spent[start]);
        int totalBefore = total - kind * band.unit * (end - start);
        int pairs = states.cross(start, end, kind, startKind != kind);
        for (int pair = 0; pair < pairs; pair++) {
            for (int next = 0; next < states.length; next++) {
                if (states.to[pair] + next * states.step == state
                        && cell(start, startKind, states.from[pair] + next, totalBefore) == cost) {
                    return states.from[pair] + next;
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
        int nodes = firstNode[end] + kind * states.count;
        Arrays.fill(cells, nodes * band.width, (nodes + states.count) * band.width, NONE);
        if (arcs.fromOrigin && states.cross(0, end, kind, true) > 0) {
            open(nodes + states.to[0], end, kind);
        }
        for (int start = arcs.firstStart; start <= arcs.lastStart; start++) {
            relaxStates(start, 1 - kind, end, kind);
        }
        if (arcs.grows) {
            relaxStates(end - 1, kind, end, kind);
        }
    }

    private void relaxStates(int start, int startKind, int end, int kind) {
        int pairs = states.cross(start, end, kind, startKind != kind);
        int sources = firstNode[start] + startKind * states.count;
        int targets = firstNode[end] + kind * states.count;
        for (int pair = 0; pair < pairs; pair++) {
            int from = sources + states.from[pair];
            int to = targets + states.to[pair];
            if (band.unit == 0) {
                relaxUncounted(from, to, kind * (spent[end] - spent[start]));
            } else {
                for (int next = 0; next < states.length; next++) {
                    relax(from + next, start, to + next * states.step, end, kind);
                }
            }
        }
    }

    private void relaxUncounted(int from, int to, int cost) {
        int[] table = cells;
        int length = states.length;
        if (states.step == 0) {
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
        int first = node * band.width;
        for (int index = first + band.high[end] - band.low[end]; index >= first; index--) {
            cells[index] = NONE;
        }
    }

    /** Enters the run that covers all the days before {@code end}. */
    private void open(int node, int end, int kind) {
        int total = kind * band.unit * end;
        if (band.low[end] <= total && total <= band.high[end]) {
            cells[node * band.width + total - band.low[end]] = kind * spent[end];
        }
    }

    private void relax(int from, int start, int to, int end, int kind) {
        int[] table = cells;
        int gain = kind * band.unit * (end - start);
        int cost = kind * (spent[end] - spent[start]);
        int source = from * band.width - band.low[start] - gain;
        int target = to * band.width - band.low[end];
        int last = Math.min(band.high[end], band.high[start] + gain);
        for (int total = Math.max(band.low[end], band.low[start] + gain); total <= last; total++) {
            table[target + total] = Math.min(table[target + total], table[source + total] + cost);
        }
    }

    private int cell(int end, int kind, int state, int total) {
        int node = firstNode[end] + kind * states.count + state;
        if (total < band.low[end] || total > band.high[end]) {
            return NONE;
        }
        return cells[node * band.width + total - band.low[end]];
    }

    /** A table that is not kept reuses the rows that no arc reaches back to. */
    private void layOut(LineConstraints constraints, int[] prices, boolean keep) {
        int days = constraints.days();
        int rows = keep ? days + 1 : Math.min(days, RunArcs.longest(constraints)) + 1;
        if (!canKeep(rows - 1)) {
            throw new OutOfBudget();
        }
        states.reserve();
        int nodes = 2 * rows * states.count;
        if (cells.length < nodes * band.width) {
            cells = new int[nodes * band.width];
        }

        if (firstNode.length <= days) {
            firstNode = new int[days + 1];
            spent = new int[days + 1];
        }
        int node = 0;
        for (int end = 1; end <= days; end++) {
            node += 2 * states.count;
            node = node == nodes ? 0 : node;
            firstNode[end] = node;
            spent[end] = spent[end - 1] + prices[end - 1];
        }
    }
}
