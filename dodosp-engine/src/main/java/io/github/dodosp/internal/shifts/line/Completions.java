package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.HeapGuard;
import java.util.Arrays;

/** What the shortest path from a node adds to the resources. It is worked out only for the nodes that a search asks about. */
final class Completions {
    /** At {@code entry * registers + register}, for the resources that are open before the node. */
    int[] sums = new int[0];

    /** By entry: the excess of the resources that open later, and what a search expects to pay for them. */
    long[] excess = new long[64];

    long[] expected = new long[64];

    private final CostToGo costs;
    private int[] entryOf = new int[0];
    private int[] nodeOf = new int[64];
    private int[] pending = new int[0];
    private int entries;

    Completions(CostToGo costs) {
        this.costs = costs;
    }

    /** Forgets all. Entry 0 stands for the end. */
    void reset(Segment segment) {
        if (entryOf.length < segment.firstNode[segment.length + 1]) {
            entryOf = new int[segment.firstNode[segment.length + 1]];
        }
        if (pending.length < 2 * segment.length) {
            pending = new int[2 * segment.length];
        }
        if (sums.length < nodeOf.length * segment.resources.registers) {
            sums = new int[nodeOf.length * segment.resources.registers];
        }
        entries = 1;
        nodeOf[0] = -1;
    }

    /** The entry of a node that has a path. */
    int of(Segment segment, int boundary, int first) {
        int position = boundary;
        int node = first;
        int entry = 0;
        for (; position < segment.length; position++) {
            int number = segment.firstNode[position] + node;
            if (entryOf[number] < entries && nodeOf[entryOf[number]] == number) {
                entry = entryOf[number];
                break;
            }
            Layer layer = segment.layers[position];
            int value = costs.bestValue(segment, position, node);
            int arc = node * layer.classes + segment.model.graph.classOf[value];
            pending[2 * position] = number;
            pending[2 * position + 1] = value * ArcGroups.FLAGS + layer.weekend[arc];
            node = layer.target[arc];
        }
        while (--position >= boundary) {
            entry = add(segment.resources, position, entry);
        }
        return entry;
    }

    private int add(Resources resources, int position, int next) {
        int registers = resources.registers;
        if (entries == nodeOf.length) {
            HeapGuard.require(2L * entries * (20 + 4 * registers));
            nodeOf = Arrays.copyOf(nodeOf, 2 * entries);
            excess = Arrays.copyOf(excess, 2 * entries);
            expected = Arrays.copyOf(expected, 2 * entries);
            sums = Arrays.copyOf(sums, 2 * entries * registers);
        }
        int entry = entries++;
        nodeOf[entry] = pending[2 * position];
        entryOf[nodeOf[entry]] = entry;
        long all = excess[next];
        long likely = expected[next];
        for (Resource resource : resources.open[position]) {
            int sum = resource.amount(position, pending[2 * position + 1])
                    + (resource.last > position ? sums[next * registers + resource.register] : 0);
            sums[entry * registers + resource.register] = sum;
            if (resource.first == position) {
                long own = resource.excess(sum);
                all = Math.min(Resource.BROKEN, all + own);
                likely += Math.min(own, resource.detour * Math.abs(resource.deviation(sum)));
            }
        }
        excess[entry] = all;
        expected[entry] = likely;
        costs.work += 8 + 3L * resources.open[position].length;
        return entry;
    }
}
