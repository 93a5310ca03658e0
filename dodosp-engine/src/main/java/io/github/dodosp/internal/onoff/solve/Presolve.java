package io.github.dodosp.internal.onoff.solve;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Quick tests before any search: whether each worker has a valid line, and whether simple sums of the requests can be
 * met.
 */
final class Presolve {
    private Presolve() {}

    /**
     * Returns null if the roster passes. Then no request exceeds its workers. Where the workers are all alike they have a
     * line; otherwise that is left to the price search, which starts by finding one for each.
     */
    static @Nullable SolverClaim inspect(OnOffProblem problem, Deadline deadline) {
        SolverClaim counted = count(problem, deadline);
        if (counted == null && problem.classes().size() > 1) {
            return null;
        }
        SolverClaim lineless = lineless(problem, deadline);
        return lineless == null ? counted : lineless;
    }

    /** A worker who has no line, or null. */
    private static @Nullable SolverClaim lineless(OnOffProblem problem, Deadline deadline) {
        LineProgramme programme = new LineProgramme(deadline);
        int[] prices = new int[problem.lineLength()];
        byte[] line = new byte[prices.length];
        for (WorkerClass workerClass : problem.classes()) {
            if (!programme.find(workerClass.constraints(), prices, line)) {
                return new SolverClaim.NoLine(workerClass.cohorts().get(0).first());
            }
        }
        return null;
    }

    private static @Nullable SolverClaim count(OnOffProblem problem, Deadline deadline) {
        int days = problem.days();
        long[] can = new long[problem.slots()];
        long[] must = new long[problem.slots()];
        for (WorkerClass workerClass : problem.classes()) {
            LineConstraints constraints = workerClass.constraints();
            deadline.check();
            for (int row : workerClass.rows()) {
                for (int cell = 0; cell < constraints.days(); cell++) {
                    int slot = row + (cell < days ? cell : cell % days);
                    can[slot] += (long) workerClass.size() * constraints.canWork(cell, cell + 1);
                    must[slot] += (long) workerClass.size() * constraints.mustWork(cell, cell + 1);
                }
            }
        }
        for (int slot = 0; slot < can.length; slot++) {
            if (problem.min(slot) > can[slot] || problem.max(slot) < must[slot]) {
                int[] weights = new int[can.length];
                weights[slot] = problem.min(slot) > can[slot] ? 1 : -1;
                return new SolverClaim.Outweighed(weights);
            }
        }
        return totals(problem);
    }

    /** Compares the sum of one row of requests with the sum of its workers' totals. */
    private static @Nullable SolverClaim totals(OnOffProblem problem) {
        int days = problem.days();
        long[] most = new long[problem.slots() / days];
        long[] least = new long[most.length];
        for (WorkerClass workerClass : problem.classes()) {
            for (int row : workerClass.rows()) {
                most[row / days] +=
                        (long) workerClass.size() * workerClass.constraints().maxTotal();
                least[row / days] +=
                        (long) workerClass.size() * workerClass.constraints().minTotal();
            }
        }
        for (int row = 0; row < most.length; row++) {
            long min = 0;
            long max = 0;
            for (int slot = row * days; slot < (row + 1) * days; slot++) {
                min += problem.min(slot);
                max += problem.max(slot);
            }
            if (min > most[row] || max < least[row]) {
                int[] weights = new int[problem.slots()];
                Arrays.fill(weights, row * days, (row + 1) * days, min > most[row] ? 1 : -1);
                return new SolverClaim.Outweighed(weights);
            }
        }
        return null;
    }
}
