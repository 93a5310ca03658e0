package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.analysis.conflict.Conflicts;
import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.analysis.replan.UnfinishedRuns;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers for a roster that has an earlier schedule which no longer fits. */
public final class Replanner {

    private Replanner() {}

    /** Decides whether the spec itself has a schedule, with whatever the past broke forgiven. */
    public static Outcome check(Roster roster, Past past, boolean explain, Deadline deadline) {
        if (past.days() == 0) {
            return Engine.check(roster, explain, deadline);
        }
        return check(roster, past, explain, () -> Engine.check(past.frozen(roster), false, deadline), deadline);
    }

    /** {@code frozen} gives the bare verdict on the frozen roster, which an update has already. */
    private static Outcome check(
            Roster roster, Past past, boolean explain, Supplier<Outcome> frozen, Deadline deadline) {
        Verdict verdict = Solver.ANY.decide(past.forgiving(roster), deadline);
        return verdict instanceof Verdict.Infeasible
                ? refuted(roster, past, explain, frozen, deadline)
                : Outcome.of(roster, verdict, ComplexityTable.classify(roster));
    }

    /** For a spec that no past could save. The proofs cite it as it is written, and the repairs keep the past as it was. */
    private static Outcome refuted(
            Roster roster, Past past, boolean explain, Supplier<Outcome> frozen, Deadline deadline) {
        Roster ahead = past.withoutRequests(roster);
        Verdict verdict = Solver.ANY.decide(ahead, deadline);
        Complexity complexity = ComplexityTable.classify(roster);
        if (!explain || !(verdict instanceof Verdict.Infeasible infeasible)) {
            return Outcome.of(roster, verdict, complexity);
        }
        List<Certificate> conflicts = Conflicts.find(ahead, infeasible.certificate(), Solver.ANY, deadline);
        Outcome repaired = withoutUndoing(Engine.explained(frozen.get(), deadline), past);
        return new Outcome(
                roster,
                new Verdict.Infeasible(conflicts.get(0), infeasible.method()),
                complexity,
                null,
                conflicts.subList(1, conflicts.size()),
                repaired.repairs(),
                deadline.hasPassed());
    }

    /**
     * Finds the schedule that changes the fewest cells and none in the past. Where it is the past that leaves none, the
     * outcome is about the frozen roster.
     */
    public static Outcome update(Roster roster, Past past, Deadline deadline) {
        Roster frozen = past.frozen(roster);
        Outcome outcome = Objects.requireNonNullElseGet(
                past.hasUnnamedShifts() ? named(roster, past, deadline) : completed(frozen, past, deadline),
                () -> past.days() == 0 ? Engine.check(roster, true, deadline) : Engine.check(frozen, false, deadline));
        if (past.days() > 0 && outcome.verdict() instanceof Verdict.Infeasible) {
            Outcome own = check(roster, past, true, () -> outcome, deadline);
            return own.verdict() instanceof Verdict.Infeasible
                    ? own
                    : withoutUndoing(Engine.explained(outcome, deadline), past);
        }
        Outcome improved = Engine.improve(outcome, past.plan(), deadline);
        Verdict verdict = improved.verdict();
        if (verdict instanceof Verdict.Feasible found) {
            verdict = new Verdict.Feasible(
                    found.schedule().withLeavers(past.plan().leavers()), found.method());
        }
        return new Outcome(
                verdict instanceof Verdict.Feasible ? past.allowingForLeavers(roster) : roster,
                verdict,
                ComplexityTable.classify(roster),
                null,
                improved.moreCertificates(),
                improved.repairs(),
                improved.cutShort());
    }

    /** A schedule whose choice of shifts for the past breaks no rule, or at least no worker's. Null if none is soon found. */
    private static @Nullable Outcome named(Roster roster, Past past, Deadline deadline) {
        for (Roster strict : List.of(roster, past.withoutRequests(roster))) {
            Roster fixed = past.fixing(strict);
            Verdict verdict = Solver.ANY.decide(fixed, StepBudgets.toRepair(fixed), deadline);
            if (verdict instanceof Verdict.Feasible) {
                return Outcome.of(fixed, verdict, Complexity.EXTENDED);
            }
        }
        return completed(past.frozen(roster), past, deadline);
    }

    /** A schedule in which the runs that are still too short go on, or null if none is soon found. */
    private static @Nullable Outcome completed(Roster frozen, Past past, Deadline deadline) {
        try {
            Roster completing = UnfinishedRuns.continued(frozen, past, Solver.ANY, deadline);
            if (completing.equals(frozen)) {
                return null;
            }
            Verdict verdict = Solver.ANY.decide(completing, StepBudgets.toRepair(frozen), deadline);
            return verdict instanceof Verdict.Feasible ? Outcome.of(completing, verdict, Complexity.EXTENDED) : null;
        } catch (OutOfBudget e) {
            return null;
        }
    }

    /** Without the repairs that would need another past, as a worker who was never there does. */
    private static Outcome withoutUndoing(Outcome outcome, Past past) {
        List<Repair> repairs = outcome.repairs().stream()
                .filter(repair -> repair.changes().stream()
                        .noneMatch(change -> change instanceof Change.Workers
                                || (change instanceof Change.FreeDay day && day.day() < past.days())))
                .toList();
        return outcome.withRepairs(repairs);
    }
}
