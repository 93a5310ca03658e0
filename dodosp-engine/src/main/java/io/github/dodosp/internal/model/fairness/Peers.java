package io.github.dodosp.internal.model.fairness;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The sets of workers who have the same bounds, and so should carry the same loads. */
final class Peers {
    private record Likeness(Measure measure, Range range, Strength strength) {}

    final List<List<Integer>> sets = new ArrayList<>();

    /** By worker. */
    final int[] setOf;

    Peers(Roster roster) {
        setOf = new int[roster.workers()];
        Map<Set<Likeness>, Integer> numbers = new HashMap<>();
        for (int worker = 0; worker < setOf.length; worker++) {
            setOf[worker] = numbers.computeIfAbsent(
                    likeness(roster.staff().cohortOf(worker).rules()), first -> {
                        sets.add(new ArrayList<>());
                        return sets.size() - 1;
                    });
            sets.get(setOf[worker]).add(worker);
        }
    }

    /** Whether two workers differ at most in rules that have no range. */
    static boolean haveSameRanges(WorkerRules one, WorkerRules other) {
        return ranges(one).equals(ranges(other));
    }

    private static Set<Likeness> ranges(WorkerRules rules) {
        return likeness(rules).stream()
                .filter(each -> each.measure().form().value().isRange())
                .collect(Collectors.toSet());
    }

    private static Set<Likeness> likeness(WorkerRules rules) {
        return rules.bounds().stream()
                .filter(each -> !(each.measure() instanceof Assignment))
                .map(each -> new Likeness(
                        each.measure(), each.bound().range(), each.bound().strength()))
                .collect(Collectors.toSet());
    }
}
