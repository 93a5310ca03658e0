package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.fairness.Loads;
import io.github.dodosp.internal.model.fairness.Workloads;
import io.github.dodosp.internal.onoff.improve.Improver;
import io.github.dodosp.internal.shifts.optimise.Optimiser;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.LowerBound;

/** Makes a valid schedule a good one, by whichever family of solvers suits the roster. */
final class Improvement {

    private static final long MOST_CELLS_TO_SWAP = 20_000;

    private Improvement() {}

    static Optimiser.Result of(
            Roster roster,
            Schedule first,
            CommittedSchedule earlier,
            Effort effort,
            Deadline deadline,
            CostListener listener) {
        int threads = Runtime.getRuntime().availableProcessors();
        if (!isOnOff(roster)) {
            return new Optimiser(effort, threads, deadline, listener).optimise(roster, first, earlier);
        }
        Schedule improved = onOff(roster, first, earlier, deadline);
        if (roster.wishes().isEmpty() || !earlier.rows().isEmpty()) {
            return new Optimiser.Result(improved, null);
        }
        long denied = ScheduleChecker.evaluate(roster, improved).cost();
        if (denied == 0) {
            return new Optimiser.Result(improved, LowerBound.ZERO);
        }
        // The on/off search shares work out more evenly, and the optimiser proves a bound and may grant more wishes.
        Optimiser.Result cheapest = new Optimiser(effort, threads, deadline, listener).leastCost(roster, improved);
        return new Optimiser.Result(
                ScheduleChecker.evaluate(roster, cheapest.schedule()).cost() < denied
                        ? onOff(roster, cheapest.schedule(), earlier, deadline)
                        : improved,
                cheapest.lowerBound());
    }

    /** The on/off search holds days and weekends to shares that are rounded either way. Swaps settle the rounding, and named days. */
    private static Schedule onOff(Roster roster, Schedule first, CommittedSchedule earlier, Deadline deadline) {
        Schedule improved = Improver.improve(roster, first, earlier, deadline);
        if ((long) roster.days() * roster.workers() > MOST_CELLS_TO_SWAP
                || roster.edges() == Edges.ROTATING
                || earlier.fills(roster)
                || isEven(roster, improved)) {
            return improved;
        }
        try {
            Schedule swapped =
                    new Optimiser(Effort.NORMAL, 1, deadline, CostListener.NONE).balance(roster, improved, earlier);
            return Improver.isNoWorse(roster, improved, swapped, earlier, deadline) ? swapped : improved;
        } catch (OutOfBudget e) {
            return improved;
        }
    }

    /** Within one roster, swaps take longer than the whole on/off search, and are not worth that for the rounding of weekends. */
    private static boolean isEven(Roster roster, Schedule schedule) {
        Workloads loads = new Workloads(roster, 0, worker -> schedule.line(worker)::value);
        return roster.fairness().isPlain() ? loads.isEven(Loads.DAYS) : loads.isEven();
    }

    /** Whether the on/off search knows all that ranks its schedules. */
    private static boolean isOnOff(Roster roster) {
        return OnOffRules.fit(roster)
                && !roster.hasPreferredBounds()
                && roster.wishes().stream().allMatch(wish -> wish.cost() == 1 && !wish.isAboutShift());
    }
}
