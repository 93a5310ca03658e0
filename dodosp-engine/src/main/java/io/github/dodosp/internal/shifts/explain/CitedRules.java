package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.DayCount;
import io.github.dodosp.internal.model.measure.Hours;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.model.measure.WeekendsOn;
import io.github.dodosp.internal.shifts.certify.BestLine;
import io.github.dodosp.internal.shifts.certify.LineScores;
import io.github.dodosp.internal.shifts.certify.WeightedRequests;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.DeletionFilter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drops the rules that some weights can do without. Its effort is bounded in steps. */
final class CitedRules {
    private static final long STEPS = 1_200_000_000L;

    /** Up to so many lines are quoted one by one. Of more, those that read the same are one quote, and go or stay together. */
    private static final int FEW = 10;

    private final Roster roster;
    private final WeightedRequests requests;
    private final LineScores scores;
    private final List<Cohort> cohorts;
    private final Map<SourceRef, List<Integer>> holders = new TreeMap<>();
    private final Set<SourceRef> dropped = new HashSet<>();
    private final long until;

    /** What each cohort gives in all. */
    private final long[] given;

    private long shortfall;

    CitedRules(Roster roster, WeightedRequests requests, LineScores scores) {
        this.roster = roster;
        this.requests = requests;
        this.scores = scores;
        cohorts = requests.cohorts();
        given = new long[cohorts.size()];
        shortfall = requests.need();
        for (int index = 0; index < given.length; index++) {
            given[index] = given(index).orElse(0);
            shortfall -= given[index];
            SortedSet<SourceRef> rules = cohorts.get(index).rules().sources();
            if (roster.edgesSource() != null && roster.edges() != Edges.OPEN) {
                rules.add(roster.edgesSource());
            }
            for (SourceRef rule : rules) {
                holders.computeIfAbsent(rule, key -> new ArrayList<>()).add(index);
            }
        }
        until = scores.work() + STEPS;
    }

    /** Whether the weights refute the roster, all of whose workers have lines. */
    boolean hold() {
        return shortfall > 0
                && IntStream.range(0, given.length)
                        .allMatch(index -> given(index).isPresent());
    }

    /** The rules that are left. With {@code atACost}, dropping one may make the shortfall smaller. */
    Set<SourceRef> fewest(boolean atACost) {
        List<List<SourceRef>> sorts = bySort();
        new DeletionFilter<>(sorts)
                .run(kept -> drop(
                        sorts.stream()
                                .filter(sort -> !kept.contains(sort))
                                .flatMap(List::stream)
                                .toList(),
                        atACost));
        kept().forEach(rule -> drop(List.of(rule), false));
        if (atACost) {
            kept().stream()
                    .collect(Collectors.groupingBy(SourceRef::text, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .sorted(Comparator.comparingInt(List::size))
                    .forEach(same -> drop(same, true));
            if (kept().size() <= FEW) {
                kept().forEach(rule -> drop(List.of(rule), true));
            }
        }
        return new HashSet<>(kept());
    }

    /** Those that hold for the fewest workers first: an argument that treats all alike is the easiest to follow. */
    private List<SourceRef> kept() {
        return holders.keySet().stream()
                .filter(this::isKept)
                .sorted(Comparator.comparingInt(rule -> holdersOf(rule).size()))
                .toList();
    }

    /** The lines of each measure. Fixed days and history, which set workers apart, come first, and counts last. */
    private List<List<SourceRef>> bySort() {
        Map<SourceRef, Measure> measures = new HashMap<>();
        cohorts.forEach(cohort -> cohort.rules()
                .bounds()
                .forEach(each -> measures.put(each.bound().source(), each.measure())));
        Map<String, List<SourceRef>> sorts = new TreeMap<>();
        for (SourceRef rule : holders.keySet()) {
            Measure measure = measures.get(rule);
            String sort = measure == null || measure instanceof Assignment
                    ? (rule.equals(roster.edgesSource()) ? "0" : "1")
                    : rank(measure) + measure.phrase();
            sorts.computeIfAbsent(sort, first -> new ArrayList<>()).add(rule);
        }
        return List.copyOf(sorts.values());
    }

    private static int rank(Measure measure) {
        return measure instanceof Only
                ? 4
                : measure instanceof DayCount || measure instanceof Hours || measure instanceof WeekendsOn ? 3 : 2;
    }

    private List<Integer> holdersOf(SourceRef rule) {
        return holders.getOrDefault(rule, List.of());
    }

    private boolean isKept(SourceRef rule) {
        return !dropped.contains(rule);
    }

    /** Drops these rules together if the shortfall stays the same, or with {@code atACost}, if any of it remains. */
    private boolean drop(List<SourceRef> rules, boolean atACost) {
        List<SourceRef> fresh = rules.stream().filter(this::isKept).toList();
        SortedSet<Integer> affected = new TreeSet<>();
        fresh.forEach(rule -> affected.addAll(holdersOf(rule)));
        dropped.addAll(fresh);
        Map<Integer, Long> raised = new HashMap<>();
        long left = shortfall;
        for (int index : affected) {
            OptionalLong value = scores.work() < until ? given(index) : OptionalLong.empty();
            left -= value.orElse(given[index]) - given[index];
            if (value.isEmpty() || left <= 0 || (left < shortfall && !atACost)) {
                fresh.forEach(dropped::remove);
                return false;
            }
            raised.put(index, value.getAsLong());
        }
        raised.forEach((index, value) -> given[index] = value);
        shortfall = left;
        return true;
    }

    /** Empty if its workers have no line. */
    private OptionalLong given(int index) {
        Cohort cohort = cohorts.get(index);
        Edges edges = roster.edgesKeeping(this::isKept);
        BestLine best =
                scores.best(edges, roster.keeping(cohort.rules(), this::isKept), requests.points(cohort.first()));
        return best.isNone() ? OptionalLong.empty() : OptionalLong.of(best.score() * LineScores.lines(edges, cohort));
    }
}
