package io.github.dodosp.internal.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies changes to a roster, with the same effect as editing its spec. */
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
                        .mapTerms(cohort ->
                                cohort.first() == own.worker() ? widen(cohort.terms(), own.bound()) : cohort.terms()));
            } else if (change instanceof Change.WiderRequest request) {
                requests.add(request);
            } else if (change instanceof Change.FreeDay day) {
                changed = changed.withStaff(changed.staff().mapTerms(cohort -> free(cohort, day)));
            } else {
                changed = changed.withEdges(Edges.OPEN);
            }
        }
        return requests.isEmpty() ? changed : widen(changed, requests);
    }

    private static Staff resize(Staff staff, int size) {
        List<Cohort> cohorts = new ArrayList<>();
        for (Cohort cohort : staff.cohorts()) {
            if (cohort.first() < size) {
                cohorts.add(
                        new Cohort(cohort.first(), Math.min(cohort.count(), size - cohort.first()), cohort.terms()));
            }
        }
        if (size > staff.size()) {
            cohorts.add(new Cohort(staff.size(), size - staff.size(), staff.common()));
        }
        return new Staff(List.of(), cohorts, staff.common(), staff.rule(), false);
    }

    private static Staff widen(Staff staff, Change.WiderBound change) {
        List<Cohort> cohorts =
                staff.mapTerms(cohort -> widen(cohort.terms(), change)).cohorts();
        return new Staff(staff.names(), cohorts, widen(staff.common(), change), staff.rule(), staff.minimal());
    }

    /** A worker whose past has overrun the bound has a wider range than the others already, and keeps it. */
    private static Terms widen(Terms terms, Change.WiderBound change) {
        Bound bound = terms.bounds().get(change.measure());
        if (bound == null || !bound.rule().equals(change.from().rule())) {
            return terms;
        }
        Range wider = new Range(
                Math.min(bound.range().min(), change.to().min()),
                Math.max(bound.range().max(), change.to().max()));
        return terms.with(change.measure(), new Bound(wider, bound.rule()));
    }

    private static Roster widen(Roster roster, List<Change.WiderRequest> changes) {
        return roster.mapRequests((group, requests) -> {
            @Nullable Bound[] byDay = new Bound[roster.days()];
            for (int day = 0; day < byDay.length; day++) {
                byDay[day] = requests.at(day);
            }
            for (Change.WiderRequest change : changes) {
                if (Objects.equals(group, change.group())) {
                    byDay[change.day()] = new Bound(change.to(), change.from().rule());
                }
            }
            return new Requests(byDay);
        });
    }

    private static Terms free(Cohort cohort, Change.FreeDay change) {
        if (cohort.first() != change.worker()) {
            return cohort.terms();
        }
        List<Fixed> fixed = new ArrayList<>();
        for (Fixed line : cohort.terms().fixed()) {
            fixed.add(new Fixed(line.kind(), line.days().without(change.day()), line.rule()));
        }
        return cohort.terms().withFixed(fixed);
    }
}
