package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Measure;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what does not go with edges that join the last day to a first day. */
final class Wrapping {
    private Wrapping() {}

    static void check(
            Statement.EdgesChoice edges, @Nullable Horizon horizon, List<Statement.Block> blocks, Problems problems) {
        Set<Measure> seen = EnumSet.noneOf(Measure.class);
        for (Statement.Block block : blocks) {
            for (Entry entry : block.entries()) {
                // A rotating roster has had its whole `worker` block refused.
                if (entry instanceof Entry.Before && edges.edges() == Edges.CYCLIC) {
                    refuseHistory("before", entry.excerpt(), edges, problems);
                } else if (entry instanceof Entry.Limit limit && horizon != null && seen.add(limit.measure())) {
                    String cut = cut(limit.measure(), horizon);
                    if (cut != null) {
                        problems.warning(
                                entry.excerpt().span(),
                                "the roster " + cut + "; " + Problems.cite(edges.excerpt()) + " joins only runs");
                    }
                }
            }
        }
    }

    static void refuseHistory(String word, Excerpt line, Statement.EdgesChoice edges, Problems problems) {
        problems.error(
                line.span(),
                "`" + word + "` needs `edges closed` or `edges open`; under " + Problems.cite(edges.excerpt())
                        + " the day before the first is the last");
    }

    /** How the edges cut what the measure counts, or null if they do not. */
    private static @Nullable String cut(Measure measure, Horizon horizon) {
        int days = horizon.days();
        return switch (measure) {
            case CONSECUTIVE_ON, CONSECUTIVE_OFF, TOTAL_ON, TOTAL_OFF -> null;
            case ON_PER_WEEK -> {
                String ends = ends(horizon.startOfWeek(0) != 0, horizon.startOfWeek(days) != days);
                yield ends == null
                        ? null
                        : ends + " in the middle of a week, and each part of a week is counted by itself";
            }
            case WEEKENDS_ON, SPLIT_WEEKENDS -> {
                String ends = ends(horizon.weekday(0) == DayOfWeek.SUNDAY, horizon.weekday(days) == DayOfWeek.SUNDAY);
                yield ends == null ? null : ends + " in the middle of a weekend, and half a weekend is not counted";
            }
        };
    }

    private static @Nullable String ends(boolean first, boolean last) {
        if (first) {
            return last ? "starts and ends" : "starts";
        }
        return last ? "ends" : null;
    }
}
