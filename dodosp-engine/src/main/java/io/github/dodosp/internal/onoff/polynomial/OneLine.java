package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.ScheduleAssembler;
import io.github.dodosp.internal.onoff.compile.SharedLine;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cases in which all workers can share one line, in O(D): no requests at all, and requests bounded on one side
 * where a worker may stay off, or on, throughout. The worker must have a line.
 */
public final class OneLine {
    private OneLine() {}

    /** Returns null if the roster is not such a case. */
    public static @Nullable SolverClaim decide(PaperInstance instance, Deadline deadline) {
        OnOffProblem problem = instance.problem();
        int days = instance.days();
        boolean hasMinimums = false;
        boolean hasMaximums = false;
        for (int day = 0; day < days; day++) {
            hasMinimums |= problem.min(day) > 0;
            hasMaximums |= problem.boundsAbove(day);
        }
        byte[] line = new byte[days];
        if (!hasMinimums && !hasMaximums) {
            int[] prices = new int[days];
            Arrays.fill(prices, 1);
            new LineProgramme(deadline).find(problem.classes().get(0).constraints(), prices, line);
        } else if (!hasMaximums
                && instance.maxTotal() == days
                && instance.maxOn() == days
                && instance.minOn() <= days) {
            Arrays.fill(line, (byte) 1);
        } else if (hasMinimums || instance.minTotal() > 0 || instance.maxOff() < days || instance.minOff() > days) {
            return null;
        }
        return new SolverClaim.Solved(
                ScheduleAssembler.schedule(problem, List.of(new SharedLine(0, (int) instance.workers(), line))));
    }
}
