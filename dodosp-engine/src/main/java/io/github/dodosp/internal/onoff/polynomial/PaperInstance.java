package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import org.jspecify.annotations.Nullable;

/**
 * A roster in the paper's form: identical workers, closed edges, no fixed days and no history. The paper writes N for
 * {@code workers}, D for {@code days}, lw..uw and lo..uo for the runs, Uw for {@code maxTotal} and D - Uo for
 * {@code minTotal}. Maximums are cut to the horizon and to the number of workers.
 */
public record PaperInstance(
        OnOffProblem problem,
        long workers,
        int days,
        int minOn,
        int maxOn,
        int minOff,
        int maxOff,
        int minTotal,
        int maxTotal) {

    /** Returns null if the roster has anything that the paper does not cover. */
    public static @Nullable PaperInstance of(OnOffProblem problem) {
        Roster roster = problem.roster();
        if (!ComplexityTable.covers(roster)) {
            return null;
        }
        LineConstraints constraints = problem.classes().get(0).constraints();
        int days = roster.days();
        return new PaperInstance(
                problem,
                roster.workers(),
                days,
                constraints.runs(1).min(),
                Math.min(days, constraints.runs(1).range().max()),
                constraints.runs(0).min(),
                Math.min(days, constraints.runs(0).range().max()),
                constraints.minTotal(),
                constraints.maxTotal());
    }

    public boolean hasMinimumRuns() {
        return minOn > 1 || minOff > 1;
    }

    public boolean hasTotals() {
        return minTotal > 0 || maxTotal < days;
    }

    public boolean hasExactRequests() {
        for (int day = 0; day < days; day++) {
            if (problem.min(day) != problem.max(day)) {
                return false;
            }
        }
        return true;
    }
}
