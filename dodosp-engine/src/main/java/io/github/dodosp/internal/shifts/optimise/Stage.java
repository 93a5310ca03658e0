package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.certify.LagrangianBound;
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
    /** With a budget of steps, the number of searches must not depend on the machine. */
    private static final int FIXED_SEARCHES = 2;

    /** The steps of a turn. */
    private static final long LONGEST_TURN = 10_000_000;

    private static final long TURN_PER_CELL = 20_000;

    /** A schedule has stalled after the steps of so many dives without a gain, or as many as its gains took. */
    private static final double STALLED = 20;

    /** The share of all steps that goes to the bound, and that share once the best schedule is older than half of them. */
    private static final double TREE_SHARE = 0.3;

    private static final double LATE_TREE_SHARE = 0.45;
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

    private final RootSearch rootSearch;

    /** The steps that the first dive took; and those spent by the last gain of the current schedule, its start, and the best one. */
    private long diveSteps;

    private long lastGain;
    private long lastStart;
    private long lastBest;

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
        rootSearch = new RootSearch(objective, budget, cores, random, incumbent::report);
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
        lastBest = budget.steps();
        while (budget.spent() < 1
                && !(bounding ? incumbent.isProved() : isAtFloor())
                && budget.steps() - lastBest < patience) {
            if (root.hasColumns()
                    && budget.steps() - lastGain > Math.max(STALLED * diveSteps, (double) (lastGain - lastStart))) {
                restart();
            }
            turn();
            lastBest = incumbent.offer(current, last) ? budget.steps() : lastBest;
        }
    }

    private boolean isAtFloor() {
        return objective.value(incumbent.plan()) < rootSearch.floor() + objective.grain() / 2;
    }

    private void relax(boolean bounding) {
        root = rootSearch.relax(current);
        lastStart = budget.steps();
        Plan dived = rootSearch.dive(current);
        diveSteps = Math.max(turn, budget.steps() - lastStart);
        lastGain = budget.steps();
        current = dived.compare(current, last) <= 0 ? dived : current;
        incumbent.offer(current, last);
        tree = bounding ? new BranchAndPrice(objective, root, budget.deadline) : null;
    }

    private void restart() {
        lastStart = budget.steps();
        Plan best = Collections.min(
                rootSearch.dives(searches.size(), root, current), (one, other) -> one.compare(other, last));
        lastGain = budget.steps();
        current = best.score(Aim.VALIDITY) == 0 ? best : current;
    }

    private void turn() {
        double share = budget.steps() > 2 * lastBest ? LATE_TREE_SHARE : TREE_SHARE;
        BranchAndPrice branching = tree != null && tree.wantsTurn(share * budget.steps()) ? tree : null;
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
