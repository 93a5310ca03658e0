package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.HeapGuard;
import java.util.Arrays;

/**
 * The dynamic programme: for each boundary of a stretch, node, and pair of sums, the least cost of the positions that
 * follow. Both sums lie in one flat array for each node, so that the inner loop is one that the JIT turns into vector
 * instructions. It keeps its arrays between calls, and serves one thread.
 */
final class CostTable {
    /** Costs are never negative, and stop growing here. */
    static final int INFINITE = 1 << 30;

    /** The most that one price, arc or window costs, so that a sum of three does not overflow. */
    static final int LARGEST_STEP = 1 << 28;

    private static final int SHORT_VECTOR = 12;

    private int[][] vectors = new int[0][];
    private int[] moved = new int[0];
    private int[] firstVector = new int[0];
    private int[] scalars = new int[0];
    private boolean[] reachable = new boolean[0];
    private Dimension inner = Dimension.none(0);
    private Dimension outer = Dimension.none(0);
    private int stride;
    private int size;

    /** Roughly in nanoseconds. */
    long work;

    /** The entries of one node's array. Between two rows lies a gap, into which a sum that leaves its band falls. */
    static long size(Dimension inner, Dimension outer) {
        return outer.width == 1 ? inner.width : (long) (inner.width + inner.reach()) * outer.width;
    }

    void fill(Stretch stretch, Dimension newInner, Dimension newOuter, boolean strict) {
        inner = newInner;
        outer = newOuter;
        size = (int) size(inner, outer);
        stride = inner.width + inner.reach();
        allocate(stretch);
        markReachable(stretch);
        fillEnd(stretch, strict);
        int[] kinds = new int[stretch.model.values];
        for (int position = stretch.length - 1; position >= 0; position--) {
            fillLayer(stretch, position, kinds);
        }
    }

    /** The least cost from a node, with the sums at these places in their bands. */
    int cost(int boundary, int node, int innerPlace, int outerPlace) {
        if (innerPlace < 0 || innerPlace >= inner.width || outerPlace < 0 || outerPlace >= outer.width) {
            return INFINITE;
        }
        int vector = firstVector[boundary] + node;
        return size == 1
                ? scalars[vector]
                : scalars[vector] == INFINITE ? INFINITE : vectors[vector][outerPlace * stride + innerPlace];
    }

    private void allocate(Stretch stretch) {
        firstVector = new int[stretch.length + 2];
        for (int position = 0; position <= stretch.length; position++) {
            firstVector[position + 1] = firstVector[position]
                    + (position < stretch.length ? stretch.layer(position).nodes : stretch.endCost.length);
        }
        int count = firstVector[stretch.length + 1];
        if (scalars.length < count) {
            scalars = new int[count];
            reachable = new boolean[count];
        }
        Arrays.fill(scalars, 0, count, INFINITE);
        Arrays.fill(reachable, 0, count, false);
        // Longer arrays from earlier calls serve again, unless so many of them would fill the heap.
        if (size > 1 && (vectors.length < count || moved.length < size)) {
            boolean reuse = moved.length >= size && HeapGuard.allows(16L * count * moved.length);
            vectors = reuse ? Arrays.copyOf(vectors, count) : new int[count][];
            moved = new int[reuse ? moved.length : size + size / 4];
        }
    }

    private void markReachable(Stretch stretch) {
        if (stretch.start < 0 || firstVector[1] == 0) {
            return;
        }
        reachable[stretch.start] = true;
        int[] classOf = stretch.model.graph.classOf;
        for (int position = 0; position < stretch.length; position++) {
            Layer layer = stretch.layer(position);
            long classes = 0;
            for (int value = 0; value < classOf.length; value++) {
                classes |= (stretch.allowed[position] >>> value & 1) << classOf[value];
            }
            for (int node = 0; node < layer.nodes; node++) {
                for (long left = reachable[firstVector[position] + node] ? classes : 0; left != 0; left &= left - 1) {
                    int target = layer.target[node * layer.classes + Long.numberOfTrailingZeros(left)];
                    if (target != Layer.NO_ARC) {
                        reachable[firstVector[position + 1] + target] = true;
                    }
                }
            }
            work += 2L * layer.order.length + 100;
        }
    }

    /** With sums, a node's scalar only says whether its array is in use. */
    private int[] claim(int vector) {
        if (scalars[vector] == INFINITE) {
            scalars[vector] = 0;
            vectors[vector] = vectors[vector] == null ? new int[moved.length] : vectors[vector];
            Arrays.fill(vectors[vector], 0, size, INFINITE);
        }
        return vectors[vector];
    }

