package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.source.Code;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what does not go with edges that join the last day to a first day. */
final class WrapWarnings {
    private WrapWarnings() {}

    static void check(Statement.EdgesChoice edges, Scope scope, List<Statement.Block> blocks) {
        Set<Measure> seen = new HashSet<>();
        for (Statement.Block block : blocks) {
            for (Entry entry : block.entries()) {
                // A rotating roster has had its whole `worker` block refused.
                if (entry instanceof Entry.Before && edges.edges() == Edges.CYCLIC) {
                    refuseHistory("before", entry.excerpt(), edges, scope.problems());
                } else if (entry instanceof Entry.Limit limit && scope.calendar() != null) {
                    Measure measure = scope.measures().get(limit);
                    String cut = measure != null && seen.add(measure)
                            ? measure.cutByWrap(scope.calendar().horizon())
                            : null;
                    if (cut != null) {
                        scope.problems()
                                .warning(
                                        Code.DOUBTFUL_RULE,
                                        entry.excerpt().span(),
                                        "the roster " + cut + "; " + Problems.cite(edges.excerpt())
                                                + " joins only runs");
                    }
                }
            }
        }
    }

    static void refuseHistory(String word, Excerpt line, Statement.EdgesChoice edges, Problems problems) {
        problems.error(
                Code.CONFLICT,
                line.span(),
                "`" + word + "` needs `edges closed` or `edges open`; under " + Problems.cite(edges.excerpt())
                        + " the day before the first is the last");
    }
}
