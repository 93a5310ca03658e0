package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.measure.Measure;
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

    record FixedDays(FixedDayRule line) implements Limit {}

    record Past(History history) implements Limit {}

    /** The edges are not open. The spec need not say so in a line. */
    record Edge(Edges edges) implements Limit {}
}
