package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds lines of two groups that give a worker different ranges. Each pair is one error, however many workers it hits. */
final class GroupConflicts {
    private record Pair(Entry.Limit earlier, Entry.Limit later) {}

    private final Map<Pair, List<Integer>> workers = new LinkedHashMap<>();

    /** Looks at one worker, whose own bounds settle the measures in {@code settled}. */
    void find(int worker, List<GroupBuilder> groups, Set<String> settled) {
        Map<String, WorkerRulesBuilder.Stated> firsts = new HashMap<>();
        for (GroupBuilder group : groups) {
            group.limits().forEach((key, stated) -> {
                WorkerRulesBuilder.Stated first = firsts.putIfAbsent(key, stated);
                if (first != null && !settled.contains(key) && !agree(first.bound(), stated.bound())) {
                    boolean inOrder = first.entry().excerpt().span().line()
                            < stated.entry().excerpt().span().line();
                    Pair pair =
                            inOrder ? new Pair(first.entry(), stated.entry()) : new Pair(stated.entry(), first.entry());
                    workers.computeIfAbsent(pair, absent -> new ArrayList<>()).add(worker);
                }
            });
        }
    }

    private static boolean agree(BoundedMeasure one, BoundedMeasure other) {
        return one.measure().equals(other.measure())
                && one.bound().meaning().equals(other.bound().meaning());
    }

    void report(WorkerIndex workerIndex, Problems problems) {
        for (Map.Entry<Pair, List<Integer>> entry : workers.entrySet()) {
            Excerpt later = entry.getKey().later().excerpt();
            String name = workerIndex.name(entry.getValue().get(0));
            int more = entry.getValue().size() - 1;
            String who = Problems.quote(name) + (more == 0 ? " is" : " and " + Limits.show(more) + " more are");
            problems.error(
                    Code.CONFLICT,
                    later.span(),
                    who + " in two groups that disagree: " + Problems.quote(later.text()) + " against "
                            + Problems.cite(entry.getKey().earlier().excerpt()) + "; settle it with "
                            + (entry.getKey().later().use().steps().isEmpty() ? "a range" : "a line") + " in "
                            + Problems.quote("worker " + name + " { }") + (more == 0 ? "" : ", and so on"));
        }
    }
}
