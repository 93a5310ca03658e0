package io.github.dodosp.internal.shifts.unavoidable;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.DeletionFilter;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a Lagrangian bound whose weights are few and whole. A guess only chooses the weights: the figure is worked out from
 * the roster. The effort is bounded in steps.
 */
public final class CostExplainer {
    private static final long MOST_CELLS = 12_000;
    private static final long STEPS_FOR_WEIGHTS = 200_000_000;
    private static final long STEPS_TO_SHORTEN = 50_000_000;
    private static final long STEPS_FOR_RULES = 150_000_000;

    /** An argument that is harder to read must prove so many times as much. */
    private static final double WORTH_MORE_WEIGHTS = 1.25;

    private static final double WORTH_OWN_COSTS = 1.1;

    private final Roster roster;
    private final BestScores scores;
    private final List<RequestSlot> slots;
    private final List<OwnRules> workers;
    private final List<UnavoidableCost.Clash> clashes;

    private CostExplainer(Roster roster, Deadline deadline) {
        this.roster = roster;
        scores = new BestScores(roster, deadline);
        slots = RequestSlot.all(roster);
        workers = IntStream.range(0, roster.edges() == Edges.ROTATING ? 1 : roster.workers())
                .mapToObj(worker -> OwnRules.of(roster, worker))
                .toList();
        clashes = slots.stream()
                .map(RequestSlot::clash)
                .filter(clash -> clash.cost() > 0)
                .toList();
    }

    /**
     * Null if nothing above 0 is proved within the steps and the deadline.
     *
     * @param schedule a valid one of a low cost
     * @throws IllegalStateException if the figure is above that schedule's cost, which is a fault
     */
    public static @Nullable UnavoidableCost explain(
            Roster roster, Schedule schedule, LowerBound bound, Deadline deadline) {
        if ((long) roster.days() * roster.workers() > MOST_CELLS) {
            return null;
        }
        Evaluation evaluation = ScheduleChecker.evaluate(roster, schedule);
        try {
            UnavoidableCost found = new CostExplainer(roster, deadline).find(evaluation, bound);
            if (found.value() > evaluation.cost()) {
                throw new IllegalStateException(
                        "a cost of " + found.value() + " seems unavoidable, and a schedule has " + evaluation.cost());
            }
            return found.value() > 0 ? found : null;
        } catch (OutOfBudget e) {
            return null;
        }
    }

    private UnavoidableCost find(Evaluation evaluation, LowerBound bound) {
        List<UnavoidableCost.Ask> best = List.of();
        long value = proved(best, STEPS_FOR_WEIGHTS);
        if (value == Long.MIN_VALUE) {
            throw new OutOfBudget();
        }
        for (List<UnavoidableCost.Ask> asks : WeightCandidates.of(roster, slots, evaluation.costs(), bound)) {
            double toBeat = value * (WeightCandidates.hasOneWeight(asks) ? 1 : WORTH_MORE_WEIGHTS);
            if (value < bound.value() && scores.work() < STEPS_FOR_WEIGHTS && value(asks, scores::known) > toBeat) {
                long proved = proved(asks, STEPS_FOR_WEIGHTS);
                if (proved > toBeat) {
                    best = asks;
                    value = proved;
                }
            }
        }
        return argument(shortened(best, value), value);
    }

    /** Without the rows and days that add nothing. Those of a weekly pattern go only if half of them do, as it is quicker to read. */
    private List<UnavoidableCost.Ask> shortened(List<UnavoidableCost.Ask> asks, long value) {
        long until = scores.work() + STEPS_TO_SHORTEN;
        Predicate<List<UnavoidableCost.Ask>> suffices =
                fewer -> scores.work() < until && value(fewer, scores::known) >= value && proved(fewer, until) >= value;
        List<UnavoidableCost.Ask> rows = without(asks, UnavoidableCost.Ask::row, suffices);
        List<UnavoidableCost.Ask> days = without(rows, UnavoidableCost.Ask::day, suffices);
        return 2 * days.size() <= rows.size() || !isWeekly(rows) || isWeekly(days) ? days : rows;
    }

