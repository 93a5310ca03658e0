package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.HeapGuard;
import java.util.Arrays;

/**
 * The shortest path from each node of a segment to its end, with the resources priced by their multipliers and not counted.
 * It keeps its arrays between calls, and serves one thread.
 */
final class CostToGo {
    /** Stands for the end node of a ring that may end anywhere. */
    static final int ANY_END = -1;

    /** A cost from here on means that there is no path. */
    static final long UNREACHABLE = 1L << 59;

    private static final long INFINITE = 1L << 60;

    /** At {@code position * values + value}: the price, the cell's own cost and the multipliers. */
    long[] cellPrice = new long[0];

    /** At {@code position * FLAGS + flags}: the multipliers on weekends. */
    long[] flagPrice = new long[0];

    /** By node. */
    long[] least = new long[0];

    /** What the multipliers charge too much. */
    long refund;

    long scale;

    /** Roughly in nanoseconds. */
    long work;

    /** At {@code position * classes + class}: the cheapest value of the class, and its price. */
    private byte[] classValue = new byte[0];

    private long[] classPrice = new long[0];

    /** @param end for a ring, the node at which it must end, or {@link #ANY_END} */
    void fill(Segment segment, long[] prices, long newScale, int end) {
        scale = newScale;
        int nodes = segment.firstNode[segment.length + 1];
        int classes = segment.model.graph.classes();
        if (least.length < nodes) {
            HeapGuard.require(8L * nodes);
            least = new long[nodes];
        }
        if (cellPrice.length < segment.length * segment.model.values) {
            cellPrice = new long[segment.length * segment.model.values];
            flagPrice = new long[segment.length * ArcGroups.FLAGS];
            classValue = new byte[cellPrice.length];
            classPrice = new long[cellPrice.length];
        }
        price(segment, prices);
        Arrays.fill(least, 0, nodes, INFINITE);
        for (int node = 0; node < segment.endCost.length; node++) {
            if (segment.ring ? end == ANY_END || end == node : segment.endCost[node] != Segment.INVALID) {
                least[segment.firstNode[segment.length] + node] = scale * segment.endCost[node];
            }
        }
        for (int position = segment.length - 1; position >= 0; position--) {
            chooseValues(segment, position, classes);
            ArcGroups arcs = segment.layers[position].groups();
            for (int group = 0; group < arcs.key.length; group++) {
                long price = classPrice[position * classes + arcs.key[group] / ArcGroups.FLAGS];
                if (price != INFINITE) {
                    relax(
                            arcs,
                            group,
                            price + flagPrice[position * ArcGroups.FLAGS + arcs.key[group] % ArcGroups.FLAGS],
                            segment.firstNode[position],
                            segment.firstNode[position + 1]);
                }
            }
        }
        work += 100 + nodes / 4 + (long) segment.length * (10 + 3 * segment.model.values);
    }

    private void relax(ArcGroups arcs, int group, long price, int own, int next) {
        long[] costs = least;
        long factor = scale;
        int end = arcs.first[group + 1];
        for (int arc = arcs.first[group]; arc < end; arc++) {
            int node = own + arcs.source[arc];
            long gain = costs[next + arcs.target[arc]] + price + factor * arcs.cost[arc] - costs[node];
            // The minimum without a branch, which would be mispredicted.
            costs[node] += gain & gain >> 63;
        }
        work += 5 + end - arcs.first[group];
    }

    private void price(Segment segment, long[] prices) {
        int values = segment.model.values;
        long[] own = segment.model.cellCost;
        for (int position = 0; position < segment.length; position++) {
            int day = segment.day[position] * values;
            for (long left = segment.allowed[position]; left != 0; left &= left - 1) {
                int value = Long.numberOfTrailingZeros(left);
                cellPrice[position * values + value] = prices[position * values + value] + scale * own[day + value];
            }
        }
        Arrays.fill(flagPrice, 0, segment.length * ArcGroups.FLAGS, 0);
        refund = 0;
        for (Resource[] resources : new Resource[][] {segment.resources.linear, segment.resources.counted}) {
            for (Resource resource : resources) {
                resource.price(resource.multiplier, scale, segment.resources.limit);
                refund += resource.refund();
                if (resource.multiplier != 0) {
                    charge(resource, values);
                }
            }
        }
    }

    private void charge(Resource resource, int values) {
        Amounts amounts = resource.count.amounts;
        boolean weekends = amounts.countsWeekends();
        long[] into = weekends ? flagPrice : cellPrice;
        int stride = weekends ? ArcGroups.FLAGS : values;
        for (int key : amounts.adding) {
            long price = resource.multiplier * resource.amounts[weekends ? key : key * ArcGroups.FLAGS];
            for (int index = 0; index < resource.times.length; index++) {
                into[(resource.first + index) * stride + key] += price * resource.times[index];
            }
        }
        work += (long) amounts.adding.length * resource.times.length;
    }

    private void chooseValues(Segment segment, int position, int classes) {
        int[] classOf = segment.model.graph.classOf;
        for (int kind = 0; kind < classes; kind++) {
            classPrice[position * classes + kind] = INFINITE;
        }
        for (long left = segment.allowed[position]; left != 0; left &= left - 1) {
            int value = Long.numberOfTrailingZeros(left);
            long price = cellPrice[position * classOf.length + value];
            int place = position * classes + classOf[value];
            if (price < classPrice[place]) {
                classPrice[place] = price;
                classValue[place] = (byte) value;
            }
        }
    }

    /** No path from a first node costs less, whatever its resources come to. */
    long bound(int start) {
        return least[start] >= UNREACHABLE ? UNREACHABLE : least[start] - refund;
    }

    /** The value with which the shortest path from a node starts. There must be a path. */
    int bestValue(Segment segment, int position, int node) {
        Layer layer = segment.layers[position];
        long wanted = least[segment.firstNode[position] + node];
        int next = segment.firstNode[position + 1];
        for (int kind = 0; kind < layer.classes; kind++) {
            int arc = node * layer.classes + kind;
            if (layer.target[arc] != Layer.NO_ARC
                    && wanted
                            == classPrice[position * layer.classes + kind]
                                    + flagPrice[position * ArcGroups.FLAGS + layer.weekend[arc]]
                                    + scale * layer.cost[arc]
                                    + least[next + layer.target[arc]]) {
                work += 8 + 2 * kind;
                return classValue[position * layer.classes + kind];
            }
        }
        throw new IllegalStateException("no arc has a node's least cost");
    }

    /** Writes the shortest path from a node into the cells from its position on, and returns the node at its end. */
    int follow(Segment segment, int from, int first, byte[] cells) {
        int node = first;
        for (int position = from; position < segment.length; position++) {
            Layer layer = segment.layers[position];
            cells[position] = (byte) bestValue(segment, position, node);
            node = layer.target[node * layer.classes + segment.model.graph.classOf[cells[position]]];
        }
        return node;
    }
}
