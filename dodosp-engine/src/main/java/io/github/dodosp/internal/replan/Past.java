package io.github.dodosp.internal.replan;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Plan;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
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
 * @param rules for each worker, what a certificate cites for its frozen days
 */
public record Past(Plan plan, int days, IntFunction<Rule> rules) {

    /** A schedule's broken rules, by whether the days to come have a part in them. */
    public record Standing(List<Violation> broken, List<Violation> forgiven) {}

    /** The roster with the requests of the past set free. */
    public Roster withoutRequests(Roster roster) {
        return roster.mapRequests((group, requests) -> requests.onDays(day -> !isFrozen(day)));
    }

    /** The roster with all that the past could break set free, and its days not yet fixed. */
    public Roster forgiving(Roster roster) {
        Roster free = withoutRequests(roster);
        if (days == 0 || roster.edges() == Edges.ROTATING) {
            return free;
        }
        return free.withHorizon(roster.horizon().withPast(days))
                .withStaff(roster.staff().eachWith(worker -> forgiving(roster, worker)));
    }

    /** The roster whose schedules leave the past as it is. A rotation's days cannot be fixed, and stay free. */
    public Roster frozen(Roster roster) {
        Roster free = forgiving(roster);
        if (days == 0 || roster.edges() == Edges.ROTATING) {
            return free;
        }
        DaySet gone = DaySet.where(days, this::isFrozen);
        return free.withStaff(free.staff()
                .eachWith(worker -> free.staff()
                        .cohortOf(worker)
                        .terms()
                        .fixing(gone, plan.line(worker)::contains, rules.apply(worker))));
    }

    /**
     * The frozen roster, in which a run that is still too short goes on as planned wherever the worker's own rules let
     * it. Ending it would be forgiven, since it would then lie in the past, but is a last resort.
     */
    public Roster completing(Roster frozen, Deadline deadline) {
        if (days == 0 || days == frozen.days() || frozen.edges().wraps()) {
            return frozen;
        }
        LineProgramme programme = new LineProgramme(deadline);
        return frozen.withStaff(frozen.staff().eachWith(worker -> {
            Terms terms = frozen.staff().cohortOf(worker).terms();
            boolean on = plan.line(worker).contains(days - 1);
            boolean planned = !plan.has(worker, days) || plan.line(worker).contains(days) == on;
            if (!planned || !isShort(worker, terms, on) || terms.fixedByDay(frozen.days())[days] != null) {
                return terms;
            }
            Fixed next = new Fixed(
                    on ? Fixed.Kind.ON : Fixed.Kind.OFF,
                    DaySet.where(days + 1, day -> day == days),
                    rules.apply(worker));
            Terms longer = terms.with(List.of(next));
            return programme.hasLine(new Track(frozen, longer)) ? longer : terms;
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
        int[] left = new Schedule.Lines(List.of(), plan.leavers()).onDuty(roster.days());
        return roster.mapRequests((group, requests) -> {
            if (group == null) {
                return requests;
            }
            int[] members = roster.group(group).orElseThrow().part(plan::line).onDuty(roster.days());
            return requests.onDays(day -> {
                int lacking = requests.range(day).min() - members[day];
                return lacking <= 0 || lacking > left[day];
            });
        });
    }

    /** Holds the schedule, which must fill the roster, against it. */
    public Standing hold(Roster roster) {
        Schedule schedule = plan.schedule(roster.workers());
        List<Violation> all = ScheduleChecker.check(allowingForLeavers(roster), schedule);
        if (days == 0 || all.isEmpty()) {
            return new Standing(all, List.of());
        }
        Set<List<Object>> remain = ScheduleChecker.check(frozen(roster), schedule).stream()
                .map(Past::identity)
                .collect(Collectors.toSet());
        Map<Boolean, List<Violation>> parts =
                all.stream().collect(Collectors.partitioningBy(violation -> remain.contains(identity(violation))));
        return new Standing(parts.getOrDefault(true, List.of()), parts.getOrDefault(false, List.of()));
    }

    /** Forgiving can move a violation's first day and its limit, but not these. */
    private static List<Object> identity(Violation violation) {
        int worker = violation instanceof Violation.FixedDay fixed
                ? fixed.worker()
                : violation instanceof Violation.OutOfBounds out ? out.worker() : -1;
        return List.of(worker, violation.lastDay(), violation.rule());
    }

    private boolean isFrozen(int day) {
        return day < days && plan.known().contains(day);
    }

    private boolean isShort(int worker, Terms terms, boolean on) {
        int start = days - 1;
        while (start > 0 && plan.line(worker).contains(start - 1) == on) {
            start--;
        }
        History before = terms.before();
        long length = days - start + (start == 0 && before != null && before.on() == on ? (long) before.length() : 0);
        return length
                < terms.range(on ? Measure.CONSECUTIVE_ON : Measure.CONSECUTIVE_OFF)
                        .min();
    }

    private Terms forgiving(Roster roster, int worker) {
        Terms terms = roster.staff().cohortOf(worker).terms();
        DaySet line = plan.line(worker);
        List<Fixed> fixed = new ArrayList<>();
        for (Fixed own : terms.fixed()) {
            IntPredicate kept = day -> !isFrozen(day) || (own.kind() == Fixed.Kind.LEAVE && !line.contains(day));
            fixed.add(new Fixed(
                    own.kind(),
                    DaySet.where(roster.days(), day -> own.days().contains(day) && kept.test(day)),
                    own.rule()));
        }
        Map<Measure, Bound> bounds = new HashMap<>(terms.bounds());
        bounds.replaceAll((measure, bound) -> {
            int used = used(measure, line, terms.leave(), roster.horizon());
            Range range = bound.range();
            int min = used >= 0 && days == roster.days() ? 0 : range.min();
            return new Bound(new Range(min, Math.max(range.max(), used)), bound.rule());
        });
        return terms.withFixed(fixed).withBounds(bounds);
    }

    /** What the past has used up of a count over the whole horizon, or -1 for any other measure. */
    private int used(Measure measure, DaySet line, DaySet leave, Horizon horizon) {
        IntPredicate worked = day -> isFrozen(day) && line.contains(day);
        return (int)
                switch (measure) {
                    case CONSECUTIVE_ON, CONSECUTIVE_OFF, ON_PER_WEEK -> -1;
                    case TOTAL_ON -> IntStream.range(0, days).filter(worked).count();
                    case TOTAL_OFF ->
                        IntStream.range(0, days)
                                .filter(day -> isFrozen(day) && !line.contains(day) && !leave.contains(day))
                                .count();
                    case WEEKENDS_ON -> horizon.weekendsOn(worked);
                    case SPLIT_WEEKENDS ->
                        horizon.saturdays()
                                .filter(day -> isFrozen(day + 1) && worked.test(day) != worked.test(day + 1))
                                .count();
                };
    }
}
