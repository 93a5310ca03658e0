package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Splits a worker's rules into limits, such as one end of a range, and finds those that an argument about the worker
 * needs.
 */
public final class WorkerLimits {
    private WorkerLimits() {}

    /** In the order in which they are best dropped: what is hardest to check on paper comes first. */
    public static List<Limit> of(Roster roster, WorkerRules rules) {
        List<Limit> limits = new ArrayList<>();

        if (rules.before() != null) {
            limits.add(new Limit.Past(rules.before()));
        }
        List<BoundedMeasure> bounds = new ArrayList<>(rules.bounds());
        bounds.removeIf(each -> !each.bound().isHard());
        Collections.reverse(bounds);
        for (BoundedMeasure each : bounds) {
            Measure measure = each.measure();
            Bound bound = each.bound();
            if (bound.range().min() > 0) {
                limits.add(new Limit.Least(measure, bound));
            }
            if (bound.range().hasMax()) {
                limits.add(new Limit.Most(measure, bound));
            }
        }
        Map<List<Object>, FixedDayRule> lines = new LinkedHashMap<>();
        for (FixedDayRule line : rules.fixed()) {
            if (line.kind() != FixedDayRule.Kind.EXCUSED) {
                FixedDayRule same = lines.get(key(line));
                lines.put(key(line), same == null ? line : union(same, line));
            }
        }
        for (FixedDayRule line : lines.values()) {
            limits.add(new Limit.FixedDays(line));
        }
        if (roster.edges() != Edges.OPEN) {
            // The default edges are no line of the spec, so keeping them adds nothing to cite. They are dropped last.
            limits.add(roster.edgesSource() == null ? limits.size() : 0, new Limit.Edge(roster.edges()));
        }
        return limits;
    }

    /** One rule can be two limits: the row of a committed schedule fixes days on and days off. */
    private static List<Object> key(FixedDayRule line) {
        return List.of(line.source(), line.kind());
    }

    private static FixedDayRule union(FixedDayRule one, FixedDayRule other) {
        BitSet days = one.days().toBitSet();
        days.or(other.days().toBitSet());
        return new FixedDayRule(one.kind(), DaySet.copyOf(days), one.source());
    }

    /** The lines that keep these limits, with all others dropped. */
    static LineConstraints constraints(Roster roster, WorkerRules rules, List<Limit> limits) {
        Map<Measure, Bound> bounds = new LinkedHashMap<>();
        Set<SourceRef> whole = new HashSet<>();
        Set<List<Object>> named = new HashSet<>();
        Edges edges = Edges.OPEN;
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least) {
                bounds.merge(
                        least.measure(),
                        half(least.bound(), least.bound().range().min(), Range.NO_MAX),
                        (a, b) -> least.bound());
            } else if (limit instanceof Limit.Most most) {
                bounds.merge(
                        most.measure(),
                        half(most.bound(), 0, most.bound().range().max()),
                        (a, b) -> most.bound());
            } else if (limit instanceof Limit.Edge edge) {
                edges = edge.edges();
            } else if (limit instanceof Limit.FixedDays fixed) {
                whole.add(fixed.line().source());
                named.add(key(fixed.line()));
            } else if (limit instanceof Limit.Past past) {
                whole.add(past.history().source());
            }
        }
        WorkerRules kept = rules.keeping(whole::contains);
        List<FixedDayRule> lines = new ArrayList<>();
        for (FixedDayRule line : kept.fixed()) {
            if (line.kind() == FixedDayRule.Kind.EXCUSED || named.contains(key(line))) {
                lines.add(line);
            }
        }
        List<BoundedMeasure> halves = new ArrayList<>();
        bounds.forEach((measure, bound) -> halves.add(new BoundedMeasure(measure, bound)));
        return new LineConstraints(
                roster.withEdges(edges), kept.withFixed(lines).withBounds(halves));
    }

    /** Drops every limit that the test can do without. */
    static List<Limit> needed(Roster roster, WorkerRules rules, Predicate<LineConstraints> suffices) {
        List<Limit> kept = of(roster, rules);
        for (int index = 0; index < kept.size(); ) {
            List<Limit> rest = new ArrayList<>(kept);
            // Dropping the edges of a rotation turns its ring into a single line, whose result cannot be compared.
            if (!Limit.hasEdges(List.of(rest.remove(index)), Edges.ROTATING)
                    && suffices.test(constraints(roster, rules, rest))) {
                kept = rest;
            } else {
                index++;
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    private static Bound half(Bound bound, int min, int max) {
        return new Bound(new Range(min, max), bound.source());
    }
}
