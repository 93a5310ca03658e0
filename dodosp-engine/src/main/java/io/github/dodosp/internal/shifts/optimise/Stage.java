package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.certify.LagrangianBound;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.support.Cores;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Improves a schedule under one objective. It solves the whole roster's relaxation and dives from it. Then several searches
 * take turns of equal steps on the same schedule, and their moves are merged in a fixed order, so that the cores change only
 * the time. When the schedule stalls they start again from a new dive. A {@link BranchAndPrice} may have a share of the turns.
 */
final class Stage {
    private static final int FIXED_SEARCHES = 2;
    private static final long LONGEST_TURN = 10_000_000;
    private static final long TURN_PER_CELL = 20_000;
    private static final double ROOT_SHARE = 0.25;
    private static final double DIVE_SHARE = 0.3;
    private static final int ROOT_ROUNDS = 100;
    private static final int DIVE_ROUNDS = 60;
    private static final double STALL = 20;
    private static final double TREE = 0.3;
    private static final long SEED = 17;

    private final Objective objective;
    private final Aim last;
    private final Budget budget;
    private final Cores cores;
    private final Incumbent incumbent;
    private final SeededRandom random = new SeededRandom(SEED);
    private final List<NeighbourhoodSearch> searches = new ArrayList<>();
    private RelaxedSolution root;
    private @Nullable BranchAndPrice tree;
    private Plan current;
    private final long turn;

    /** About the least that the objective can be. */
    private double floor;

    private long diveSteps;
    private long lastGain;
    private long lastStart;

    /** @param last the last aim that it improves */
    Stage(Objective.Weights weights, Aim last, Budget budget, Cores cores, Incumbent incumbent) {
        objective = new Objective(incumbent.plan().ranking, weights);
        this.last = last;
        this.budget = budget;
        this.cores = cores;
        this.incumbent = incumbent;
        turn = Math.min(
                LONGEST_TURN,
                TURN_PER_CELL * incumbent.roster().days() * incumbent.roster().workers());
        current = new Plan(incumbent.plan());
        root = new RelaxedSolution(objective.cover.slots());
        for (int index = 0; index < (budget.timed ? cores.count() : FIXED_SEARCHES); index++) {
            searches.add(new NeighbourhoodSearch(objective, last, random.below(Integer.MAX_VALUE), budget.deadline));
        }
    }

    /**
     * @param bounding whether it looks for a lower bound on the cost, which must then be the whole objective
     * @param patience the steps that it goes on for after its last gain
     */
    void run(boolean bounding, long patience) {
        if (LagrangianBound.fits(objective.cover.problem) && !isAtFloor()) {
            relax(bounding);
        }
        for (long best = budget.steps();
                budget.spent() < 1
                        && !(bounding ? incumbent.isProved() : isAtFloor())
                        && budget.steps() - best < patience; ) {
            if (root.hasColumns()
                    && budget.steps() - lastGain > Math.max(STALL * diveSteps, (double) (lastGain - lastStart))) {
                restart();
            }
            turn();
            best = incumbent.offer(current, last) ? budget.steps() : best;
        }
    }

    private boolean isAtFloor() {
        return objective.value(incumbent.plan()) < floor + objective.grain() / 2;
    }

    private void relax(boolean bounding) {
        ShiftProblem problem = objective.cover.problem;
        Relaxation whole = new Relaxation(objective, random, budget.deadline);
        List<ColumnPool> pools = new ArrayList<>();
        for (int line = 0; line < problem.lines(); line++) {
            pools.add(new ColumnPool(objective, line, Segment.whole(problem.model(line))));
            pools.get(line).add(pools.get(line).segment.path(current.line(line))).weight = 1;
        }
        whole.start(pools, slot -> 0, root.multipliers, objective.penalty());
        ParallelRounds rounds = new ParallelRounds(whole, cores, budget);
        int done = 0;
        for (boolean converged = false; !converged && done < ROOT_ROUNDS && budget.spent() < ROOT_SHARE; ) {
            rounds.run();
            incumbent.report();
            converged = ++done % 10 == 0 && Math.abs(whole.primalValue() - whole.dualValue()) < objective.grain() / 20;
            floor = converged ? whole.dualValue() : 0;
        }
        root = new RelaxedSolution(whole);
        lastStart = budget.steps();
        Dive.run(
                whole,
                (int) Math.max(
                        3,
                        Math.min(
                                DIVE_ROUNDS * Math.sqrt(Math.max(1, problem.days / 28.0)),
                                done * DIVE_SHARE / Math.max(1e-9, budget.spent()))),
                1,
                () -> {
                    rounds.run();
                    incumbent.report();
                });
        long before = whole.work();
        Plan dived = rounded(whole);
        budget.spend(whole.work() - before);
        diveSteps = Math.max(turn, budget.steps() - lastStart);
        lastGain = budget.steps();
        current = dived.compare(current, last) <= 0 ? dived : current;
        incumbent.offer(current, last);
        tree = bounding ? new BranchAndPrice(objective, root, budget.deadline) : null;
    }

