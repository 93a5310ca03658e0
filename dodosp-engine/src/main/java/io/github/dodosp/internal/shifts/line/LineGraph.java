package io.github.dodosp.internal.shifts.line;

import java.util.Arrays;

/**
 * The lines that keep a worker's automata, as paths through a layer for each day. Where the edges wrap, the last layer leads
 * to the nodes of the first. It does not change once it is built.
 */
public final class LineGraph {
    /** Stands for the cost of a node at which a line may not end. */
    static final long NO_END = -1;

    public final Layer[] layers;

    /** For each value, its class. Values of one class take the same arcs. */
    public final int[] classOf;

    /** The node before the first day; where the edges wrap, the neutral one. */
    final int start;

    /** Where the edges wrap: before each day, the node at which nothing is known of the earlier days. */
    final int[] neutral;

    /** For each node after the last day. */
    final long[] endCost;

    LineGraph(Layer[] layers, int[] classOf, int start, int[] neutral, long[] endCost) {
        this.layers = layers;
        this.classOf = classOf;
        this.start = start;
        this.neutral = neutral;
        this.endCost = endCost;
    }

    int widest() {
        return Arrays.stream(layers).mapToInt(layer -> layer.nodes).max().orElse(1);
    }

    int classes() {
        return layers[0].classes;
    }
}
