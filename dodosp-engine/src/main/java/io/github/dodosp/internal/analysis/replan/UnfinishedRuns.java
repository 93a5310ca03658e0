package io.github.dodosp.internal.analysis.replan;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.measure.Consecutive;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Verdict;

/** Lets the runs that are still too short on the first open day go on as they were planned. */
public final class UnfinishedRuns {
    private UnfinishedRuns() {}

    /**
     * The frozen roster, in which each such run goes on wherever the worker's own rules let it. Ending it would be forgiven,
     * since it would then lie in the past, but is a last resort.
     */
    public static Roster continued(Roster frozen, Past past, Decider decider, Deadline deadline) {
        if (past.days() == 0 || past.days() == frozen.days() || frozen.edges().wraps()) {
            return frozen;
        }
        return frozen.withStaff(frozen.staff().eachWith(worker -> {
            WorkerRules rules = frozen.staff().cohortOf(worker).rules();
            for (BoundedMeasure each : rules.bounds()) {
                if (each.bound().isHard()
                        && each.measure() instanceof Consecutive runs
                        && goesOn(
                                past,
                                worker,
                                rules,
                                runs.kind(),
                                each.bound().range().min())
                        && rules.fixedByDay(frozen.days())[past.days()] == null) {
                    WorkerRules longer = rules.fixing(
                            DaySet.stretch(past.days(), past.days() + 1),
                            runs.kind(),
                            past.sources().apply(worker));
                    rules = decider.decide(frozen.alone(longer), StepBudgets.toRepair(frozen), deadline)
                                    instanceof Verdict.Feasible
                            ? longer
                            : rules;
                }
            }
            return rules;
        }));
    }

    /** Whether the past ends in a run of this kind that is below the minimum, and the plan does not end it. */
    private static boolean goesOn(Past past, int worker, WorkerRules rules, Kind kind, int min) {
        Line line = past.plan().line(worker);
        int start = past.days();
        while (start > 0 && kind.contains(line.value(start - 1))) {
            start--;
        }
        History before = rules.before();
        long length = past.days() - start + (start == 0 && before != null ? (long) before.length(kind.values()) : 0);
        return length > 0
                && length < min
                && (!past.plan().has(worker, past.days()) || kind.contains(line.value(past.days())));
    }
}
