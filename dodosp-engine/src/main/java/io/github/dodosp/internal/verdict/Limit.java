package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import java.util.List;

/** One thing that holds a worker back: half of a bound, a line of fixed days, the history, or the edges. */
public sealed interface Limit {
    /** Whether the edges are among the limits, and are of this kind. */
    static boolean hasEdges(List<Limit> limits, Edges kind) {
        for (Limit limit : limits) {
            if (limit instanceof Edge edge && edge.edges() == kind) {
                return true;
            }
        }
        return false;
    }

    /** The minimum of a bound. */
    record Least(Measure measure, Bound bound) implements Limit {}

    /** The maximum of a bound. */
    record Most(Measure measure, Bound bound) implements Limit {}

    record FixedDays(Fixed line) implements Limit {}

    record Past(History history) implements Limit {}

    /** The edges are not open. The spec need not say so in a line. */
    record Edge(Edges edges) implements Limit {}
}
