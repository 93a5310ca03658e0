package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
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
public final class RuleMinimizer {
    private static final int[] MARGINS = {0, 2, 7};
    private final Roster roster;
    private final OnOffProblem problem;
    private final int[] weights;
    private final Deadline deadline;
    private final LineProgramme programme;
    private final List<Cohort> cohorts;
    private final Map<List<Object>, Long> bestByMeaning = new HashMap<>();
    private final Map<SourceRef, List<Integer>> holders = new TreeMap<>();
    private final Set<SourceRef> dropped = new HashSet<>();
    private final long[] best;
    private final int[] lines;
    private long shortfall;

    /** The weights must hold for the problem. */
    public RuleMinimizer(OnOffProblem problem, int[] weights, Deadline deadline) {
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
            lines[index] = OnOffProblem.lines(roster, cohorts.get(index));
            shortfall -= best[index] * lines[index];
            SortedSet<SourceRef> rules = cohorts.get(index).rules().sources();
            if (roster.edgesSource() != null && roster.edges() != Edges.OPEN) {
                rules.add(roster.edgesSource());
            }
            for (SourceRef rule : rules) {
                holders.computeIfAbsent(rule, key -> new ArrayList<>()).add(index);
            }
        }
    }

    /**
     * The certificate without the rules that it does not need. The caller says whether dropping a rule may make the
     * shortfall smaller.
     */
    public Certificate.Counting cite(Certificate.Counting whole, boolean atACost) {
        // An argument that counts nothing but runs, or that treats all workers alike, is the easiest to follow.
        Set<SourceRef> totals = new HashSet<>(ComplexityTable.totals(roster));
        List<SourceRef> order = new ArrayList<>(holders.keySet());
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
            WorkerRules workerRules = cited(index);
            List<Object> key = List.of(
                    meaning(index),
                    workerRules.sources().stream().filter(this::isKept).toList());
            Certificate.Reasons reasons = known.get(key);
            if (reasons == null) {
                reasons = reasons(index);
                known.put(key, reasons);
            }
            shares.add(new Certificate.Share(cohorts.get(index), best[index], lines[index], reasons));
        }
        List<SourceRef> rules = whole.rules().stream().filter(this::isKept).toList();
        return new Certificate.Counting(whole.weights(), whole.need(), whole.capacity(), shares, rules);
    }

    private List<Integer> holdersOf(SourceRef rule) {
        return holders.getOrDefault(rule, List.of());
    }

    private boolean isKept(SourceRef rule) {
        return !dropped.contains(rule);
    }

    /** Drops these rules together if the shortfall stays the same, or with {@code atACost}, if any of it remains. */
    private void drop(List<SourceRef> rules, boolean atACost) {
        List<SourceRef> fresh = rules.stream().filter(this::isKept).toList();
        SortedSet<Integer> affected = new TreeSet<>();
        fresh.forEach(rule -> affected.addAll(holdersOf(rule)));
        dropped.addAll(fresh);
        Map<Integer, Long> raised = new HashMap<>();
        long left = shortfall;
        for (int index : affected) {
            long value = best(index);
            raised.put(index, value);
            left -= value * OnOffProblem.lines(frame(), cohorts.get(index)) - best[index] * lines[index];
            if (left <= 0 || (left < shortfall && !atACost)) {
                fresh.forEach(dropped::remove);
                return;
            }
        }
        raised.forEach((index, value) -> {
            best[index] = value;
            lines[index] = OnOffProblem.lines(frame(), cohorts.get(index));
        });
        shortfall = left;
    }

    private WorkerRules cited(int index) {
        return cohorts.get(index).rules().keeping(this::isKept);
    }

    private Roster frame() {
        return roster.withEdges(roster.edgesKeeping(this::isKept));
    }

    private List<Object> meaning(int index) {
        return List.of(
                OnOffProblem.meaning(
                        cited(index), problem.classOf(cohorts.get(index)).rows()),
                frame().edges());
    }

    private long best(int index) {
        deadline.check();
        return bestByMeaning.computeIfAbsent(
                meaning(index), key -> best(index, new LineConstraints(frame(), cited(index))));
    }

    private long best(int index, LineConstraints constraints) {
        return -programme.least(constraints, prices(index, constraints));
    }

    private int[] prices(int index, LineConstraints constraints) {
        return problem.classOf(cohorts.get(index)).prices(weights, constraints);
    }

    private Certificate.Reasons reasons(int index) {
        List<Limit> limits =
                LimitedLines.needed(frame(), cited(index), constraints -> best(index, constraints) == best[index]);
        LineConstraints constraints = LimitedLines.of(frame(), cited(index), limits);
        if (!limits.stream().allMatch(Limit.FixedDays.class::isInstance)) {
            // A reader is puzzled by an example that breaks a rule of the spec, even one that plays no part.
            LineConstraints whole = new LineConstraints(
                    roster.edges() == Edges.ROTATING ? frame() : roster,
                    cohorts.get(index).rules());
            constraints = best(index, whole) == best[index] ? whole : constraints;
        }
        byte[] line = new byte[constraints.days()];
        boolean traced = programme.cheapest(constraints, prices(index, constraints), (int) -best[index], line);
        return new Certificate.Reasons(limits, traced ? Line.of(ByteLines.toDays(line)) : null, window(index, limits));
    }

    /** The weighted days and what lies between them, with as small a margin as will do. */
    private Range window(int index, List<Limit> limits) {
        if (limits.stream().noneMatch(Limit.FixedDays.class::isInstance)) {
            return Range.ANY;
        }
        IntSummaryStatistics days = ReadingCost.support(weights).stream()
                .mapToInt(slot -> slot % roster.days())
                .summaryStatistics();
        for (int margin : MARGINS) {
            Range window = new Range(Math.max(0, days.getMin() - margin), days.getMax() + margin);
            WorkerRules near = cited(index).within(window, roster.days());
            if (best(index, LimitedLines.of(frame(), near, limits)) == best[index]) {
                return window;
            }
        }
        return Range.ANY;
    }
}
