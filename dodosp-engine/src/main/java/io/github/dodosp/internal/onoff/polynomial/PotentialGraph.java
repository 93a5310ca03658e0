package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;

/**
 * Request intervals, with maximums on runs and totals, in O(D²) at worst. The four inequalities of {@link RoundRobin}
 * are difference constraints on the days of work before each day; the least solution is handed out in turn. Minimum
 * runs are ignored, so with them only a refutation counts. No request may exceed the number of workers.
 */
public final class PotentialGraph {
    private PotentialGraph() {}

    public static SolverClaim decide(PaperInstance instance, Deadline deadline) {
        int days = instance.days();
        long workers = instance.workers();
        DifferenceSystem system = new DifferenceSystem(days + 1, days);
        for (int day = 0; day < days; day++) {
            system.request(
                    day + 1,
                    day,
                    day,
                    instance.problem().min(day),
                    instance.problem().max(day));
            if (day + instance.maxOn() < days) {
                system.atLeast(day, day + instance.maxOn() + 1, -workers * instance.maxOn());
            }
            if (day + instance.maxOff() < days) {
                system.atLeast(day + instance.maxOff() + 1, day, workers);
            }
        }
        if (instance.maxTotal() < days) {
            system.atLeast(0, days, -workers * instance.maxTotal());
        }
        if (instance.minTotal() > 0) {
            system.atLeast(days, 0, workers * instance.minTotal());
        }
        int[] cycle = system.solve(deadline);
        return cycle != null
                ? new SolverClaim.Outweighed(cycle)
                : new SolverClaim.Solved(RoundRobin.inTurn(workers, system.values()));
    }
}
