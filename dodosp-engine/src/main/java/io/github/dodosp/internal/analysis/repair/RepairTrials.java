package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.analysis.sizing.Sizing;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.support.Bisection;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Solves changed rosters. It remembers the weights that refuted earlier ones, since they often refute the next too. */
final class RepairTrials {

    private static final int MOST_HALVINGS = 5;
    private static final int MOST_NUMBERS_TRIED = 60;

    private final Roster roster;
    private final Decider decider;
    private final Deadline deadline;
    private final Refuter refuter;
    private int solves;
    private int undecided;

    RepairTrials(Roster roster, List<Certificate> conflicts, Decider decider, Deadline deadline) {
        this.roster = roster;
        this.decider = decider;
        this.deadline = deadline;
        refuter = Refuter.of(roster, deadline);
        conflicts.forEach(this::remember);
    }

    Roster roster() {
        return roster;
    }

    Deadline deadline() {
        return deadline;
    }

    /** The rosters that had to be solved so far. */
    int solves() {
        return solves;
    }

    /** The repair that these changes make, or null if they were not found to give a schedule. */
    @Nullable
    Repair attempt(List<? extends Change> changes) {
        return decide(changes) instanceof Verdict.Feasible feasible
                ? new Repair(List.copyOf(changes), feasible.schedule())
                : null;
    }

    Verdict decide(List<? extends Change> changes) {
        deadline.check();
        Roster changed = Changes.apply(roster, changes);
        if (changed.staff().minimal()) {
            solves++;
            return Sizing.search(changed, false, MOST_NUMBERS_TRIED, decider, deadline)
                    .verdict();
        }
        Certificate again = refuter.against(changed);
        if (again != null) {
            return new Verdict.Infeasible(again, Method.LINE_PROGRAMME);
        }
        solves++;
        // A trial that runs out of steps is likely to be followed by more of its kind, so each halves the next one's.
        Verdict verdict = decider.decide(changed, steps(changed) >> Math.min(undecided, MOST_HALVINGS), deadline);
        undecided += verdict instanceof Verdict.Undecided ? 1 : 0;
        if (verdict instanceof Verdict.Infeasible infeasible) {
            remember(infeasible.certificate());
        }
        deadline.check();
        return verdict;
    }

    /** A schedule of any roster, or null if none is found within the steps of one trial. */
    @Nullable
    Schedule scheduleOf(Roster other) {
        return decider.decide(other, steps(other), deadline) instanceof Verdict.Feasible feasible
                ? feasible.schedule()
                : null;
    }

    private long steps(Roster changed) {
        return OnOffRules.fit(roster) ? StepBudgets.toRepair(changed) : StepBudgets.toRepairWithShifts(changed);
    }

    /** The repair for the least step from 1 to {@code most} that works, where a larger step never works less. */
    @Nullable
    Repair least(int most, IntFunction<List<? extends Change>> changes) {
        Map<Integer, Repair> works = new HashMap<>();
        IntPredicate test = step -> works.computeIfAbsent(step, key -> attempt(changes.apply(key))) != null;
        int solvesBefore = solves;
        int failed = 0;
        int step = 1;
        while (most > 0 && !test.test(step)) {
            // Once steps cost a solve each, see whether any can work at all.
            if (step == most || (solves > solvesBefore && !test.test(most))) {
                return null;
            }
            failed = step;
            step = (int) Math.min(most, 2L * step);
        }
        return works.get(Bisection.first(failed + 1, step, test));
    }

    private void remember(Certificate certificate) {
        if (certificate instanceof Certificate.Counting counting) {
            refuter.remember(counting.weights());
        }
    }
}
