package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.onoff.improve.Improver;
import io.github.dodosp.internal.shifts.optimise.Optimiser;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.LowerBound;

/** Makes a valid schedule a good one, by whichever family of solvers suits the roster. */
final class Improvement {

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
        Schedule improved = Improver.improve(roster, first, earlier, deadline);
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
                        ? Improver.improve(roster, cheapest.schedule(), earlier, deadline)
                        : improved,
                cheapest.lowerBound());
    }

    /** Whether the on/off search knows all that ranks its schedules. */
    private static boolean isOnOff(Roster roster) {
        return OnOffRules.fit(roster)
                && !roster.hasPreferredBounds()
                && roster.wishes().stream().allMatch(wish -> wish.cost() == 1 && !wish.isAboutShift());
    }
}
