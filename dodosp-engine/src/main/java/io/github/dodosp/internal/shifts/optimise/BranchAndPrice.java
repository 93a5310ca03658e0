package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.certify.LagrangianBound;
import io.github.dodosp.internal.shifts.line.PricedPath;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound, best first. It solves the relaxation of the subset with the least bound, and splits that subset if it
 * may still hold a better schedule. Only {@link LagrangianBound} gives a subset its bound, so a recheck gets the same. It
 * serves one thread at a time.
 */
final class BranchAndPrice {
    /** The most prices in a proof, which keeps a result's file to some megabytes. */
    private static final long MOST_PRICES = 600_000;

    private static final int MOST_DEPTH = 200;

    /** A bound needs more exact multipliers than a dive: a stiffer penalty, and more labels in a line search. */
    private static final double STIFFNESS = 1.5;

    private static final int WIDEST = 32;

    /** On long lines, multipliers whose bound is this share below the pools' estimate have been fitted to too few columns. */
    private static final double OVERFITTED = 0.1;

    private static final int LONG_LINE = 100;

    /** They swing less under this share of the penalty. */
    private static final double CALM = 0.2;

    private static final int ROUNDS_BETWEEN_LOOKS = 5;
    private static final int MOST_ROUNDS = 60;
    private static final int MOST_ROOT_ROUNDS = 1_500;

    /** A subset is split once its relaxation is solved to this share of the gap, and the root to a tenth of that. */
    private static final double CONVERGED = 0.2;

    /** The short dive from each subset that is split. */
    private static final int DIVE_ROUNDS = 4;

    private static final double ATTRACTION = 0.5;
    private static final long SEED = 23;

    private final Objective objective;
    private final MasterProblem master;
    private final LagrangianBound bounds;
    private final SearchTree tree;
    private final long scale;
    private RelaxedSolution root;
    private SearchTree.@Nullable Node node;
    private @Nullable Plan best;
    private int rounds;
    private long boundSteps;
    private long lastBound;
    private boolean stuck;

    BranchAndPrice(Objective objective, RelaxedSolution root, Deadline deadline) {
        this.objective = objective;
        this.root = root;
        scale = objective.ranking.units.scale();
        master = new MasterProblem(objective, new SeededRandom(SEED), deadline);

        bounds = new LagrangianBound(objective.cover, objective.ranking.units, scale, deadline);
        tree = new SearchTree(root);
    }

    long work() {
        return master.work() + bounds.work();
    }

    /** @param share the steps that it may have had by now */
    boolean wantsTurn(double share) {
        return !stuck && work() <= share;
    }

    /** The latest solution of the whole roster's relaxation. */
    RelaxedSolution root() {
        return root;
    }

    /** The best schedule that it was given or has met. */
    Plan best() {
        return Objects.requireNonNull(best);
    }

    long bound() {
        return tree.weakest().bound;
    }

    LowerBound proof() {
        return new LowerBound(bound(), scale, objective.cover.tallies, tree.proof());
    }

    void advance(long steps, Plan incumbent) {
        best = incumbent;
        for (long stop = work() + steps; work() < stop && !stuck && bound() < best().score(Aim.COST); ) {
            if (node == null) {
                open(tree.weakest());
            } else {
                solve(node);
            }
        }
    }

    private void open(SearchTree.Node next) {
        RelaxedSolution start = Objects.requireNonNull(next.start);
        List<ColumnPool> pools = new ArrayList<>();
        for (int line = 0; line < objective.cover.problem.lines(); line++) {
            pools.add(start.pool(objective, line, next.subset));
            master.ownWork += 200L * pools.get(line).segment.length;
        }
        if (next.depth == 0 || pools.stream().anyMatch(pool -> pool.columns.isEmpty())) {
            List<@Nullable PricedPath> paths = raise(next, start.multipliers);
            for (ColumnPool pool : pools) {
                PricedPath path = paths.get(pool.line);
                if (pool.columns.isEmpty() && path == null) {
                    stuck = next.bound < best().score(Aim.COST);
                    return;
                }
                if (pool.columns.isEmpty() && path != null) {
                    pool.add(path).weight = 1;
                }
            }
        }
        master.restrict(next.subset);
        master.start(pools, slot -> 0, start.multipliers, objective.penalty());
        boolean overfitted = next.depth == 0
                && objective.cover.days > LONG_LINE
                && next.estimate < (1 - OVERFITTED) * master.dualValue();
        master.penalty *= overfitted ? CALM : STIFFNESS;
        master.widest = overfitted ? MasterProblem.WIDTH : WIDEST;
        master.reprice();
        node = next.bound < best().score(Aim.COST) ? next : null;
        rounds = 0;
    }

    private List<@Nullable PricedPath> raise(SearchTree.Node own, double[] multipliers) {
        long largest = LagrangianBound.largestPrice(objective.cover);
        long[] prices = Arrays.stream(multipliers)
                .mapToLong(multiplier -> Math.max(-largest, Math.min(largest, Math.round(multiplier * scale))))
                .toArray();
        long before = bounds.work();
        LagrangianBound.Result result = bounds.of(prices, own.subset);
        boundSteps = bounds.work() - before;
        lastBound = work();
        tree.raise(own, result, prices, scale);
        return result.paths();
    }

    /** Some rounds more; and then, if it is time, a bound and a split. */
    private void solve(SearchTree.Node own) {
        master.round();
        if (++rounds % ROUNDS_BETWEEN_LOOKS != 0) {
            return;
        }
        double enough = best().score(Aim.COST) - objective.ranking.units.divisor();
        double primal = master.primalValue();
        double dual = master.dualValue();
        boolean isRoot = own.depth == 0;
        boolean converged =
                primal < enough && Math.abs(primal - dual) < (isRoot ? CONVERGED / 10 : CONVERGED) * (enough - primal);
        boolean late = rounds >= (isRoot ? MOST_ROOT_ROUNDS : MOST_ROUNDS);
        boolean due = work() - lastBound > (dual > enough ? 1 : 4) * boundSteps
                && (dual > enough || (isRoot && dual > own.estimate));
        if (!converged && !late && !due) {
            return;
        }
        List<@Nullable PricedPath> paths = raise(own, isRoot ? master.steadyMultipliers() : master.multipliers);
        root = isRoot ? new RelaxedSolution(master) : root;
        for (ColumnPool pool : master.pools) {
            PricedPath path = paths.get(pool.line);
            if (path != null) {
                pool.add(path);
            }
        }
        if (own.bound >= best().score(Aim.COST)) {
            own.start = null;
            node = null;
        } else if (late || (converged && (!isRoot || primal - own.estimate < CONVERGED * (enough - primal)))) {
            split(own);
        }
    }

    private void split(SearchTree.Node own) {
        LowerBound.Question question = Branching.choose(master);
        stuck = question == null
                || own.depth >= MOST_DEPTH
                || (long) tree.leaves() * objective.cover.slots() > MOST_PRICES;
        if (question != null && !stuck) {
            tree.split(own, question, new RelaxedSolution(master));
        }
        node = null;
        Dive.run(master, DIVE_ROUNDS, ATTRACTION, master::round);
        Plan plan = new Plan(best());
        Plan.Move move = new Rounding(master).round(plan);
        best = plan.offer(move, Aim.COST) ? plan : best;
    }
}
