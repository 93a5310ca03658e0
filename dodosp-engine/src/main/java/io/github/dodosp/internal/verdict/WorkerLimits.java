package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Splits a worker's rules into limits, such as one end of a range, and joins some of them into rules again. */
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
        return one.on(DaySet.copyOf(days));
    }

    /** The edges that these limits keep. */
    public static Edges edges(List<Limit> limits) {
        for (Limit limit : limits) {
            if (limit instanceof Limit.Edge edge) {
                return edge.edges();
            }
        }
        return Edges.OPEN;
    }

    /** The rules with all but these limits dropped. Under their {@link #edges}, every valid line stays valid. */
    public static WorkerRules keeping(Roster roster, WorkerRules rules, List<Limit> limits) {
        Set<SourceRef> whole = new HashSet<>();
        Set<List<Object>> named = new HashSet<>();
        Map<Measure, Bound> bounds = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least) {
                bounds.put(least.measure(), least.bound());
            } else if (limit instanceof Limit.Most most) {
                bounds.put(most.measure(), most.bound());
            } else if (limit instanceof Limit.FixedDays fixed) {
                whole.add(fixed.line().source());
                named.add(key(fixed.line()));
            } else if (limit instanceof Limit.Past past) {
                whole.add(past.history().source());
            }
        }
        boolean unwrapped = roster.edges().wraps() && !edges(limits).wraps();
        List<BoundedMeasure> halves = new ArrayList<>();
        ranges(limits).forEach((measure, range) -> {
            Bound bound = Objects.requireNonNull(bounds.get(measure));
            whole.add(bound.source());
            halves.add(new BoundedMeasure(
                    measure, bound.withRange(unwrapped ? measure.withoutWrap(range, roster.days()) : range)));
        });
        WorkerRules kept = rules.withBounds(halves).keeping(whole::contains);
        List<FixedDayRule> lines = new ArrayList<>();
        for (FixedDayRule line : kept.fixed()) {
            if (line.kind() == FixedDayRule.Kind.EXCUSED || named.contains(key(line))) {
                lines.add(line);
            }
        }
        return kept.withFixed(lines);
    }

    /** Drops every limit that the test can do without, in this order. Those that are left come in the reverse order. */
    public static List<Limit> needed(List<Limit> limits, Predicate<List<Limit>> suffices) {
        List<Limit> kept = new ArrayList<>(limits);
        for (int index = 0; index < kept.size(); ) {
            List<Limit> rest = new ArrayList<>(kept);
            // Dropping the edges of a rotation turns its ring into a single line, whose result cannot be compared.
            if (!Limit.hasEdges(List.of(rest.remove(index)), Edges.ROTATING) && suffices.test(rest)) {
                kept = rest;
            } else {
                index++;
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    /** The part of each measure's range that these limits hold. */
    public static Map<Measure, Range> ranges(List<Limit> limits) {
        Map<Measure, Range> ranges = new LinkedHashMap<>();
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least) {
                Range range = least.bound().range();
                ranges.merge(least.measure(), new Range(range.min(), Range.NO_MAX), (one, other) -> range);
            } else if (limit instanceof Limit.Most most) {
                Range range = most.bound().range();
                ranges.merge(most.measure(), new Range(0, range.max()), (one, other) -> range);
            }
        }
        return ranges;
    }
}
