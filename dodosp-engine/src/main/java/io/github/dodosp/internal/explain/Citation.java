package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.paper.ComplexityTable;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the rules that given weights need, and why each worker can give no more than it does. */
final class Citation {
    private static final int[] MARGINS = {0, 2, 7};
    private final Roster roster;
    private final Problem problem;
    private final int[] weights;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final List<Cohort> cohorts;
    private final Map<List<Object>, Long> bestByMeaning = new HashMap<>();
    private final Map<Rule, List<Integer>> holders = new TreeMap<>();
    private final Set<Rule> dropped = new HashSet<>();
    private final long[] best;
    private final int[] lines;
    private long shortfall;

    /** The weights must hold for the problem. */
    Citation(Problem problem, int[] weights, Deadline deadline) {
        this.roster = problem.roster();
        this.problem = problem;
        this.weights = weights;
        this.deadline = deadline;
        programme = new LineProgramme(deadline);
        cohorts = roster.staff().cohorts();
        best = new long[cohorts.size()];
        lines = new int[cohorts.size()];
        shortfall = Weights.need(problem, weights);
        for (int index = 0; index < best.length; index++) {
            best[index] = best(index);
            lines[index] = Problem.lines(roster, cohorts.get(index));
            shortfall -= best[index] * lines[index];
            SortedSet<Rule> rules = cohorts.get(index).terms().rules();
            if (roster.edgesRule() != null && roster.edges() != Edges.OPEN) {
                rules.add(roster.edgesRule());
            }
            for (Rule rule : rules) {
                holders.computeIfAbsent(rule, key -> new ArrayList<>()).add(index);
            }
        }
    }

    /** The certificate that cites no rule to spare. Unless it may be at a cost, the shortfall stays as it is. */
    Certificate.Counting cite(Certificate.Counting whole, boolean atACost) {
        // An argument that counts nothing but runs, or that treats all workers alike, is the easiest to follow.
        Set<Rule> totals = new HashSet<>(ComplexityTable.totals(roster));
        List<Rule> order = new ArrayList<>(holders.keySet());
        order.sort(Comparator.comparingInt(rule -> holdersOf(rule).size()));
        drop(
                order.stream()
                        .filter(rule -> cohorts.size() > 1 && holdersOf(rule).size() == 1)
                        .toList(),
                atACost);
        drop(order.stream().filter(totals::contains).toList(), atACost);
        order.forEach(rule -> drop(List.of(rule), false));
        order.forEach(rule -> drop(List.of(rule), atACost));
        Map<List<Object>, Certificate.Reasons> known = new HashMap<>();
        List<Certificate.Share> shares = new ArrayList<>();
        for (int index = 0; index < best.length; index++) {
            Terms terms = cited(index);
            List<Object> key = List.of(
                    meaning(index), terms.rules().stream().filter(this::isKept).toList());
            Certificate.Reasons reasons = known.get(key);
            if (reasons == null) {
                reasons = reasons(index);
                known.put(key, reasons);
            }
            shares.add(new Certificate.Share(cohorts.get(index), best[index], lines[index], reasons));
        }
        List<Rule> rules = whole.rules().stream().filter(this::isKept).toList();
        return new Certificate.Counting(whole.weights(), whole.need(), whole.capacity(), shares, rules);
    }

    private List<Integer> holdersOf(Rule rule) {
        return holders.getOrDefault(rule, List.of());
    }

    private boolean isKept(Rule rule) {
        return !dropped.contains(rule);
    }

    /** Drops the rules together if a shortfall remains, or, unless it may be at a cost, if none of it is lost. */
    private void drop(List<Rule> rules, boolean atACost) {
        List<Rule> fresh = rules.stream().filter(this::isKept).toList();
        SortedSet<Integer> affected = new TreeSet<>();
        fresh.forEach(rule -> affected.addAll(holdersOf(rule)));
        dropped.addAll(fresh);
        Map<Integer, Long> raised = new HashMap<>();
        long left = shortfall;
        for (int index : affected) {
            long value = best(index);
            raised.put(index, value);
            left -= value * Problem.lines(frame(), cohorts.get(index)) - best[index] * lines[index];
            if (left <= 0 || (left < shortfall && !atACost)) {
                fresh.forEach(dropped::remove);
                return;
            }
        }
        raised.forEach((index, value) -> {
            best[index] = value;
            lines[index] = Problem.lines(frame(), cohorts.get(index));
        });
        shortfall = left;
    }

    private Terms cited(int index) {
        return cohorts.get(index).terms().keeping(this::isKept);
    }

    private Roster frame() {
        return roster.withEdges(roster.edgesKeeping(this::isKept));
    }

    private List<Object> meaning(int index) {
        return List.of(
                Problem.meaning(cited(index), problem.crewOf(cohorts.get(index)).rows()), frame().edges());
    }

    private long best(int index) {
        deadline.check();
        return bestByMeaning.computeIfAbsent(meaning(index), key -> best(index, new Track(frame(), cited(index))));
    }

    private long best(int index, Track track) {
        return -programme.least(track, prices(index, track));
    }

    private int[] prices(int index, Track track) {
        return problem.crewOf(cohorts.get(index)).prices(weights, track);
    }

    private Certificate.Reasons reasons(int index) {
        List<Limit> limits = WorkerLimits.needed(frame(), cited(index), track -> best(index, track) == best[index]);
        Track track = WorkerLimits.track(frame(), cited(index), limits);
        if (!limits.stream().allMatch(Limit.FixedDays.class::isInstance)) {
            // A reader is puzzled by an example that breaks a rule of the spec, even one that plays no part.
            Track whole = new Track(
                    roster.edges() == Edges.ROTATING ? frame() : roster,
                    cohorts.get(index).terms());
            track = best(index, whole) == best[index] ? whole : track;
        }
        byte[] line = new byte[track.days()];
        boolean traced = programme.cheapest(track, prices(index, track), (int) -best[index], line);
        return new Certificate.Reasons(limits, traced ? Lines.toDays(line) : null, window(index, limits));
    }

    /** The weighted days and what lies between them, with as small a margin as will do. */
    private Range window(int index, List<Limit> limits) {
        if (limits.stream().noneMatch(Limit.FixedDays.class::isInstance)) {
            return Range.ANY;
        }
        IntSummaryStatistics days = Clarity.support(weights).stream()
                .mapToInt(slot -> slot % roster.days())
                .summaryStatistics();
        for (int margin : MARGINS) {
            Range window = new Range(Math.max(0, days.getMin() - margin), days.getMax() + margin);
            Terms near = WorkerClash.within(cited(index), window, roster.days());
            if (best(index, WorkerLimits.track(frame(), near, limits)) == best[index]) {
                return window;
            }
        }
        return Range.ANY;
    }
}
