package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Applies changes to a roster, with the same effect on its hard rules as editing its spec. */
public final class Changes {
    private Changes() {}

    public static Roster apply(Roster roster, List<? extends Change> changes) {
        Roster changed = roster;
        List<Change.WiderRequest> requests = new ArrayList<>();
        for (Change change : changes) {
            if (change instanceof Change.Workers workers) {
                changed = changed.withStaff(resize(changed.staff(), workers.to()));
            } else if (change instanceof Change.WiderBound bound) {
                changed = changed.withStaff(widen(changed.staff(), bound));
            } else if (change instanceof Change.OwnBound own) {
                changed = changed.withStaff(changed.staff()
                        .mapRules(cohort ->
                                cohort.first() == own.worker() ? widen(cohort.rules(), own.bound()) : cohort.rules()));
            } else if (change instanceof Change.WiderRequest request) {
                requests.add(request);
            } else if (change instanceof Change.FreeDay day) {
                changed = changed.withStaff(changed.staff().mapRules(cohort -> free(cohort, day)));
            } else if (change instanceof Change.FreeShiftDay day) {
                changed = changed.withStaff(replace(
                        changed.staff(),
                        day.worker(),
                        day.source(),
                        measure -> ((Assignment) measure)
                                .on(((Assignment) measure).days().without(day.day()))));
            } else if (change instanceof Change.OneMoreShift more) {
                changed = changed.withStaff(replace(
                        changed.staff(), more.worker(), more.only(), measure -> ((Only) measure).and(more.shift())));
            } else if (change instanceof Change.Preferred preferred) {
                changed = changed.keeping(rule -> !rule.equals(preferred.rule()));
            } else if (change instanceof Change.OpenEdges) {
                changed = changed.withEdges(Edges.OPEN);
            } else {
                throw new IllegalArgumentException("unknown change: " + change);
            }
        }
        return requests.isEmpty() ? changed : widen(changed, requests);
    }

    /** Changes the measure of one rule for one worker, who becomes a cohort alone. */
    private static Staff replace(Staff staff, int worker, SourceRef rule, UnaryOperator<Measure> change) {
        Cohort old = staff.cohortOf(worker);
        WorkerRules own = old.rules()
                .withBounds(old.rules().bounds().stream()
                        .map(each -> each.bound().source().equals(rule)
                                ? new BoundedMeasure(change.apply(each.measure()), each.bound())
                                : each)
                        .toList());
        List<Cohort> cohorts = new ArrayList<>(staff.cohorts());
        cohorts.removeIf(cohort -> cohort.first() == old.first());
        cohorts.add(new Cohort(old.first(), worker - old.first(), old.rules()));
        cohorts.add(new Cohort(worker, 1, own));
        cohorts.add(new Cohort(worker + 1, old.first() + old.count() - worker - 1, old.rules()));
        cohorts.removeIf(cohort -> cohort.count() == 0);
        cohorts.sort(Comparator.comparingInt(Cohort::first));
        return new Staff(staff.names(), cohorts, staff.common(), staff.source(), staff.minimal());
    }

    private static Staff resize(Staff staff, int size) {
        List<Cohort> cohorts = new ArrayList<>();
        for (Cohort cohort : staff.cohorts()) {
            if (cohort.first() < size) {
                cohorts.add(
                        new Cohort(cohort.first(), Math.min(cohort.count(), size - cohort.first()), cohort.rules()));
            }
        }
        if (size > staff.size()) {
            cohorts.add(new Cohort(staff.size(), size - staff.size(), staff.common()));
        }
        return new Staff(List.of(), cohorts, staff.common(), staff.source(), false);
    }

    private static Staff widen(Staff staff, Change.WiderBound change) {
        List<Cohort> cohorts =
                staff.mapRules(cohort -> widen(cohort.rules(), change)).cohorts();
        return new Staff(staff.names(), cohorts, widen(staff.common(), change), staff.source(), staff.minimal());
    }

    /** A worker whose past has overrun the bound has a wider range than the others already, and keeps it. */
    private static WorkerRules widen(WorkerRules rules, Change.WiderBound change) {
        Bound bound = rules.bound(change.measure());
        if (bound == null || !bound.source().equals(change.from().source())) {
            return rules;
        }
        Range wider = new Range(
                Math.min(bound.range().min(), change.to().min()),
                Math.max(bound.range().max(), change.to().max()));
        return rules.with(change.measure(), new Bound(wider, bound.source()));
    }

    private static Roster widen(Roster roster, List<Change.WiderRequest> changes) {
        return roster.mapRows(requests -> {
            Map<Integer, Bound> wider = new HashMap<>();
            for (Change.WiderRequest change : changes) {
                if (change.isIn(requests)) {
                    wider.put(change.day(), change.from().withRange(change.to()));
                }
            }
            return requests.withBounds(day -> wider.getOrDefault(day, requests.at(day)));
        });
    }

    private static WorkerRules free(Cohort cohort, Change.FreeDay change) {
        if (cohort.first() != change.worker()) {
            return cohort.rules();
        }
        List<FixedDayRule> fixed = new ArrayList<>();
        for (FixedDayRule line : cohort.rules().fixed()) {
            fixed.add(line.notEmployed() ? line : line.on(line.days().without(change.day())));
        }
        return cohort.rules().withFixed(fixed);
    }
}
