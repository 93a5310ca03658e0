package io.github.dodosp.internal.shifts.line;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some cells in a row of one line, as a resource-constrained shortest path problem. The rest of the line stays as it is. It
 * keeps its multipliers from one search to the next, and serves one thread at a time.
 */
public final class Segment {
    /** The cost of cells that break a hard rule. */
    public static final long INVALID = Long.MAX_VALUE;

    public final LineModel model;
    public final int from;
    public final int length;

    /** For each position, the values that it may have. The owner may take some away. */
    public final long[] allowed;

    /** For each position. */
    public final int[] day;

    /** Whether it is a whole line that goes round, and so may start at any node at which it also ends. */
    final boolean ring;

    final int start;
    final Layer[] layers;

    /** For each boundary, the number of its first node among all the segment's; and then the number of nodes. */
    final int[] firstNode;

    /** For each node after the last position, what the rest of the line then costs, or {@link #INVALID}. */
    final long[] endCost;

    final Resources resources;
    final Bundle bundle;

    private Segment(LineModel model, @Nullable WorkLine line, int from, int length, int room, long[] allowed) {
        this.model = model;
        this.from = from;
        this.length = length;
        this.allowed = allowed;
        ring = model.wraps && line == null;
        start = line == null ? model.graph.start : line.path[from];
        day = new int[length];
        layers = new Layer[length];
        firstNode = new int[length + 2];
        for (int position = 0; position < length; position++) {
            day[position] = cell(position) % model.days;
            allowed[position] &= model.allowed[day[position]];
            layers[position] = model.graph.layers[day[position]];
            firstNode[position + 1] = firstNode[position] + layers[position].nodes;
        }
        boolean atEnd = !model.wraps && from + length == model.length;
        endCost = new long[atEnd ? model.graph.endCost.length : model.layer(cell(length)).nodes];
        firstNode[length + 1] = firstNode[length] + endCost.length;
        for (int node = 0; node < endCost.length && !ring; node++) {
            endCost[node] = line == null || atEnd ? end(node) : follow(line, node, room);
        }
        resources = new Resources(this, line);
        bundle = new Bundle(resources);
    }

    /** All cells of a line. */
    public static Segment whole(LineModel model) {
        long[] allowed = new long[model.length];
        Arrays.fill(allowed, -1);
        return new Segment(model, null, 0, model.length, 0, allowed);
    }

    /**
     * Some cells of a valid line.
     *
     * @param open for each cell from {@code from} on, the values that it may have. They go round if the edges wrap.
     * @param room how many of the cells that follow are sure to stay as they are
     */
    public static Segment of(LineModel model, WorkLine line, int from, long[] open, int room) {
        int length = open.length;
        // A weekend is counted on its last day, so the segment takes that day in, as it stands.
        while (length < open.length + room && model.midWeekend.get((from + length - 1) % model.days)) {
            length++;
        }
        long[] allowed = Arrays.copyOf(open, length);
        for (int position = open.length; position < length; position++) {
            allowed[position] = 1L << line.cells[(from + position) % model.length];
        }
        return new Segment(
                model,
                from == 0 && length == model.length ? null : line,
                from,
                length,
                room - (length - open.length),
                allowed);
    }

    /** The line's cell at a position. */
    public int cell(int position) {
        return from + position < model.length ? from + position : from + position - model.length;
    }

    /** The steps that one pass over its arcs takes. */
    public long arcs() {
        return Arrays.stream(layers).mapToLong(layer -> layer.order.length).sum();
    }

    /** The multipliers of a segment's resources, as they stood. */
    public static final class Multipliers {
        final long[] keys;
        final long[] values;

        Multipliers(long[] keys, long[] values) {
            this.keys = keys;
            this.values = values;
        }
    }

    public Multipliers multipliers() {
        return resources.multipliers();
    }

    /** Starts from the multipliers that a segment of the same line has found. */
    public void inherit(Multipliers others) {
        resources.inherit(others);
    }

    public boolean allows(byte[] cells) {
        long barred = 0;
        for (int position = 0; position < length; position++) {
            barred |= ~allowed[position] >>> cells[position];
        }
        return (barred & 1) == 0;
    }

    /** @param prices at {@code position * values + value} */
    long price(byte[] cells, long[] prices) {
        long price = 0;
        for (int position = 0; position < length; position++) {
            price += prices[position * model.values + cells[position]];
        }
        return price;
    }

    /** A line's own cells as a path. */
    public PricedPath path(WorkLine line) {
        byte[] cells = new byte[length];
        for (int position = 0; position < length; position++) {
            cells[position] = line.cells[cell(position)];
        }
        return new PricedPath(cells, line.path[from], cost(cells, line.path[from], new long[resources.all.length]));
    }

    /**
     * What preferred rules charge these cells, up to an amount that is the same for all; or {@link #INVALID}.
     *
     * @param sums takes the sum of each resource
     */
    long cost(byte[] cells, int first, long[] sums) {
        long cost = 0;
        int node = first;
        int[] keys = new int[length];
        for (int position = 0; position < length; position++) {
            Layer layer = layers[position];
            int arc = node * layer.classes + model.graph.classOf[cells[position]];
            node = layer.target[arc];
            cost += layer.cost[arc] + model.cellCost[day[position] * model.values + cells[position]];
            keys[position] = cells[position] * ArcGroups.FLAGS + layer.weekend[arc];
        }
        boolean valid = ring ? node == first : endCost[node] != INVALID;
        cost += valid ? endCost[node] : 0;
        for (int index = 0; index < resources.all.length; index++) {
            Resource resource = resources.all[index];
            long sum = 0;
            for (int position = resource.first; position <= resource.last; position++) {
                sum += resource.amount(position, keys[position]);
            }
            sums[index] = sum;
            long miss = resource.count.miss(resource.min - sum, sum - resource.max);
            valid &= miss == 0 || !resource.count.strength.hard();
            cost += miss;
        }
        return valid ? cost : INVALID;
    }

    private long end(int node) {
        return model.graph.endCost[node] == LineGraph.NO_END ? INVALID : model.graph.endCost[node];
    }

    /** How much more the following cells cost from this node than they do now. The two paths soon meet. */
    private long follow(WorkLine line, int first, int room) {
        int node = first;
        int cell = cell(length);
        long more = 0;
        for (int step = 0; step < room && node != line.path[cell]; step++) {
            Layer layer = model.layer(cell);
            int kind = model.graph.classOf[line.cells[cell]];
            int arc = node * layer.classes + kind;
            if (layer.target[arc] == Layer.NO_ARC) {
                return INVALID;
            }
            more += layer.cost[arc] - layer.cost[line.path[cell] * layer.classes + kind];
            node = layer.target[arc];
            cell = model.wraps && cell + 1 == model.length ? 0 : cell + 1;
        }
        if (node == line.path[cell]) {
            return more;
        }
        return cell < model.length || end(node) == INVALID ? INVALID : more + end(node) - end(line.path[cell]);
    }
}
