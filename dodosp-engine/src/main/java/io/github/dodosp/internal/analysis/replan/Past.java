package io.github.dodosp.internal.analysis.replan;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The days of an earlier schedule that have gone by. What they broke by themselves is forgiven, and must not get worse.
 *
 * @param days how many of the roster's days they are
 * @param sources for each worker, what a certificate cites for its frozen days
 */
public record Past(CommittedSchedule plan, int days, IntFunction<SourceRef> sources) {

    /** A schedule's broken rules, by whether the days to come have a part in them. */
    public record Judgement(List<Violation> broken, List<Violation> forgiven) {}

    /** The roster with the requests of the past set free. */
    public Roster withoutRequests(Roster roster) {
        return roster.mapRows(requests -> requests.onDays(day -> !isFrozen(day)));
    }

    /** The roster with all that the past could break set free, and its days not yet fixed. */
    public Roster forgiving(Roster roster) {
        Roster free = withoutRequests(roster);
        if (days == 0 || roster.edges() == Edges.ROTATING) {
            return free;
        }
        Roster gone = free.withHorizon(roster.horizon().withPast(days));
        boolean onOff = OnOffRules.fit(roster);
        return gone.withStaff(roster.staff().eachWith(worker -> forgiving(gone, worker, onOff)));
    }

    /** The roster whose schedules leave the past as it is. A rotation's days cannot be fixed, and stay free. */
    public Roster frozen(Roster roster) {
        return days == 0 || roster.edges() == Edges.ROTATING ? forgiving(roster) : fixing(forgiving(roster));
    }

    /** Whether some past day was worked on a shift that the schedule does not name. */
    public boolean hasUnnamedShifts() {
        return plan.rows().values().stream()
                .anyMatch(row ->
                        IntStream.range(0, days).anyMatch(day -> row.line().value(day) == Line.SOME_SHIFT));
    }

    /** The roster with the past's days fixed, and nothing more forgiven. */
    public Roster fixing(Roster free) {
        DaySet gone = DaySet.where(days, this::isFrozen);
        return free.withStaff(free.staff().eachWith(worker -> {
            Line line = plan.line(worker);
            WorkerRules rules =
                    free.staff().cohortOf(worker).rules().fixing(gone, line.on()::contains, sources.apply(worker));
            for (int value = 1; value < free.shifts().values() && free.shifts().values() > 2; value++) {
                int shift = value;
                rules = rules.fixing(
                        DaySet.where(days, day -> isFrozen(day) && line.value(day) == shift),
                        free.shifts().kind(shift),
                        sources.apply(worker));
            }
            return rules;
        }));
    }

    /**
     * The roster without the requests for a group that only a leaver can have met. The spec no longer says which groups
     * a leaver was in, so such a day cannot be called short.
     */
    public Roster allowingForLeavers(Roster roster) {
        if (plan.leavers().isEmpty()) {
            return roster;
        }
        Schedule leavers = new Schedule.Lines(List.of(), plan.leavers());
        return roster.mapRows(requests -> {
            Group group = requests.group();
            if (group == null) {
                return requests;
            }
            int[] left = leavers.having(requests.kind(), roster.days());
            int[] members = group.part(plan::line).having(requests.kind(), roster.days());
            return requests.onDays(day -> {
                int lacking = requests.range(day).min() - members[day];
                return lacking <= 0 || lacking > left[day];
            });
        });
    }

    /** Holds the schedule, which must fill the roster, against it. */
    public Judgement hold(Roster roster) {
        Schedule schedule = plan.schedule(roster.workers());
        List<Violation> all = ScheduleChecker.broken(allowingForLeavers(roster), schedule);
        if (days == 0 || all.isEmpty()) {
            return new Judgement(all, List.of());
        }
        Set<List<Object>> remain = ScheduleChecker.broken(frozen(roster), schedule).stream()
                .map(Past::identity)
                .collect(Collectors.toSet());
        Map<Boolean, List<Violation>> parts =
                all.stream().collect(Collectors.partitioningBy(violation -> remain.contains(identity(violation))));
        return new Judgement(parts.getOrDefault(true, List.of()), parts.getOrDefault(false, List.of()));
    }

    /** Forgiving can move a violation's first day and its limit, but not these. */
    private static List<Object> identity(Violation violation) {
        return List.of(violation.worker(), violation.lastDay(), violation.source());
    }

    private boolean isFrozen(int day) {
        return day < days && plan.known().contains(day);
    }

    private WorkerRules forgiving(Roster roster, int worker, boolean onOff) {
        WorkerRules workerRules = roster.staff().cohortOf(worker).rules();
        DaySet line = plan.daysOn(worker);
        List<FixedDayRule> fixed = new ArrayList<>();
        for (FixedDayRule own : workerRules.fixed()) {
            IntPredicate kept = day -> !isFrozen(day) || (own.kind() == FixedDayRule.Kind.LEAVE && !line.contains(day));
            fixed.add(own.on(DaySet.where(roster.days(), day -> own.days().contains(day) && kept.test(day))));
        }
        DaySet gone = DaySet.where(days, this::isFrozen);
        WorkedDays worked = new WorkedDays(
                gone, Line.of(days, day -> isFrozen(day) ? plan.line(worker).value(day) : Line.OFF));
        LineFrame frame = roster.frame(workerRules);
        List<BoundedMeasure> bounds = new ArrayList<>();
        for (BoundedMeasure each : workerRules.bounds()) {
            if (!each.bound().isHard()) {
                bounds.add(each);
            } else if (each.measure() instanceof Assignment assignment) {
                bounds.add(new BoundedMeasure(assignment.on(assignment.days().minus(gone)), each.bound()));
            } else {
                bounds.add(each.withRange(each.measure().afterPast(each.bound().range(), frame, worked)));
            }
        }
        return workerRules.withFixed(fixed).withBounds(bounds).withWorked(onOff ? WorkedDays.NONE : worked);
    }
}