    private Plan rounded(Relaxation relaxation) {
        Plan plan = new Plan(current);
        plan.make(new Rounding(relaxation).round(plan));
        return plan;
    }

    private void restart() {
        List<Relaxation> dives = new ArrayList<>();
        for (int index = 0; index < searches.size(); index++) {
            dives.add(new Relaxation(objective, new SeededRandom(random.below(Integer.MAX_VALUE)), budget.deadline));
        }
        Plan[] dived = new Plan[dives.size()];
        cores.run(dived.length, (index, core) -> {
            Relaxation own = dives.get(index);
            own.start(root.pools(objective), slot -> 0, root.multipliers, objective.penalty());
            Dive.run(own, DIVE_ROUNDS, 1, own::round);
            dived[index] = rounded(own);
        });
        lastStart = budget.steps();
        dives.forEach(dive -> budget.spend(dive.work()));
        lastGain = budget.steps();
        Plan best = Collections.min(List.of(dived), (one, other) -> one.compare(other, last));
        current = best.score(Aim.VALIDITY) == 0 ? best : current;
    }

    private void turn() {
        BranchAndPrice branching = tree != null && tree.wantsTurn(TREE * budget.steps()) ? tree : null;
        Plan[] plans = new Plan[searches.size()];
        List<List<Plan.Move>> moves = new ArrayList<>();
        searches.forEach(search -> moves.add(new ArrayList<>()));
        long before = work();

        AtomicInteger busy = new AtomicInteger(searches.size());
        cores.run(plans.length, (index, core) -> {
            plans[index] = new Plan(current);
            NeighbourhoodSearch search = searches.get(index);
            long stop = search.work() + turn;
            boolean due = true;
            if (index == 0 && branching != null) {
                branching.advance(turn, incumbent.plan());
                stop = 0;
            }
            while (true) {
                if (due && search.work() >= stop) {
                    due = false;
                    busy.decrementAndGet();
                }
                // By the clock, a search that is done goes on until the others are.
                if (!due && (!budget.timed || busy.get() == 0 || budget.deadline.hasPassed())) {
                    break;
                }
                Plan.Move move = search.step(plans[index], root);
                if (move != null) {
                    moves.get(index).add(move);
                }
            }
        });
        budget.spend(work() - before);
        merge(plans, moves);
        if (branching != null) {
            root = branching.root();
            incumbent.offer(branching.best(), last);
            incumbent.offer(branching.bound(), branching::proof);
        }
    }

    private long work() {
        return searches.stream().mapToLong(NeighbourhoodSearch::work).sum() + (tree == null ? 0 : tree.work());
    }

    /** Takes the best of the searches' schedules, with those of the others' moves that do it no harm. */
    private void merge(Plan[] plans, List<List<Plan.Move>> moves) {
        int best = plans.length - 1;
        for (int index = 0; index < plans.length; index++) {
            best = plans[index].compare(plans[best], last) < 0 ? index : best;
        }
        for (int index = 0; index < plans.length; index++) {
            for (Plan.Move move : index == best ? List.<Plan.Move>of() : moves.get(index)) {
                plans[best].adopt(move, last);
            }
        }
        lastGain = plans[best].compare(current, last) < 0 ? budget.steps() : lastGain;
        current = plans[best];
    }
}
