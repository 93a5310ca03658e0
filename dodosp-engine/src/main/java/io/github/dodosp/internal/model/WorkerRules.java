package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Measures;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rules that hold for one worker, after its own bounds have replaced the common ones.
 *
 * @param bounds hard and preferred, in the order of {@link Measures#compare}
 * @param openStart whether the first run is exempt from its minimum whatever the edges are, as it is once the rule of a
 *     history has been dropped
 * @param worked the past days of a roster that the on/off solvers do not take. It stays when the rule that fixes them is dropped.
 */
public record WorkerRules(
        List<BoundedMeasure> bounds,
        List<FixedDayRule> fixed,
        @Nullable History before,
        boolean openStart,
        WorkedDays worked) {
    public WorkerRules {
        List<BoundedMeasure> ordered = new ArrayList<>(bounds);
        ordered.sort((one, other) -> Measures.compare(one.measure(), other.measure()));
        bounds = Collections.unmodifiableList(ordered);
        fixed = List.copyOf(fixed);
    }

    public WorkerRules(List<BoundedMeasure> bounds, List<FixedDayRule> fixed, @Nullable History before) {
        this(bounds, fixed, before, false, WorkedDays.NONE);
    }

    public WorkerRules withBounds(List<BoundedMeasure> other) {
        return new WorkerRules(other, fixed, before, openStart, worked);
    }

    public WorkerRules withFixed(List<FixedDayRule> other) {
        return new WorkerRules(bounds, other, before, openStart, worked);
    }

    public WorkerRules withWorked(WorkedDays other) {
        return new WorkerRules(bounds, fixed, before, openStart, other);
    }

    /** The hard bound on a measure, or null. */
    public @Nullable Bound bound(Measure measure) {
        for (BoundedMeasure each : bounds) {
            if (each.bound().isHard() && each.measure().equals(measure)) {
                return each.bound();
            }
        }
        return null;
    }

    public Range range(OnOffMeasure measure) {
        Bound bound = bound(measure.measure());
        return bound == null ? Range.ANY : bound.range();
    }

    /** These rules with the hard bound on a measure added or replaced. */
    public WorkerRules with(Measure measure, Bound bound) {
        List<BoundedMeasure> all = new ArrayList<>(bounds);
        all.removeIf(each -> each.bound().isHard() && each.measure().equals(measure));
        all.add(new BoundedMeasure(measure, bound));
        return withBounds(all);
    }

    /** For each day, the line that decides it, or null where the day is free. */
    public @Nullable FixedDayRule[] fixedByDay(int days) {
        @Nullable FixedDayRule[] byDay = new FixedDayRule[days];
        for (FixedDayRule line : fixed) {
            for (int day = line.days().next(0); day >= 0; day = line.days().next(day + 1)) {
                FixedDayRule earlier = byDay[day];
                if (earlier == null || line.beats(earlier)) {
                    byDay[day] = line;
                }
            }
        }
        return byDay;
    }

    /** The days that lines of one kind name. */
    public DaySet days(FixedDayRule.Kind kind) {
        BitSet days = new BitSet();
        for (FixedDayRule line : fixed) {
            if (line.kind() == kind) {
                days.or(line.days().toBitSet());
            }
        }
        return DaySet.copyOf(days);
    }

    /** The days that are judged as leave, those outside {@code employed} among them. */
    public DaySet leave() {
        return days(FixedDayRule.Kind.LEAVE);
    }

    /** The days outside {@code employed}, whether or not that rule has been dropped. */
    public DaySet notEmployed() {
        BitSet days = new BitSet();
        for (FixedDayRule line : fixed) {
            if (line.notEmployed()) {
                days.or(line.days().toBitSet());
            }
        }
        return DaySet.copyOf(days);
    }

    /** The days that a schedule shows as leave. */
    public DaySet shownLeave() {
        return leave().minus(notEmployed());
    }

    /** The days before {@code end} that are fixed as on. */
    public DaySet fixedOn(int end) {
        return end == 0
                ? DaySet.EMPTY
                : DaySet.copyOf(days(FixedDayRule.Kind.ON).toBitSet().get(0, end));
    }

    /** What is settled of the past: {@link #worked}, or else the days that are fixed as on. */
    WorkedDays workedBefore(int past) {
        DaySet on = fixedOn(past);
        return on.isEmpty() || !worked.days().isEmpty()
                ? worked
                : new WorkedDays(on, Line.of(past, day -> on.contains(day) ? Line.SOME_SHIFT : Line.OFF));
    }

    /** These rules with more fixed days. */
    public WorkerRules with(List<FixedDayRule> more) {
        List<FixedDayRule> all = new ArrayList<>(fixed);
        more.stream().filter(line -> !line.days().isEmpty()).forEach(all::add);
        return withFixed(all);
    }

    /** These rules with some days fixed as on or off. */
    public WorkerRules fixing(DaySet days, IntPredicate isOn, SourceRef source) {
        BitSet on = new BitSet();
        BitSet off = new BitSet();
        for (int day = days.next(0); day >= 0; day = days.next(day + 1)) {
            (isOn.test(day) ? on : off).set(day);
        }
        return with(List.of(
                new FixedDayRule(FixedDayRule.Kind.ON, DaySet.copyOf(on), source),
                new FixedDayRule(FixedDayRule.Kind.OFF, DaySet.copyOf(off), source)));
    }

    /** These rules with some days fixed as one kind. */
    public WorkerRules fixing(DaySet days, Kind kind, SourceRef source) {
        if (kind.isOn() || kind.isOff() || days.isEmpty()) {
            return fixing(days, day -> kind.isOn(), source);
        }
        List<BoundedMeasure> all = new ArrayList<>(bounds);
        all.add(new BoundedMeasure(
                new Assignment(kind, true, days, "some of its days"), Bound.neverBroken(Strength.HARD, source)));
        return withBounds(all);
    }

    /** These rules with the fixed days outside a window set free. */
    public WorkerRules within(Range window, int days) {
        DaySet outside = DaySet.where(days, day -> !window.contains(day));
        List<FixedDayRule> near = new ArrayList<>();
        for (FixedDayRule line : fixed) {
            if (line.kind() == FixedDayRule.Kind.LEAVE || line.kind() == FixedDayRule.Kind.EXCUSED) {
                near.add(line.excused());
            }
            near.add(line.on(line.days().minus(outside)));
        }
        return withFixed(near)
                .withBounds(bounds.stream()
                        .map(each -> each.measure() instanceof Assignment own
                                ? new BoundedMeasure(own.on(own.days().minus(outside)), each.bound())
                                : each)
                        .toList());
    }

    /** The places of its hard rules. */
    public SortedSet<SourceRef> sources() {
        SortedSet<SourceRef> sources = new TreeSet<>();
        for (BoundedMeasure each : bounds) {
            if (each.bound().isHard()) {
                sources.add(each.bound().source());
            }
        }
        fixed.forEach(line -> sources.add(line.source()));
        if (before != null) {
            sources.add(before.source());
        }
        return sources;
    }

    /** These rules with all that the others bind set free. Every valid line stays valid. */
    public WorkerRules keeping(Predicate<SourceRef> kept) {
        boolean dropsHistory = before != null && !kept.test(before.source());
        boolean cutsWeek = dropsHistory && before != null && before.wholeWeeks();
        List<BoundedMeasure> keptBounds = new ArrayList<>();
        for (BoundedMeasure each : bounds) {
            if (kept.test(each.bound().source())) {
                keptBounds.add(
                        cutsWeek
                                ? each.withRange(each.measure()
                                        .withoutWholeWeeks(each.bound().range()))
                                : each);
            }
        }
        List<FixedDayRule> keptFixed = new ArrayList<>();
        for (FixedDayRule line : fixed) {
            if (kept.test(line.source())) {
                keptFixed.add(line);
            } else if (line.kind() == FixedDayRule.Kind.LEAVE || line.kind() == FixedDayRule.Kind.EXCUSED) {
                keptFixed.add(line.excused());
            }
        }
        return new WorkerRules(keptBounds, keptFixed, dropsHistory ? null : before, openStart || dropsHistory, worked);
    }
}
