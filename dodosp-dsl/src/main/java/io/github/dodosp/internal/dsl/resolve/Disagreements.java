package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Measure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds lines of two groups that give a worker different ranges. Each pair is one error, however many workers it hits. */
final class Disagreements {
    private record Pair(Entry.Limit earlier, Entry.Limit later) {}

    private final Map<Pair, List<Integer>> workers = new LinkedHashMap<>();

    /** Looks at one worker, whose own bounds settle the measures in {@code settled}. */
    void find(int worker, List<GroupBuilder> groups, Set<Measure> settled) {
        Map<Measure, Entry.Limit> firsts = new EnumMap<>(Measure.class);
        for (GroupBuilder group : groups) {
            for (Entry.Limit limit : group.bounds().limits().values()) {
                Entry.Limit first = firsts.putIfAbsent(limit.measure(), limit);
                if (first != null
                        && !settled.contains(limit.measure())
                        && !first.range().range().equals(limit.range().range())) {
                    boolean inOrder = first.excerpt().span().line()
                            < limit.excerpt().span().line();
                    Pair pair = inOrder ? new Pair(first, limit) : new Pair(limit, first);
                    workers.computeIfAbsent(pair, absent -> new ArrayList<>()).add(worker);
                }
            }
        }
    }

    void report(Directory directory, Problems problems) {
        for (Map.Entry<Pair, List<Integer>> entry : workers.entrySet()) {
            Excerpt later = entry.getKey().later().excerpt();
            String name = directory.name(entry.getValue().get(0));
            int more = entry.getValue().size() - 1;
            String who = Problems.quote(name) + (more == 0 ? " is" : " and " + Limits.show(more) + " more are");
            problems.error(
                    later.span(),
                    who + " in two groups that disagree: " + Problems.quote(later.text()) + " against "
                            + Problems.cite(entry.getKey().earlier().excerpt()) + "; settle it with a range in "
                            + Problems.quote("worker " + name + " { }") + (more == 0 ? "" : ", and so on"));
        }
    }
}
