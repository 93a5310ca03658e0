package io.github.dodosp.internal.onoff.explain;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.lagrangian.PriceSearch;
import io.github.dodosp.internal.onoff.lagrangian.WeightTester;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.DeletionFilter;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the certificate's weights that are easiest to explain. It trims those it was given, tries simple patterns,
 * and then solves relaxations, whose certificates hold for the roster too: without the totals, and with the requests of
 * fewer and fewer days.
 */
public final class WeightSearch {
    /** Below this {@link ReadingCost}, easier weights are not worth another solve. */
    private static final double CLEAR = 4.9;

    private static final int SOLVES_TO_BEAT_A_WEEK = 2;

    private final OnOffProblem problem;
    private final Deadline deadline;
    private final WeightTester tester;
    private final long steps;
    private int solves;
    private int[] best;

    private WeightSearch(OnOffProblem problem, int[] weights, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        best = weights;
        steps = StepBudgets.toExplain(problem.roster());
        PriceSearch search = new PriceSearch(problem, deadline);
        search.advance(steps / 8);
        tester = search.tester();
    }

    public static int[] clearest(OnOffProblem problem, int[] weights, Deadline deadline) {
        if (ReadingCost.effort(weights, problem) < 2) {
            return weights;
        }
        WeightSearch search = new WeightSearch(problem, weights, deadline);
        search.run();
        return search.best;
    }

    private void run() {
        int[] found = best;
        int[] shape = SimpleWeights.find(problem, tester, effort(), steps);
        int[] trimmed = offer(shape == null ? found : shape);
        if (effort() < CLEAR) {
            return;
        }
        Roster roster = problem.roster();
        Set<SourceRef> totals = new HashSet<>(ComplexityTable.totals(roster));
        int[] local = totals.isEmpty() ? null : solve(roster.keeping(rule -> !totals.contains(rule)));
        // An argument that adds up all days rarely holds on fewer, and is easy to follow as it is, so it is not
        // narrowed.
        if (local != null || !ReadingCost.isWholeHorizon(best, problem)) {
            narrow(local == null ? trimmed : local);
        }
    }

    /** Frees the requests of more and more days, for as long as the rest still has a certificate. */
    private void narrow(int[] start) {
        int[][] current = {start};
        new DeletionFilter<>(ReadingCost.support(start)).run(slots -> {
            Set<Integer> kept = new HashSet<>(slots);
            if (kept.containsAll(ReadingCost.support(current[0]))) {
                return true;
            }
            int[] weights = effort() < CLEAR
                            || solves
                                    >= (ReadingCost.isPlainWeek(best)
                                            ? SOLVES_TO_BEAT_A_WEEK
                                            : StepBudgets.solvesToExplain(problem.roster()))
                    ? null
                    : solve(problem.withSlots(kept::contains));
            current[0] = weights == null ? current[0] : weights;
            return weights != null;
        });
    }

    private int @Nullable [] solve(Roster looser) {
        solves++;
        deadline.check();
        return OnOffSolver.solve(looser, steps / 8, deadline) instanceof Verdict.Infeasible infeasible
                        && infeasible.certificate() instanceof Certificate.Counting counting
                ? offer(Weights.of(problem, counting.weights()))
                : null;
    }

    /** Returns the weights trimmed, and keeps the clearer form if it is the best so far. */
    private int[] offer(int[] weights) {
        int[] trimmed = WeightTrimmer.trim(problem, tester, weights, Math.min(steps, 3 * steps - tester.work()));
        for (int[] candidate : List.of(weights, trimmed)) {
            best = ReadingCost.effort(candidate, problem) < effort() ? candidate : best;
        }
        return trimmed;
    }

    private double effort() {
        return ReadingCost.effort(best, problem);
    }
}
