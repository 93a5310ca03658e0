package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.List;
import java.util.function.Predicate;

/** The lines of a worker under some of its limits. */
final class LimitedLines {
    private LimitedLines() {}

    /** The lines that keep these limits, with all others dropped. */
    static LineConstraints of(Roster roster, WorkerRules rules, List<Limit> limits) {
        return new LineConstraints(
                roster.withEdges(WorkerLimits.edges(limits)), WorkerLimits.keeping(roster, rules, limits));
    }

    /** Drops every limit that the test can do without. */
    static List<Limit> needed(Roster roster, WorkerRules rules, Predicate<LineConstraints> suffices) {
        return WorkerLimits.needed(WorkerLimits.of(roster, rules), limits -> suffices.test(of(roster, rules, limits)));
    }
}