    private void fillEnd(Stretch stretch, boolean strict) {
        int[] ends = new int[size];
        Arrays.fill(ends, INFINITE);
        for (int row = 0; row < outer.width; row++) {
            long ofRow = outer.endCost(row, strict, stretch.prices);
            for (int place = 0; place < inner.width; place++) {
                ends[row * stride + place] =
                        (int) Math.min(INFINITE, ofRow + inner.endCost(place, strict, stretch.prices));
            }
        }
        for (int node = 0; node < stretch.endCost.length; node++) {
            int vector = firstVector[stretch.length] + node;
            if (stretch.endCost[node] < INFINITE && reachable[vector]) {
                if (size == 1) {
                    scalars[vector] = Math.min(INFINITE, ends[0] + stretch.endCost[node]);
                } else {
                    relax(claim(vector), ends, stretch.endCost[node], 0, size);
                }
            }
        }
    }

    private void fillLayer(Stretch stretch, int position, int[] cheapest) {
        Layer layer = stretch.layer(position);
        int[] starts = cheapestValues(stretch, position, layer.classes, cheapest);
        int values = stretch.model.values;
        int own = firstVector[position];
        int[] order = layer.order;
        for (int first = 0, end; first < order.length; first = end) {
            int arc = order[first];
            int kind = arc % layer.classes;
            boolean any = false;
            for (end = first;
                    end < order.length
                            && layer.target[order[end]] == layer.target[arc]
                            && order[end] % layer.classes == kind
                            && layer.weekend[order[end]] == layer.weekend[arc];
                    end++) {
                any |= reachable[own + order[end] / layer.classes];
            }
            int next = firstVector[position + 1] + layer.target[arc];
            if (!any || scalars[next] == INFINITE || starts[kind] == starts[kind + 1]) {
                continue;
            }
            int best = INFINITE;
            for (int index = starts[kind]; index < starts[kind + 1]; index++) {
                int value = cheapest[index];
                int across = inner.shift(position, value, layer.weekend[arc]);
                int down = outer.shift(position, value, layer.weekend[arc]);
                int price = stretch.cost[position * values + value];
                if (size == 1) {
                    best = across == 0 && down == 0 ? Math.min(best, scalars[next] + price) : best;
                } else if (down > -outer.width && down < outer.width) {
                    spread(stretch, layer, own, first, end, vectors[next], down * stride + across, price);
                }
            }
            for (int index = first; size == 1 && best < INFINITE && index < end; index++) {
                int vector = own + order[index] / layer.classes;
                scalars[vector] = Math.min(scalars[vector], best + stretch.prices.scaled(layer.cost[order[index]]));
            }
        }
        work += 4L * order.length;
        for (int vector = own; outer.width > 1 && vector < firstVector[position + 1]; vector++) {
            for (int gap = inner.width; scalars[vector] != INFINITE && gap < size; gap += stride) {
                Arrays.fill(vectors[vector], gap, gap + stride - inner.width, INFINITE);
            }
        }
    }

    /** Lists, class by class, the cheapest value for each way of moving the sums. Returns where each class starts. */
    private int[] cheapestValues(Stretch stretch, int position, int classes, int[] cheapest) {
        int[] starts = new int[classes + 1];
        int[] classOf = stretch.model.graph.classOf;
        int offset = position * classOf.length;
        int count = 0;
        for (int kind = 0; kind < classes; kind++) {
            for (long left = stretch.allowed[position]; left != 0; left &= left - 1) {
                int value = Long.numberOfTrailingZeros(left);
                if (classOf[value] != kind) {
                    continue;
                }
                int index = starts[kind];
                while (index < count
                        && (inner.shift(position, cheapest[index], 0) != inner.shift(position, value, 0)
                                || outer.shift(position, cheapest[index], 0) != outer.shift(position, value, 0))) {
                    index++;
                }
                if (index == count) {
                    cheapest[count++] = value;
                } else if (stretch.cost[offset + value] < stretch.cost[offset + cheapest[index]]) {
                    cheapest[index] = value;
                }
            }
            starts[kind + 1] = count;
        }
        return starts;
    }

    /** Takes one node's costs, moved by a shift of the sums, back along some arcs into it. */
    private void spread(Stretch stretch, Layer layer, int own, int first, int end, int[] next, int shift, int price) {
        int from = Math.max(0, -shift);
        int to = Math.min(size, size - shift);
        if (from >= to) {
            return;
        }
        // The JIT vectorises a loop only if both arrays have the same index.
        if (shift != 0) {
            System.arraycopy(next, from + shift, moved, from, to - from);
        }
        for (int index = first; index < end; index++) {
            int arc = layer.order[index];
            int vector = own + arc / layer.classes;
            if (reachable[vector]) {
                relax(
                        claim(vector),
                        shift == 0 ? next : moved,
                        price + stretch.prices.scaled(layer.cost[arc]),
                        from,
                        to);
                work += SHORT_VECTOR + (to - from) / 3;
            }
        }
    }

    private static void relax(int[] into, int[] source, int cost, int from, int to) {
        for (int index = from; index < to; index++) {
            into[index] = Math.min(into[index], source[index] + cost);
        }
    }
}
