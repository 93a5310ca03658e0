package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Window;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a line that one search may change, with what the rest of the line asks of them. */
final class Stretch {
    /** A ring this short is searched whole, from a node back to the same. */
    static final int SHORT_RING = 35;

    private static final int NO_PATH = 1 << 25;
    private static final int MOST_FOLLOWED = 400;

    final LineModel model;
    final Prices prices;
    final @Nullable WorkLine line;
    final int from;
    final int length;
    final int start;

    /** For each position, the values that it may have. */
    final long[] allowed;

    /** At {@code position * values + value}: the price with the cell's own cost, less the position's least. */
    final int[] cost;

    /** The sum of those least prices. */
    final long base;

    /** For each node after the last position, what the rest of the line then costs. */
    final int[] endCost;

    final List<OpenWindow> windows = new ArrayList<>();

    /**
     * @param line null if all cells are open
     * @param ringStart for a whole ring, the node at which it starts and ends; or -1
     */
    Stretch(LineModel model, @Nullable WorkLine line, int from, int open, int ringStart, Prices prices) {
        this.model = model;
        this.line = line;
        this.from = from;
        this.prices = prices;
        int count = open;
        // A weekend is counted on its last day, so the stretch takes that day in, as it stands.
        while (count < model.length
                && (model.wraps || from + count < model.length)
                && model.midWeekend.get((from + count - 1) % model.days)) {
            count++;
        }
        length = count;
        start = ringStart >= 0 ? ringStart : line == null ? model.graph.start : line.path[from];
        allowed = new long[length];
        cost = new int[length * model.values];
        long least = 0;
        for (int position = 0; position < length; position++) {
            least += price(position, position < open || line == null ? -1L : 1L << line.cells[cell(position)]);
        }
        base = least;
        endCost = ends(ringStart);
        for (int index = 0; index < model.counts.size(); index++) {
            open(index);
        }
    }

    int cell(int position) {
        return from + position < model.length ? from + position : from + position - model.length;
    }

    Layer layer(int position) {
        return model.layer(cell(position));
    }

    private long price(int position, long only) {
        int day = cell(position) % model.days;
        int values = model.values;
        long least = Long.MAX_VALUE;
        long open = model.allowed[day] & only;
        for (int value = 0; value < values; value++) {
            if (prices.table[day * values + value] == Prices.BARRED) {
                open &= ~(1L << value);
            } else if (Kind.has(open, value)) {
                least = Math.min(least, whole(day * values + value));
            }
        }
        for (int value = 0; value < values; value++) {
            cost[position * values + value] = Kind.has(open, value)
                    ? (int) Math.min(CostTable.LARGEST_STEP, whole(day * values + value) - least)
                    : CostTable.INFINITE;
        }
        allowed[position] = open;
        return open == 0 ? 0 : least;
    }

    private long whole(int index) {
        return (long) prices.table[index] + prices.scaled(model.cellCost[index]);
    }

    private int[] ends(int ringStart) {
        boolean atEnd = !model.wraps && from + length == model.length;
        int[] ends = new int[atEnd ? model.graph.endCost.length : model.layer((from + length) % model.length).nodes];
        for (int node = 0; node < ends.length; node++) {
            ends[node] = ringStart >= 0
                    ? (node == ringStart ? 0 : CostTable.INFINITE)
                    : line == null || atEnd ? end(node) : follow(line, node);
        }
        int least = Arrays.stream(ends).min().orElse(0);
        for (int node = 0; node < ends.length && least < 0; node++) {
            ends[node] -= ends[node] == CostTable.INFINITE ? 0 : least;
        }
        return ends;
    }

    private int end(int node) {
        return model.wraps
                ? 0
                : model.graph.endCost[node] == LineGraph.NO_END
                        ? CostTable.INFINITE
                        : prices.scaled(model.graph.endCost[node]);
    }

    /** How much more the following cells cost from this node than they do now. The two paths soon meet. */
    private int follow(WorkLine line, int first) {
        int node = first;
        long more = 0;
        int steps = model.wraps ? Math.min(MOST_FOLLOWED, model.length - length) : model.length - from - length;
        int cell = (from + length) % model.length;
        for (int step = 0; step < steps && node != line.path[cell]; step++) {
            Layer layer = model.layer(cell);
            int kind = model.graph.classOf[line.cells[cell]];
            int arc = node * layer.classes + kind;
            int old = line.path[cell] * layer.classes + kind;
            if (layer.target[arc] == Layer.NO_ARC && !model.wraps) {
                return CostTable.INFINITE;
            }
            more += (layer.target[arc] == Layer.NO_ARC ? NO_PATH : prices.scaled(layer.cost[arc]))
                    - (layer.target[old] == Layer.NO_ARC ? NO_PATH : prices.scaled(layer.cost[old]));
            cell = model.wraps && cell + 1 == model.length ? 0 : cell + 1;
            node = layer.target[arc] == Layer.NO_ARC ? model.graph.neutral[cell % model.days] : layer.target[arc];
        }
        if (!model.wraps && node != line.path[cell]) {
            if (end(node) == CostTable.INFINITE) {
                return CostTable.INFINITE;
            }
            more += end(node) - end(line.path[cell]);
        }
        return (int) Math.max(-CostTable.LARGEST_STEP / 2, Math.min(CostTable.LARGEST_STEP / 2, more));
    }

    private void open(int index) {
        SideCount count = model.counts.get(index);
        for (Window window : count.windows) {
            // Off a ring a window has its own few positions, so that a long stretch costs no more for each.
            int lowest = model.wraps ? 0 : Math.max(0, window.first() - from);
            int positions = (model.wraps ? length : Math.min(length, window.end() - from)) - lowest;
            if (positions <= 0) {
                continue;
            }
            byte[] times = null;
            long fixed = window.carried() + (line == null ? 0 : line.sum(index, window.first(), window.end()));
            for (int offset = from - (model.wraps ? model.length : 0);
                    offset < window.end() && (model.wraps || offset == from);
                    offset += model.length) {
                int first = Math.max(window.first(), offset);
                int end = Math.min(window.end(), offset + length);
                for (int cell = first; cell < end; cell++) {
                    times = times == null ? new byte[positions] : times;
                    times[cell - offset - lowest] = (byte) Math.min(
                            Byte.MAX_VALUE,
                            times[cell - offset - lowest] + (count.amounts.days.contains(cell % model.days) ? 1 : 0));
                }
                fixed -= line == null || first >= end ? 0 : line.sum(index, first, end);
            }
            OpenWindow open =
                    times == null ? null : new OpenWindow(count, index, window, fixed, lowest, times, allowed);
            if (open != null && open.binds()) {
                windows.add(open);
                HeapGuard.require(8L * length * windows.size());
            }
        }
    }
}
