package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.paper.ComplexityTable;
import io.github.dodosp.internal.price.Balance;
import io.github.dodosp.internal.price.PriceSearch;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.solve.Solver;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the clearest weights that hold. It trims those it was given, tries the simple shapes, and then solves
 * looser rosters, whose certificates hold for the roster too: without the totals, and with fewer and fewer days.
 */
final class WeightSearch {
    /** Weights this clear are not worth another solve. */
    private static final double CLEAR = 4.9;

    private static final int SOLVES_TO_BEAT_A_WEEK = 2;

    private final Problem problem;
    private final Deadline deadline;
    private final Balance balance;
    private final long steps;
    private int solves;
    private int[] best;

    private WeightSearch(Problem problem, int[] weights, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        best = weights;
        steps = Effort.toExplain(problem.roster());
        PriceSearch search = new PriceSearch(problem, deadline);
        search.advance(steps / 8);
        balance = search.balance();
    }

    static int[] clearest(Problem problem, int[] weights, Deadline deadline) {
        if (Clarity.effort(weights, problem) < 2) {
            return weights;
        }
        WeightSearch search = new WeightSearch(problem, weights, deadline);
        search.run();
        return search.best;
    }

    private void run() {
        int[] found = best;
        int[] shape = Shapes.find(problem, balance, effort(), steps);
        int[] trimmed = offer(shape == null ? found : shape);
        if (effort() < CLEAR) {
            return;
        }
        Roster roster = problem.roster();
        Set<Rule> totals = new HashSet<>(ComplexityTable.totals(roster));
        int[] local = totals.isEmpty() ? null : solve(roster.keeping(rule -> !totals.contains(rule)));
        // Few of the days of a plain total are seldom enough, and all of them read as well as any.
        if (local != null || !Clarity.isWholeHorizon(best, problem)) {
            narrow(local == null ? trimmed : local);
        }
    }

    /** Frees the requests of more and more days, for as long as the rest still has a certificate. */
    private void narrow(int[] start) {
        int[][] current = {start};
        new Pruning<>(Clarity.support(start)).run(slots -> {
            Set<Integer> kept = new HashSet<>(slots);
            if (kept.containsAll(Clarity.support(current[0]))) {
                return true;
            }
            int[] weights = effort() < CLEAR
                            || solves
                                    >= (Clarity.isPlainWeek(best)
                                            ? SOLVES_TO_BEAT_A_WEEK
                                            : Effort.solvesToExplain(problem.roster()))
                    ? null
                    : solve(problem.withSlots(kept::contains));
            current[0] = weights == null ? current[0] : weights;
            return weights != null;
        });
    }

    private int @Nullable [] solve(Roster looser) {
        solves++;
        deadline.check();
        return Solver.solve(looser, steps / 8, deadline) instanceof Verdict.Infeasible infeasible
                        && infeasible.certificate() instanceof Certificate.Counting counting
                ? offer(Weights.of(problem, counting.weights()))
                : null;
    }

    /** Returns the weights trimmed, and keeps the clearer form if it is the best so far. */
    private int[] offer(int[] weights) {
        int[] trimmed = Trimming.trim(problem, balance, weights, Math.min(steps, 3 * steps - balance.work()));
        for (int[] candidate : List.of(weights, trimmed)) {
            best = Clarity.effort(candidate, problem) < effort() ? candidate : best;
        }
        return trimmed;
    }

    private double effort() {
        return Clarity.effort(best, problem);
    }
}
