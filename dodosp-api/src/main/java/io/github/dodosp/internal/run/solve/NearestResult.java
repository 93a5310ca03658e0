package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.text.ViolationText;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.support.Deadline;

/** Adds the nearest schedule to what {@code generate} says of a roster that has none. */
final class NearestResult {
    private NearestResult() {}

    /** A search for the number of workers has no one roster to come near, and a schedule that ignored the past would mislead. */
    static Result added(Result result, SolveOptions options, Deadline deadline) {
        if (options.goal() != SolveOptions.Goal.GENERATE
                || !options.from().equals(FirstOpenDay.NONE)
                || result.status() != Status.INFEASIBLE
                || !(result.answer() instanceof Result.Solved solved)
                || solved.outcome().size() != null
                || solved.nearest() != null) {
            return result;
        }
        Roster roster = solved.roster();
        Schedule schedule = Engine.nearest(solved.outcome(), deadline);
        if (schedule == null) {
            return result;
        }
        Nearest nearest =
                new Nearest(schedule, ViolationText.breaches(roster, ScheduleChecker.broken(roster, schedule)));
        return new Result(result.file(), result.diagnostics(), solved.withNearest(nearest), result.tables());
    }
}
