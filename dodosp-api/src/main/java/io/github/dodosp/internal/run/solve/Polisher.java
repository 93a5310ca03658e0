package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.List;

/** Turns the first schedule that was found into one to hand out, with its costs. */
final class Polisher {

    private Polisher() {}

    /** With a schedule that was merely found improved, and any schedule marked as one to hand out. */
    static Result polished(Result result, SolveOptions options, Deadline deadline) {
        if (!(result.answer() instanceof Result.Solved solved) || solved.polished() || solved.schedule() == null) {
            return result;
        }
        long start = System.nanoTime();
        CommittedScheduleStatus commitment = solved.commitment();
        boolean isFirst = commitment == null || commitment.action() == CommittedScheduleStatus.Action.CREATED;
        Outcome outcome = isFirst
                ? Engine.improve(
                        solved.outcome(), CommittedSchedule.NONE, options.effort(), deadline, options.watcher())
                : solved.outcome();
        Costs costs = isFirst && outcome.verdict() instanceof Verdict.Feasible feasible
                ? CostText.costs(outcome.roster(), feasible.schedule(), outcome.lowerBound())
                : solved.costs();
        if (isFirst && costs != null && options.explain()) {
            costs = costs.withUnavoidable(Engine.unavoidable(outcome, deadline));
        }
        Duration elapsed = solved.elapsed().plusNanos(System.nanoTime() - start);
        return new Result(
                result.file(),
                result.diagnostics(),
                new Result.Solved(outcome, false, List.of(), elapsed, true, commitment, costs));
    }
}
