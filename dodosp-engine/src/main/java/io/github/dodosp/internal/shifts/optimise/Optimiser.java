package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.support.Cores;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lexicographic optimisation of any roster's schedule: a {@link Stage} for each {@link Aim}, and then fair shares. A later stage
 * is guided by a weighted sum, but keeps only schedules that are no worse in the aims before it.
 */
public final class Optimiser {
    /** Larger schedules are left as they were found. */
    private static final long MOST_CELLS = 1_000_000;

    private static final int MOST_WORKERS = 2_000;

    /** The steps for the least cost at the normal effort. A small roster has more for each cell, as it can often be proved. */
    private static final long STEPS_PER_CELL = 450_000;

    private static final long MORE_PER_SMALL_CELL = 2_000_000;
    private static final long SMALL_CELLS = 200;
    private static final long FEWEST_STEPS = 30_000_000;
    private static final long MOST_STEPS = 12_000_000_000L;

    /** The share of the time that the greatest effort spends on the cost. The rest is for the later aims. */
    private static final double SHARE_FOR_COST = 0.98;

    /** In a weighted sum, a change is worth so many of the largest cost, and any other aim so many of the next. */
    private static final int COSTS_PER_CHANGE = 8;

    private static final int LATER_AIM = 8;

    /**
     * The best schedule that was found.
     *
     * @param lowerBound null where the cost is not the first aim, or the roster has none
     */
    public record Result(Schedule schedule, @Nullable LowerBound lowerBound) {}

    private final Effort effort;
    private final int threads;
    private final Deadline deadline;
    private final CostListener listener;

    /**
     * An optimiser for any number of rosters, one at a time.
     *
     * @param threads how many it may use
     */
    public Optimiser(Effort effort, int threads, Deadline deadline, CostListener listener) {
        this.effort = effort;
        this.threads = threads;
        this.deadline = deadline;
        this.listener = listener;
    }

    /**
     * Returns a schedule that is no worse, and that the checker has passed. At the deadline it is the best so far.
     *
     * @param earlier what to change as little as can be
     */
    public Result optimise(Roster roster, Schedule first, CommittedSchedule earlier) {
        return run(roster, first, earlier, (incumbent, cores) -> {
            if (earlier.rows().isEmpty()) {
                lowerCost(incumbent, cores);
            } else {
                keepClose(incumbent, cores);
            }
            shareWork(incumbent, cores, !earlier.rows().isEmpty());
        });
    }

    /** The same with no aim but fair shares, for which no other is given up. */
    public Schedule balance(Roster roster, Schedule first, CommittedSchedule earlier) {
        return run(
                        roster,
                        first,
                        earlier,
                        (incumbent, cores) -> incumbent.replace(new Balancer(incumbent.plan(), deadline)
                                .run(steps(roster) / (roster.fairness().isPlain() ? 128 : 16))))
                .schedule();
    }

    /** The same with no earlier schedule, and no aim after the cost. */
    public Result leastCost(Roster roster, Schedule first) {
        return run(roster, first, CommittedSchedule.NONE, this::lowerCost);
    }

    /** The same in about so many steps, whatever the effort is. */
    public Result leastCost(Roster roster, Schedule first, long steps) {
        return run(
                roster,
                first,
                CommittedSchedule.NONE,
                (incumbent, cores) -> lowerCost(incumbent, cores, Budget.ofSteps(steps, deadline)));
    }

    private Result run(Roster roster, Schedule first, CommittedSchedule earlier, BiConsumer<Incumbent, Cores> stages) {
        boolean bounding = earlier.rows().isEmpty() && roster.hasPreferredRules();
        boolean large = (long) roster.days() * roster.workers() > MOST_CELLS || roster.workers() > MOST_WORKERS;
        Incumbent incumbent = null;
        try (Cores cores = new Cores(threads)) {
            if (!large || !earlier.rows().isEmpty()) {
                Ranking ranking = new Ranking(new ShiftProblem(roster, true, deadline), earlier);
                incumbent = new Incumbent(
                        new Plan(ranking, ranking.problem.lines(first)), bounding ? listener : CostListener.NONE);
                stages.accept(incumbent, cores);
            }
        } catch (OutOfBudget e) {
            // What was found so far stands.
        }
        if (incumbent == null) {
            return new Result(first, bounding ? LowerBound.ZERO : null);
        }
        return new Result(checked(roster, incumbent), bounding ? incumbent.lowerBound() : null);
    }

