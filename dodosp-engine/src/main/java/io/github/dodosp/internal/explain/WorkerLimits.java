package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Splits a worker's terms into limits, and finds those that an argument about the worker needs. */
public final class WorkerLimits {
    private WorkerLimits() {}

    /** In the order in which they are best dropped: what is hardest to check on paper comes first. */
    public static List<Limit> of(Roster roster, Terms terms) {
        List<Limit> limits = new ArrayList<>();

        if (terms.before() != null) {
            limits.add(new Limit.Past(terms.before()));
        }
        List<Measure> measures = new ArrayList<>(terms.bounds().keySet());
        Collections.reverse(measures);
        for (Measure measure : measures) {
            Bound bound = Objects.requireNonNull(terms.bounds().get(measure));
            if (bound.range().min() > 0) {
                limits.add(new Limit.Least(measure, bound));
            }
            if (bound.range().hasMax()) {
                limits.add(new Limit.Most(measure, bound));
            }
        }
        Map<List<Object>, Fixed> lines = new LinkedHashMap<>();
        for (Fixed line : terms.fixed()) {
            if (line.kind() != Fixed.Kind.EXCUSED) {
                Fixed same = lines.get(key(line));
                lines.put(key(line), same == null ? line : union(same, line));
            }
        }
        for (Fixed line : lines.values()) {
            limits.add(new Limit.FixedDays(line));
        }
        if (roster.edges() != Edges.OPEN) {
            // Edges that no line states cost the reader nothing, so they are kept if that spares a line.
            limits.add(roster.edgesRule() == null ? limits.size() : 0, new Limit.Edge(roster.edges()));
        }
        return limits;
    }

    /** One rule can be two limits: the row of a committed schedule fixes days on and days off. */
    private static List<Object> key(Fixed line) {
        return List.of(line.rule(), line.kind());
    }

    private static Fixed union(Fixed one, Fixed other) {
        BitSet days = one.days().toBitSet();
        days.or(other.days().toBitSet());
        return new Fixed(one.kind(), DaySet.copyOf(days), one.rule());
    }

    /** The lines that keep these limits, with all others dropped. */
    static Track track(Roster roster, Terms terms, List<Limit> limits) {
        Map<Measure, Bound> bounds = new EnumMap<>(Measure.class);
        Set<Rule> whole = new HashSet<>();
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
                whole.add(fixed.line().rule());
                named.add(key(fixed.line()));
            } else if (limit instanceof Limit.Past past) {
                whole.add(past.history().rule());
            }
        }
        Terms kept = terms.keeping(whole::contains);
        List<Fixed> lines = new ArrayList<>();
        for (Fixed line : kept.fixed()) {
            if (line.kind() == Fixed.Kind.EXCUSED || named.contains(key(line))) {
                lines.add(line);
            }
        }
        return new Track(roster.withEdges(edges), kept.withFixed(lines).withBounds(bounds));
    }

    /** Drops every limit that the test can do without. */
    static List<Limit> needed(Roster roster, Terms terms, Predicate<Track> suffices) {
        List<Limit> kept = of(roster, terms);
        for (int index = 0; index < kept.size(); ) {
            List<Limit> rest = new ArrayList<>(kept);
            // A ring and a single line do not compare.
            if (!Limit.hasEdges(List.of(rest.remove(index)), Edges.ROTATING)
                    && suffices.test(track(roster, terms, rest))) {
                kept = rest;
            } else {
                index++;
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    private static Bound half(Bound bound, int min, int max) {
        return new Bound(new Range(min, max), bound.rule());
    }
}
