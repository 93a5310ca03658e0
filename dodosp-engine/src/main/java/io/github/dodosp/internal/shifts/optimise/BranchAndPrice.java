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
    private static final int DIVE_ROUNDS = 4;
    private static final double PENALTY = 1;
    private static final int WIDEST = 128;
    /** The most prices in a proof, which keeps a result's file to some megabytes. */
    private static final long MOST_PRICES = 600_000;

    private static final int MOST_DEPTH = 200;
    private static final int ROUNDS_BETWEEN_LOOKS = 5;
    private static final int MOST_ROUNDS = 60;
    private static final int ROOT_ROUNDS = 1_500;
    private static final double CONVERGED = 0.2;

    private final Objective objective;
    private final Relaxation relaxation;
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
        relaxation = new Relaxation(objective, new SeededRandom(23), deadline);
        relaxation.widest = WIDEST;
        bounds = new LagrangianBound(objective.cover, objective.ranking.units, scale, deadline);
        tree = new SearchTree(root);
    }

    long work() {
        return relaxation.work() + bounds.work();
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
            relaxation.ownWork += 200L * pools.get(line).segment.length;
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
        relaxation.restrict(next.subset);
        relaxation.start(pools, slot -> 0, start.multipliers, objective.penalty() * PENALTY);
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
        relaxation.round();
        if (++rounds % ROUNDS_BETWEEN_LOOKS != 0) {
            return;
        }
        double enough = best().score(Aim.COST) - objective.ranking.units.divisor();
        double primal = relaxation.primalValue();
        double dual = relaxation.dualValue();
        boolean isRoot = own.depth == 0;
        boolean converged =
                primal < enough && Math.abs(primal - dual) < (isRoot ? CONVERGED / 10 : CONVERGED) * (enough - primal);
        boolean late = rounds >= (isRoot ? ROOT_ROUNDS : MOST_ROUNDS);
        boolean due = work() - lastBound > (dual > enough ? 1 : 4) * boundSteps
                && (dual > enough || (isRoot && dual > own.estimate));
        if (!converged && !late && !due) {
            return;
        }
        List<@Nullable PricedPath> paths = raise(own, relaxation.multipliers);
        root = isRoot ? new RelaxedSolution(relaxation) : root;
        for (ColumnPool pool : relaxation.pools) {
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
        LowerBound.Question question = Branching.choose(relaxation);
        stuck = question == null
                || own.depth >= MOST_DEPTH
                || (long) tree.leaves() * objective.cover.slots() > MOST_PRICES;
        if (question != null && !stuck) {
            tree.split(own, question, new RelaxedSolution(relaxation));
        }
        node = null;
        Dive.run(relaxation, DIVE_ROUNDS, 1, relaxation::round);
        Plan plan = new Plan(best());
        Plan.Move move = new Rounding(relaxation).round(plan);
        best = plan.offer(move, Aim.COST) ? plan : best;
    }
}
