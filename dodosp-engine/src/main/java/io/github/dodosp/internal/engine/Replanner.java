package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.explain.Effort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.paper.ComplexityTable;
import io.github.dodosp.internal.replan.Past;
import io.github.dodosp.internal.solve.Solver;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;

/** Answers for a roster that has an earlier schedule which no longer fits. */
public final class Replanner {

    private Replanner() {}

    /** Decides whether the spec itself has a schedule, with whatever the past broke forgiven. */
    public static Outcome check(Roster roster, Past past, boolean explain, Deadline deadline) {
        if (past.days() == 0) {
            return Engine.check(roster, explain, deadline);
        }
        Verdict verdict = Solver.solve(past.forgiving(roster), deadline);
        if (verdict instanceof Verdict.Infeasible) {
            // With nothing forgiven it is stricter still, and its proof cites the spec as it is written.
            return Engine.check(roster, explain, deadline);
        }
        return new Outcome(roster, verdict, ComplexityTable.classify(roster), null, List.of(), List.of(), false);
    }

    /**
     * Finds the schedule that changes the fewest cells and none in the past. Where it is the past that leaves none, the
     * outcome is about the frozen roster.
     */
    public static Outcome update(Roster roster, Past past, Deadline deadline) {
        Roster frozen = past.frozen(roster);
        Outcome outcome = null;
        try {
            Roster completing = past.completing(frozen, deadline);
            if (!completing.equals(frozen)) {
                Verdict verdict = Solver.solve(completing, Effort.toRepair(roster), deadline);
                outcome = verdict instanceof Verdict.Feasible ? plain(completing, verdict) : null;
            }
        } catch (OutOfBudget e) {
            outcome = null;
        }
        if (outcome == null) {
            outcome = past.days() == 0
                    ? Engine.check(roster, true, deadline)
                    : plain(frozen, Solver.solve(frozen, deadline));
        }
        if (past.days() > 0 && outcome.verdict() instanceof Verdict.Infeasible) {
            Outcome own = check(roster, past, true, deadline);
            return own.verdict() instanceof Verdict.Infeasible
                    ? own
                    : withoutUndoing(Engine.check(frozen, true, deadline), past);
        }
        Outcome improved = Engine.improve(outcome, past.plan(), deadline);
        return new Outcome(
                roster,
                improved.verdict(),
                ComplexityTable.classify(roster),
                null,
                improved.moreCertificates(),
                improved.repairs(),
                improved.cutShort());
    }

    private static Outcome plain(Roster roster, Verdict verdict) {
        return new Outcome(roster, verdict, Complexity.EXTENDED, null, List.of(), List.of(), false);
    }

    /** Without the repairs that would need another past, as a worker who was never there does. */
    private static Outcome withoutUndoing(Outcome outcome, Past past) {
        List<Repair> repairs = outcome.repairs().stream()
                .filter(repair -> repair.changes().stream()
                        .noneMatch(change -> change instanceof Change.Workers
                                || (change instanceof Change.FreeDay day && day.day() < past.days())))
                .toList();
        return new Outcome(
                outcome.roster(),
                outcome.verdict(),
                outcome.complexity(),
                null,
                outcome.moreCertificates(),
                repairs,
                outcome.cutShort());
    }
}
