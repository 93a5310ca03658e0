package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.Only;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Bisection;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the least changes after which a given schedule is valid. It only ever asks the checker. */
final class ScheduleFit {
    /** A maximum that must grow by more than this is taken away: a run that wraps can be endless. */
    private static final int MOST_GROWTH = 1 << 26;

    private final Roster roster;
    private final Schedule schedule;
    private final Set<Change> changes = new LinkedHashSet<>();
    private final Set<SourceRef> fitted = new HashSet<>();

    private ScheduleFit(Roster roster, Schedule schedule) {
        this.roster = roster.staff().minimal() ? roster.withWorkers(schedule.workers()) : roster;
        this.schedule = schedule;
    }

    /** Null if the schedule breaks a rule that no change takes back. */
    static @Nullable Repair of(Roster roster, Schedule schedule) {
        ScheduleFit fit = new ScheduleFit(roster, schedule);
        ScheduleChecker.broken(fit.roster, schedule).forEach(fit::allow);
        List<Change> changes = List.copyOf(fit.changes);
        return ScheduleChecker.broken(Changes.apply(fit.roster, changes), schedule)
                        .isEmpty()
                ? new Repair(changes, schedule)
                : null;
    }

    private void allow(Violation violation) {
        if (violation instanceof Violation.Cover cover) {
            changes.add(
                    cover.row().origin() == Requests.Origin.APART
                            ? PreferredRules.preferring(roster, cover.source())
                            : widened(cover));
        } else if (violation instanceof Violation.FixedDay fixed) {
            @Nullable
            FixedDayRule[] byDay =
                    roster.staff().cohortOf(fixed.worker()).rules().fixedByDay(roster.days());
            for (int day = fixed.firstDay(); day <= fixed.lastDay(); day++) {
                changes.add(new Change.FreeDay(fixed.worker(), day, Objects.requireNonNull(byDay[day])));
            }
        } else if (violation instanceof Violation.OutOfBounds out && fitted.add(out.source())) {
            allow(out.measure(), out.source());
        }
    }

    private static Change widened(Violation.Cover cover) {
        int count = (int) cover.onDuty();
        Range to = new Range(
                Math.min(count, cover.allowed().min()),
                Math.max(count, cover.allowed().max()));
        return new Change.WiderRequest(
                cover.firstDay(), cover.row().kind(), cover.row().groupName(), cover.bound(), to);
    }

    private void allow(Measure measure, SourceRef rule) {
        if (measure instanceof Only || measure instanceof Assignment) {
            for (int worker = 0; worker < roster.workers(); worker++) {
                for (BoundedMeasure each :
                        roster.staff().cohortOf(worker).rules().bounds()) {
                    if (each.bound().source().equals(rule)) {
                        allowCells(worker, each.measure(), rule);
                    }
                }
            }
        } else {
            Change wider = measure.form().value().isRange() ? widened(measure, rule) : null;
            changes.add(wider == null ? PreferredRules.preferring(roster, rule) : wider);
        }
    }

    private void allowCells(int worker, Measure measure, SourceRef rule) {
        Line line = schedule.line(worker);
        for (int day = roster.horizon().past(); day < roster.days(); day++) {
            int value = line.value(day);
            if (measure instanceof Only only && !only.allows(value)) {
                changes.add(new Change.OneMoreShift(worker, roster.shifts().kind(value), rule));
            } else if (measure instanceof Assignment asked
                    && asked.days().contains(day)
                    && asked.kind().contains(value) != asked.wanted()) {
                changes.add(new Change.FreeShiftDay(worker, day, asked, rule));
            }
        }
    }

    /** Null if no range will do, as none allows shifts that overlap. */
    private Change.@Nullable WiderBound widened(Measure measure, SourceRef rule) {
        Roster alone = roster.withRows(List.of(roster.requests().onDays(day -> false)))
                .withStaff(roster.staff()
                        .mapRules(cohort -> cohort.rules()
                                .withBounds(cohort.rules().bounds().stream()
                                        .filter(each -> each.bound().source().equals(rule))
                                        .toList())));
        Bound from = alone.staff().cohorts().stream()
                .flatMap(cohort -> cohort.rules().bounds().stream())
                .map(BoundedMeasure::bound)
                .min(Comparator.comparingInt(bound -> bound.range().max()))
                .orElseThrow();
        Predicate<Range> holds = range ->
                ScheduleChecker.broken(
                                Changes.apply(alone, List.of(new Change.WiderBound(measure, from, range))), schedule)
                        .stream()
                        .noneMatch(violation -> violation.source().equals(rule));
        if (!holds.test(Range.ANY)) {
            return null;
        }
        Range old = from.range();
        int min = old.min()
                - Bisection.first(0, old.min(), less -> holds.test(new Range(old.min() - less, Range.NO_MAX)));
        int more = old.hasMax() ? growth(by -> holds.test(new Range(min, old.max() + by))) : MOST_GROWTH;
        return new Change.WiderBound(
                measure, from, new Range(min, more == MOST_GROWTH ? Range.NO_MAX : old.max() + more));
    }

    /** The least number that is enough, or {@link #MOST_GROWTH}. */
    private static int growth(IntPredicate isEnough) {
        int most = 0;
        while (most < MOST_GROWTH && !isEnough.test(most)) {
            most = Math.max(1, 2 * most);
        }
        return most == MOST_GROWTH ? most : Bisection.first(most / 2, most, isEnough);
    }
}
