package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import java.util.ArrayList;
import java.util.List;

/**
 * Any bounds on runs, in O(D²) at worst. For each day, S counts the runs on that have begun and T those that ended
 * before it. The bounds are difference constraints on S and T, and from a solution the workers take the runs first in,
 * first out (the paper's Algorithm 2). Totals are ignored, so with them a schedule must still be checked. No request
 * may exceed the number of workers.
 */
public final class PeriodCounters {
    private PeriodCounters() {}

    public static SolverClaim decide(PaperInstance instance, Deadline deadline) {
        int days = instance.days();
        DifferenceSystem system = new DifferenceSystem(2 * days, days);
        for (int day = 0; day < days; day++) {
            system.request(
                    begun(day),
                    ended(day),
                    day,
                    instance.problem().min(day),
                    instance.problem().max(day));
            boundRuns(system, instance, day);
        }
        closeEdges(system, instance);
        int[] cycle = system.solve(deadline);
        if (cycle != null) {
            return new SolverClaim.Outweighed(cycle);
        }
        long[] counters = system.values();
        List<Schedule.Interval> intervals = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            intervals.add(new Schedule.Interval(counters[ended(day)], counters[begun(day)]));
        }
        return new SolverClaim.Solved(new Schedule.Intervals((int) instance.workers(), intervals));
    }

    private static void boundRuns(DifferenceSystem system, PaperInstance instance, int day) {
        long workers = instance.workers();
        int left = instance.days() - day;
        if (left > 1) {
            system.atLeast(begun(day + 1), begun(day), 0);
            system.atLeast(ended(day + 1), ended(day), 0);
            system.atLeast(begun(day), ended(day + 1), 0);
            system.atLeast(ended(day), begun(day + 1), -workers);
        }
        if (instance.minOn() < left) {
            system.atLeast(begun(day), ended(day + instance.minOn()), 0);
        }
        if (instance.maxOn() < left) {
            system.atLeast(ended(day + instance.maxOn()), begun(day), 0);
        }
        if (instance.minOff() < left) {
            system.atLeast(ended(day), begun(day + instance.minOff()), -workers);
        }
        if (instance.maxOff() < left) {
            system.atLeast(begun(day + instance.maxOff()), ended(day), workers);
        }
    }

    /** The paper's boundary equations. It overlooks a minimum longer than the horizon, which allows no such run. */
    private static void closeEdges(DifferenceSystem system, PaperInstance instance) {
        int days = instance.days();
        int last = days - 1;
        if (instance.minOn() > days) {
            system.atLeast(ended(0), begun(last), 0);
        } else {
            system.atLeast(ended(0), ended(instance.minOn() - 1), 0);
            system.atLeast(begun(days - instance.minOn()), begun(last), 0);
        }
        if (instance.minOff() > days) {
            system.atLeast(begun(0), ended(last), instance.workers());
            system.atLeast(ended(0), ended(last), 0);
        } else {
            system.atLeast(begun(0), begun(instance.minOff() - 1), 0);
            system.atLeast(ended(days - instance.minOff()), ended(last), 0);
        }
    }

    private static int ended(int day) {
        return 2 * day;
    }

    private static int begun(int day) {
        return 2 * day + 1;
    }
}