    private static Schedule checked(Roster roster, Incumbent incumbent) {
        Schedule best = incumbent.plan().schedule();
        Evaluation evaluation = ScheduleChecker.evaluate(roster, best);
        if (!evaluation.isValid()) {
            throw new IllegalStateException("optimising gave a schedule that breaks a rule: "
                    + evaluation.broken().get(0));
        }
        long cost = incumbent.plan().score(Aim.COST);
        if (evaluation.cost() != cost || incumbent.lowerBound().value() > cost) {
            throw new IllegalStateException("the optimiser has a cost of " + cost + " and a bound of "
                    + incumbent.lowerBound().value() + " for a schedule that costs " + evaluation.cost());
        }
        return best;
    }

    private static long steps(Roster roster) {
        long cells = (long) roster.days() * roster.workers();
        return Math.max(
                FEWEST_STEPS,
                Math.min(MOST_STEPS, STEPS_PER_CELL * cells + MORE_PER_SMALL_CELL * Math.min(cells, SMALL_CELLS)));
    }

    private void lowerCost(Incumbent incumbent, Cores cores) {
        lowerCost(
                incumbent,
                cores,
                effort == Effort.MAX
                        ? Budget.ofTime(SHARE_FOR_COST, deadline)
                        : Budget.ofSteps(steps(incumbent.roster()), deadline));
    }

    private void lowerCost(Incumbent incumbent, Cores cores, Budget budget) {
        if (incumbent.isProved()) {
            return;
        }
        try {
            new Stage(new Objective.Weights(0, 1, 0, 0), Aim.COST, budget, cores, incumbent).run(true, Long.MAX_VALUE);
        } catch (OutOfBudget e) {
            // The stage's own deadline leaves time for the later ones.
            deadline.check();
        }
    }

    private void keepClose(Incumbent incumbent, Cores cores) {
        long steps = steps(incumbent.roster());
        improve(incumbent, cores, new Objective.Weights(1, 0, 0, 0), Aim.CHANGES, steps / 4);
        if (incumbent.roster().hasPreferredRules()) {
            improve(incumbent, cores, new Objective.Weights(changeWeight(incumbent), 1, 0, 0), Aim.COST, steps / 8);
        }
    }

    private static double changeWeight(Incumbent incumbent) {
        return COSTS_PER_CHANGE * (double) incumbent.plan().ranking.units.most();
    }

    private void shareWork(Incumbent incumbent, Cores cores, boolean replanning) {
        boolean costly = incumbent.roster().hasPreferredRules();
        double work = (double) incumbent.plan().ranking.units.divisor() / (costly ? LATER_AIM : 1);
        long steps = steps(incumbent.roster()) / (costly || replanning ? 16 : 3);
        Objective.Weights weights =
                new Objective.Weights(replanning ? changeWeight(incumbent) : 0, costly ? 1 : 0, work, work / LATER_AIM);
        improve(incumbent, cores, weights, Aim.SURPLUS, steps);
        // Earlier periods move the shares further from where the other stages leave them.
        boolean carrying = !incumbent.roster().fairness().earlier().isEmpty() && !replanning;
        incumbent.replace(
                new Balancer(incumbent.plan(), deadline).run(carrying ? steps(incumbent.roster()) / 4 : steps / 2));
    }

    private void improve(Incumbent incumbent, Cores cores, Objective.Weights weights, Aim last, long steps) {
        new Stage(weights, last, Budget.ofSteps(steps, deadline), cores, incumbent).run(false, steps / 6);
    }
}
