package io.github.dodosp.internal.solve;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first rung: each worker alone, then the plainest counts against the requests. */
final class Screen {
    private Screen() {}

    /**
     * Returns null if the roster passes. Then no request exceeds its workers. Where the workers are all alike they have a
     * line; otherwise that is left to the price search, which starts by finding one for each.
     */
    static @Nullable Finding inspect(Problem problem, Deadline deadline) {
        Finding counted = count(problem, deadline);
        if (counted == null && problem.crews().size() > 1) {
            return null;
        }
        Finding lineless = lineless(problem, deadline);
        return lineless == null ? counted : lineless;
    }

    /** A worker who has no line, or null. */
    private static @Nullable Finding lineless(Problem problem, Deadline deadline) {
        LineProgramme programme = new LineProgramme(deadline);
        int[] prices = new int[problem.lineLength()];
        byte[] line = new byte[prices.length];
        for (Crew crew : problem.crews()) {
            if (!programme.find(crew.track(), prices, line)) {
                return new Finding.NoLine(crew.cohorts().get(0).first());
            }
        }
        return null;
    }

    private static @Nullable Finding count(Problem problem, Deadline deadline) {
        int days = problem.days();
        long[] can = new long[problem.slots()];
        long[] must = new long[problem.slots()];
        for (Crew crew : problem.crews()) {
            Track track = crew.track();
            deadline.check();
            for (int row : crew.rows()) {
                for (int cell = 0; cell < track.days(); cell++) {
                    int slot = row + (cell < days ? cell : cell % days);
                    can[slot] += (long) crew.size() * track.canWork(cell, cell + 1);
                    must[slot] += (long) crew.size() * track.mustWork(cell, cell + 1);
                }
            }
        }
        for (int slot = 0; slot < can.length; slot++) {
            if (problem.min(slot) > can[slot] || problem.max(slot) < must[slot]) {
                int[] weights = new int[can.length];
                weights[slot] = problem.min(slot) > can[slot] ? 1 : -1;
                return new Finding.Outweighed(weights);
            }
        }
        return totals(problem);
    }

    /** All the work of one row of requests against the totals of its workers. */
    private static @Nullable Finding totals(Problem problem) {
        int days = problem.days();
        long[] most = new long[problem.slots() / days];
        long[] least = new long[most.length];
        for (Crew crew : problem.crews()) {
            for (int row : crew.rows()) {
                most[row / days] += (long) crew.size() * crew.track().maxTotal();
                least[row / days] += (long) crew.size() * crew.track().minTotal();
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
                return new Finding.Outweighed(weights);
            }
        }
        return null;
    }
}
