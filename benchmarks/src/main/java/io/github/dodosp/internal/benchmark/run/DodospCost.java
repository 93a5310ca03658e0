package io.github.dodosp.internal.benchmark.run;

import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.benchmark.trace.TraceRecorder;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;

/** Runs dodosp for the least cost, as {@code generate} does. */
final class DodospCost {

    private DodospCost() {}

    static Trace minimise(Roster roster, Duration limit) {
        TraceRecorder recorder = new TraceRecorder(roster, limit);
        Deadline deadline = Deadline.after(limit);
        Outcome outcome = Engine.check(roster, false, deadline);
        if (!(outcome.verdict() instanceof Verdict.Feasible first)) {
            return recorder.without(Trace.Status.of(outcome.verdict()));
        }
        recorder.improved(ScheduleChecker.evaluate(roster, first.schedule()).cost(), 0);
        Schedule best = ((Verdict.Feasible)
                        Engine.improve(outcome, CommittedSchedule.NONE, Effort.MAX, deadline, recorder::improved)
                                .verdict())
                .schedule();
        recorder.improved(ScheduleChecker.evaluate(roster, best).cost(), 0);
        return recorder.feasible(best);
    }
}
