package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.EarlierPeriod;
import io.github.dodosp.internal.model.Fairness;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.fairness.Loads;
import io.github.dodosp.internal.model.fairness.Workloads;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Evens out the shares of a schedule from its first open day, with the fewest changes. The shares become hard bounds, which are
 * loosened step by step until a schedule is found.
 */
public final class Rebalancer {
    private static final int FREE = 1 << 20;

    /** How far from its share a worker may be: in days, in weekends, and in each other load. */
    private record Margins(int days, int weekends, int others) {
        int of(int load) {
            return load == Loads.DAYS ? days : load == Loads.WEEKENDS ? weekends : others;
        }
    }

    private static final List<Margins> MARGINS = List.of(
            new Margins(0, 0, 0),
            new Margins(0, 0, 1),
            new Margins(0, 0, FREE),
            new Margins(0, 1, FREE),
            new Margins(0, FREE, FREE),
            new Margins(1, 1, FREE),
            new Margins(1, FREE, FREE),
            new Margins(2, FREE, FREE),
            new Margins(4, FREE, FREE),
            new Margins(8, FREE, FREE));

    /**
     * A valid schedule.
     *
     * @param miss by how many days the worker who is furthest from its share misses it
     * @param unshared the workers who could work, and are left without a day on since nobody who works has their bounds
     */
    public record Result(Schedule schedule, int miss, List<Integer> unshared) {}

    private final Roster frozen;
    private final Schedule schedule;
    private final Workloads whole;
    private final Workloads open;

    /** By load and worker, for the open days. */
    private final List<List<Range>> shares = new ArrayList<>();

    private Rebalancer(Roster spec, Past past, Schedule schedule) {
        frozen = past.frozen(spec);
        this.schedule = schedule;
        Roster roster = withNewcomersAmongPeers(spec, schedule);
        whole = new Workloads(roster, 0, worker -> schedule.line(worker)::value);
        Map<Integer, EarlierPeriod.Row> rows = new HashMap<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            DaySet leave = roster.staff().cohortOf(worker).rules().leave();
            rows.put(
                    worker,
                    new EarlierPeriod.Row(
                            Line.of(past.days(), schedule.line(worker)::value),
                            DaySet.where(roster.days(), day -> day >= past.days() || leave.contains(day))));
        }
        Fairness fairness = roster.fairness();
        open = new Workloads(
                roster.withFairness(fairness.after(new EarlierPeriod(roster.horizon(), fairness.namedDays(), rows))),
                past.days(),
                worker -> schedule.line(worker)::value);
        for (int load = 0; load < open.loads.count(); load++) {
            shares.add(open.shares(load));
        }
    }

    /**
     * A worker with no day on and no peer who has one would have a share of nothing. It gets the bounds of the largest set from which it
     * differs only in rules without a range, such as {@code only} and {@code with}, since these do not say how much it works.
     */
    private static Roster withNewcomersAmongPeers(Roster roster, Schedule schedule) {
        Workloads loads = new Workloads(roster, 0, worker -> schedule.line(worker)::value);
        return roster.withStaff(roster.staff().eachWith(worker -> {
            WorkerRules own = roster.staff().cohortOf(worker).rules();
            if (!isIdleAndAlone(worker, loads, schedule)) {
                return own;
            }
            return IntStream.range(0, roster.workers())
                    .filter(other -> !schedule.line(other).on().isEmpty() && loads.haveSameRanges(worker, other))
                    .boxed()
                    .max(Comparator.comparingInt(other -> loads.peers(other).size()))
                    .map(other -> own.withBounds(
                            roster.staff().cohortOf(other).rules().bounds()))
                    .orElse(own);
        }));
    }

    /** Whether neither a worker nor any of its peers has a day on. */
    private static boolean isIdleAndAlone(int worker, Workloads loads, Schedule schedule) {
        return loads.peers(worker).stream()
                .allMatch(peer -> schedule.line(peer).on().isEmpty());
    }

    private List<Integer> unshared(Roster roster, int firstOpen, Schedule best) {
        return IntStream.range(0, roster.workers())
                .filter(worker -> isIdleAndAlone(worker, open, best))
                .filter(worker -> {
                    DaySet leave = roster.staff().cohortOf(worker).rules().leave();
                    return IntStream.range(firstOpen, roster.days()).anyMatch(day -> !leave.contains(day));
                })
                .filter(worker -> open.peers(worker).size() < roster.workers())
                .boxed()
                .toList();
    }

    /**
     * At the deadline it is the best so far.
     *
     * @param mended a valid schedule, as close to the past's plan as can be
     */
    public static Result rebalance(Roster roster, Past past, Schedule mended, Deadline deadline) {
        if (roster.edges() == Edges.ROTATING) {
            return new Result(mended, 0, List.of());
        }
        Rebalancer rebalancer = new Rebalancer(roster, past, mended);
        Schedule best = rebalancer.search(past.plan(), deadline);
        return new Result(
                best.withLeavers(past.plan().leavers()),
                rebalancer.miss(best),
                rebalancer.unshared(roster, past.days(), best));
    }

    private Schedule search(CommittedSchedule plan, Deadline deadline) {
        Roster tried = frozen;
        for (Margins margins : MARGINS) {
            Roster narrow = frozen.withStaff(frozen.staff().eachWith(worker -> heldToShares(worker, margins)));
            if (deadline.hasPassed() || ScheduleChecker.broken(narrow, schedule).isEmpty()) {
                break;
            }
            if (!narrow.equals(tried)
                    && Solver.ANY.decide(narrow, StepBudgets.toRepairWithShifts(narrow), deadline)
                            instanceof Verdict.Feasible even) {
                return Improvement.of(narrow, even.schedule(), plan, Effort.NORMAL, deadline, CostListener.NONE)
                        .schedule();
            }
            tried = narrow;
        }
        return schedule;
    }

    private WorkerRules heldToShares(int worker, Margins margins) {
        WorkerRules rules = frozen.staff().cohortOf(worker).rules();
        for (int load = 0; load < shares.size(); load++) {
            Measure measure = open.loads.measure(load);
            if (measure != null && margins.of(load) != FREE) {
                Bound bound = rules.bound(measure);
                Range own = bound == null ? Range.ANY : bound.range();
                Range share = shares.get(load).get(worker);
                int gone = (int) (whole.of(worker)[load] - open.of(worker)[load]);
                Range held = new Range(
                        own.clamp(gone + share.min() - margins.of(load)),
                        own.clamp(gone + share.max() + margins.of(load)));
                rules = rules.with(measure, new Bound(held, frozen.staff().source()));
            }
        }
        return rules;
    }

    private int miss(Schedule other) {
        int most = 0;
        for (int worker = 0; worker < frozen.workers(); worker++) {
            int days = (int) open.of(other.line(worker)::value)[Loads.DAYS];
            most = Math.max(
                    most, Math.abs(days - shares.get(Loads.DAYS).get(worker).clamp(days)));
        }
        return most;
    }
}