    private boolean isWeekly(List<UnavoidableCost.Ask> asks) {
        Set<Integer> days = asks.stream().map(UnavoidableCost.Ask::day).collect(Collectors.toSet());
        return IntStream.range(7, roster.days()).allMatch(day -> days.contains(day) == days.contains(day - 7));
    }

    private static <T> List<UnavoidableCost.Ask> without(
            List<UnavoidableCost.Ask> asks,
            Function<UnavoidableCost.Ask, T> part,
            Predicate<List<UnavoidableCost.Ask>> suffices) {
        Function<List<T>, List<UnavoidableCost.Ask>> within = parts ->
                asks.stream().filter(ask -> parts.contains(part.apply(ask))).toList();
        DeletionFilter<T> filter =
                new DeletionFilter<>(asks.stream().map(part).distinct().toList());
        filter.run(kept -> suffices.test(within.apply(kept)));
        return within.apply(filter.kept());
    }

    /** What these weights prove, or the least long if the steps run out. */
    private long proved(List<UnavoidableCost.Ask> asks, long until) {
        for (OwnRules worker : workers) {
            if (scores.work() > until) {
                return Long.MIN_VALUE;
            }
            scores.most(worker, scores.points(asks, worker.worker()));
        }
        return value(asks, scores::most);
    }

    private long value(List<UnavoidableCost.Ask> asks, ToLongBiFunction<OwnRules, long[]> best) {
        return new UnavoidableCost(asks, List.of(), List.of(), clashesBeside(asks)).value()
                - workers.stream()
                        .mapToLong(worker -> best.applyAsLong(worker, scores.points(asks, worker.worker())))
                        .sum();
    }

    private List<UnavoidableCost.Clash> clashesBeside(List<UnavoidableCost.Ask> asks) {
        return clashes.stream()
                .filter(clash -> asks.stream()
                        .noneMatch(ask -> ask.day() == clash.day() && ask.row().equals(clash.row())))
                .toList();
    }

    /** A count under the hard rules alone, beside each worker's own least cost, is plainer than one that mixes the two. */
    private UnavoidableCost argument(List<UnavoidableCost.Ask> asks, long value) {
        long[] none = scores.points(List.of(), 0);
        ToLongBiFunction<OwnRules, long[]> apart = (worker, points) ->
                (asks.isEmpty() ? 0 : scores.most(worker.hard(), points)) + scores.most(worker, none);
        boolean mixing = value(asks, apart) * WORTH_OWN_COSTS < value;

        RuleCiter forShares = new RuleCiter(scores, scores.work() + STEPS_FOR_RULES);
        RuleCiter forOwn = new RuleCiter(scores, scores.work() + STEPS_FOR_RULES);
        List<UnavoidableCost.Share> shares = new ArrayList<>();
        List<UnavoidableCost.Own> own = new ArrayList<>();
        for (OwnRules worker : workers) {
            long[] points = scores.points(asks, worker.worker());
            boolean mixed = mixing && scores.most(worker, points) < apart.applyAsLong(worker, points);
            if (!asks.isEmpty()) {
                OwnRules rules = mixed ? worker : worker.hard();
                long best = scores.most(rules, points);
                shares.add(new UnavoidableCost.Share(
                        worker.worker(),
                        best,
                        mixed,
                        forShares.fewest(rules, points, best).sources()));
            }
            long least = -scores.most(worker, none);
            if (!mixed && least > 0) {
                own.add(new UnavoidableCost.Own(
                        worker.worker(),
                        least,
                        forOwn.fewest(worker, none, -least).sources()));
            }
        }
        UnavoidableCost found = new UnavoidableCost(asks, shares, own, clashesBeside(asks));
        return asks.isEmpty() || found.need() > found.capacity() ? found : argument(List.of(), 0);
    }
}
