package io.github.dodosp.internal.shifts.line;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One worker's rules, compiled: the values that each day allows, a graph, and the counts that are kept beside it. In a
 * rotation the one line has the cells of all workers in turn. It does not change once it is built.
 */
public final class LineModel {
    public final int days;

    /** The cells of a line. */
    public final int length;

    public final int values;
    public final boolean wraps;
    public final LineGraph graph;

    /** A bit for each value that any day allows. */
    public final long usable;

    /** By day, a bit for each value. */
    final long[] allowed;

    /** What preferred rules on single days charge, at {@code day * values + value}. */
    final long[] cellCost;

    final List<SideCount> counts;

    /** The days after which a weekend goes on. */
    final BitSet midWeekend;

    LineModel(
            int length,
            int values,
            boolean wraps,
            LineGraph graph,
            long[] allowed,
            long[] cellCost,
            List<SideCount> counts,
            BitSet midWeekend) {
        this.days = allowed.length;
        this.length = length;
        this.values = values;
        this.wraps = wraps;
        this.graph = graph;
        this.allowed = allowed;
        usable = Arrays.stream(allowed).reduce(0, (one, other) -> one | other);
        this.cellCost = cellCost;
        this.counts = counts;
        this.midWeekend = midWeekend;
    }

    public long allowed(int day) {
        return allowed[day];
    }

    /** Whether its graph has all its rules on several days. */
    public boolean isWhollyInGraph() {
        return counts.isEmpty();
    }

    Layer layer(int cell) {
        return graph.layers[cell < days ? cell : cell % days];
    }
}
