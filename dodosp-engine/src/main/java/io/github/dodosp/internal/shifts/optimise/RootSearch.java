package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.support.Cores;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/** Solves the relaxation of the whole roster, and dives from it to schedules that owe nothing to the one in hand. */
final class RootSearch {
    /** The shares of the budget that the relaxation and its first dive may take. */
    private static final double RELAXATION_SHARE = 0.25;

    private static final double DIVE_SHARE = 0.3;

    private static final int MOST_ROUNDS = 100;
    private static final int ROUNDS_BETWEEN_LOOKS = 10;

    /** For four weeks. A longer roster has more rounds, and a stronger attraction. */
    private static final int DIVE_ROUNDS = 60;

    private static final double ATTRACTION = 0.3;
    private static final int FEWEST_DIVE_ROUNDS = 3;

    private final Objective objective;
    private final Budget budget;
    private final Cores cores;
    private final SeededRandom random;
    private final MasterProblem master;
    private final ParallelRounds rounds;
    private final Runnable afterRound;
    private final double months;
    private int done;
    private double floor;

    RootSearch(Objective objective, Budget budget, Cores cores, SeededRandom random, Runnable afterRound) {
        this.objective = objective;
        this.budget = budget;
        this.cores = cores;
        this.random = random;
        this.afterRound = afterRound;
        master = new MasterProblem(objective, random, budget.deadline);
        rounds = new ParallelRounds(master, cores, budget);
        months = objective.cover.days / 28.0;
    }

    /** About the least that the objective can be, or 0 if the relaxation has not converged. */
    double floor() {
        return floor;
    }

    /** Solves the relaxation from a schedule's lines, as far as its share of the budget goes. */
    RelaxedSolution relax(Plan plan) {
        ShiftProblem problem = objective.cover.problem;
        List<ColumnPool> pools = new ArrayList<>();
        for (int line = 0; line < problem.lines(); line++) {
            ColumnPool pool = new ColumnPool(objective, line, Segment.whole(problem.model(line)));
            pool.add(pool.segment.path(plan.line(line))).weight = 1;
            pools.add(pool);
        }
        master.start(pools, slot -> 0, new double[objective.cover.slots()], objective.penalty());
        for (boolean converged = false; !converged && done < MOST_ROUNDS && budget.spent() < RELAXATION_SHARE; ) {
            round();
            converged = ++done % ROUNDS_BETWEEN_LOOKS == 0
                    && Math.abs(master.primalValue() - master.dualValue()) < objective.grain() / 20;
            floor = converged ? master.dualValue() : 0;
        }
        return new RelaxedSolution(master);
    }

    private void round() {
        rounds.run();
        afterRound.run();
    }

    /** Dives on all cores from where {@link #relax} ended. The result may miss hard requests. */
    Plan dive(Plan plan) {
        double affordable = done * DIVE_SHARE / Math.max(1e-9, budget.spent());
        Dive.run(
                master,
                (int) Math.max(FEWEST_DIVE_ROUNDS, Math.min(diveRounds(), affordable)),
                attraction(),
                this::round);
        long before = master.work();
        Plan dived = rounded(master, plan);
        budget.spend(master.work() - before);
        return dived;
    }

    /** Several dives side by side, each with a seed of its own. */
    List<Plan> dives(int count, RelaxedSolution root, Plan plan) {
        List<MasterProblem> masters = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            masters.add(
                    new MasterProblem(objective, new SeededRandom(random.below(Integer.MAX_VALUE)), budget.deadline));
        }
        Plan[] dived = new Plan[count];
        cores.run(count, (index, core) -> {
            MasterProblem own = masters.get(index);
            own.start(root.pools(objective), slot -> 0, root.multipliers, objective.penalty());
            Dive.run(own, (int) diveRounds(), attraction(), own::round);
            dived[index] = rounded(own, plan);
        });
        masters.forEach(own -> budget.spend(own.work()));
        return List.of(dived);
    }

    private double diveRounds() {
        return DIVE_ROUNDS * Math.sqrt(Math.max(1, months));
    }

    private double attraction() {
        return Math.min(1, ATTRACTION * months);
    }

    private static Plan rounded(MasterProblem solved, Plan from) {
        Plan plan = new Plan(from);
        plan.make(new Rounding(solved).round(plan));
        return plan;
    }
}
