package io.github.dodosp.internal.paper;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.problem.Dealing;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Team;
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
    public static @Nullable Finding decide(PaperInstance instance, Deadline deadline) {
        Problem problem = instance.problem();
        int days = instance.days();
        boolean floors = false;
        boolean ceilings = false;
        for (int day = 0; day < days; day++) {
            floors |= problem.min(day) > 0;
            ceilings |= problem.boundsAbove(day);
        }
        byte[] line = new byte[days];
        if (!floors && !ceilings) {
            int[] prices = new int[days];
            Arrays.fill(prices, 1);
            new LineProgramme(deadline).find(problem.crews().get(0).track(), prices, line);
        } else if (!ceilings && instance.maxTotal() == days && instance.maxOn() == days && instance.minOn() <= days) {
            Arrays.fill(line, (byte) 1);
        } else if (floors || instance.minTotal() > 0 || instance.maxOff() < days || instance.minOff() > days) {
            return null;
        }
        return new Finding.Solved(Dealing.schedule(problem, List.of(new Team(0, (int) instance.workers(), line))));
    }
}
