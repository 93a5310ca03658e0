package io.github.dodosp.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rules that hold for one worker, after its own bounds have replaced the common ones.
 *
 * @param openStart whether the first run is exempt from its minimum whatever the edges are, as it is once the rule
 *     of a history has been dropped
 */
public record Terms(
        Map<Measure, Bound> bounds,
        List<Fixed> fixed,
        @Nullable History before,
        boolean openStart) {
    public Terms {
        Map<Measure, Bound> ordered = new EnumMap<>(Measure.class);
        ordered.putAll(bounds);
        bounds = Collections.unmodifiableMap(ordered);
        fixed = List.copyOf(fixed);
    }

    public Terms(Map<Measure, Bound> bounds, List<Fixed> fixed, @Nullable History before) {
        this(bounds, fixed, before, false);
    }

    public Terms withBounds(Map<Measure, Bound> other) {
        return new Terms(other, fixed, before, openStart);
    }

    public Terms withFixed(List<Fixed> other) {
        return new Terms(bounds, other, before, openStart);
    }

    public Range range(Measure measure) {
        Bound bound = bounds.get(measure);
        return bound == null ? Range.ANY : bound.range();
    }

    /** For each day, the line that decides it, or null where the day is free. */
    public @Nullable Fixed[] fixedByDay(int days) {
        @Nullable Fixed[] byDay = new Fixed[days];
        for (Fixed line : fixed) {
            for (int day = line.days().next(0); day >= 0; day = line.days().next(day + 1)) {
                Fixed earlier = byDay[day];
                if (earlier == null || earlier.kind().compareTo(line.kind()) < 0) {
                    byDay[day] = line;
                }
            }
        }
        return byDay;
    }

    /** The days before {@code end} that are fixed as on. */
    public DaySet fixedOn(int end) {
        BitSet days = new BitSet();
        for (Fixed line : fixed) {
            if (line.kind() == Fixed.Kind.ON && end > 0) {
                days.or(line.days().toBitSet().get(0, end));
            }
        }
        return DaySet.copyOf(days);
    }

    /** These terms with more fixed days. */
    public Terms with(List<Fixed> more) {
        List<Fixed> all = new ArrayList<>(fixed);
        more.stream().filter(line -> !line.days().isEmpty()).forEach(all::add);
        return withFixed(all);
    }

    /** These terms with some days fixed as they are in a line. */
    public Terms fixing(DaySet days, IntPredicate isOn, Rule rule) {
        BitSet on = new BitSet();
        BitSet off = new BitSet();
        for (int day = days.next(0); day >= 0; day = days.next(day + 1)) {
            (isOn.test(day) ? on : off).set(day);
        }
        return with(List.of(
                new Fixed(Fixed.Kind.ON, DaySet.copyOf(on), rule),
                new Fixed(Fixed.Kind.OFF, DaySet.copyOf(off), rule)));
    }

    /** These terms with one bound added or replaced. */
    public Terms with(Measure measure, Bound bound) {
        Map<Measure, Bound> all = new HashMap<>(bounds);
        all.put(measure, bound);
        return withBounds(all);
    }

    /** The days of leave. */
    public DaySet leave() {
        BitSet days = new BitSet();
        for (Fixed line : fixed) {
            if (line.kind() == Fixed.Kind.LEAVE) {
                line.days().stream().forEach(days::set);
            }
        }
        return DaySet.copyOf(days);
    }

    public SortedSet<Rule> rules() {
        SortedSet<Rule> rules = new TreeSet<>();
        bounds.values().forEach(bound -> rules.add(bound.rule()));
        fixed.forEach(line -> rules.add(line.rule()));
        if (before != null) {
            rules.add(before.rule());
        }
        return rules;
    }

    /** These terms with all that the other rules bind set free. Every valid line stays valid. */
    public Terms keeping(Predicate<Rule> kept) {
        Map<Measure, Bound> keptBounds = new EnumMap<>(Measure.class);
        bounds.forEach((measure, bound) -> {
            if (kept.test(bound.rule())) {
                keptBounds.put(measure, bound);
            }
        });
        List<Fixed> keptFixed = new ArrayList<>();
        for (Fixed line : fixed) {
            if (kept.test(line.rule())) {
                keptFixed.add(line);
            } else if (line.kind() == Fixed.Kind.LEAVE || line.kind() == Fixed.Kind.EXCUSED) {
                keptFixed.add(new Fixed(Fixed.Kind.EXCUSED, line.days(), line.rule()));
            }
        }
        boolean dropsHistory = before != null && !kept.test(before.rule());
        return new Terms(keptBounds, keptFixed, dropsHistory ? null : before, openStart || dropsHistory);
    }
}
