package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.search.SolverClaim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Exact requests, with maximums on runs and totals but no minimum runs, in O(D). Four inequalities on the sums of the
 * requests are necessary; where they hold, handing out the days of work in turn gives a schedule (the paper's
 * Algorithm 1). No request may exceed the number of workers.
 */
public final class RoundRobin {
    private RoundRobin() {}

    public static SolverClaim decide(PaperInstance instance) {
        int days = instance.days();
        long workers = instance.workers();
        long[] sums = new long[days + 1];
        for (int day = 0; day < days; day++) {
            sums[day + 1] = sums[day] + instance.problem().min(day);
        }
        for (int end = instance.maxOn() + 1; end <= days; end++) {
            int start = end - instance.maxOn() - 1;
            if (sums[end] - sums[start] > workers * instance.maxOn()) {
                return weigh(days, start, end, 1);
            }
        }
        for (int end = instance.maxOff() + 1; end <= days; end++) {
            int start = end - instance.maxOff() - 1;
            if (sums[end] - sums[start] < workers) {
                return weigh(days, start, end, -1);
            }
        }
        if (sums[days] > workers * instance.maxTotal()) {
            return weigh(days, 0, days, 1);
        }
        if (sums[days] < workers * instance.minTotal()) {
            return weigh(days, 0, days, -1);
        }
        return new SolverClaim.Solved(inTurn(workers, sums));
    }

    /** The schedule in which {@code sums[d]} days of work are handed out before day d. */
    static Schedule inTurn(long workers, long[] sums) {
        List<Schedule.Interval> intervals = new ArrayList<>();
        for (int day = 0; day + 1 < sums.length; day++) {
            intervals.add(new Schedule.Interval(sums[day], sums[day + 1]));
        }
        return new Schedule.Intervals((int) workers, intervals);
    }

    private static SolverClaim weigh(int days, int start, int end, int weight) {
        int[] weights = new int[days];
        Arrays.fill(weights, start, end, weight);
        return new SolverClaim.Outweighed(weights);
    }
}
