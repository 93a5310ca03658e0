package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.analysis.sizing.WorkerCountCut;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.With;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nearest number of workers that has a schedule. Each refutation by counting says how far to go on. */
final class WorkerRepair {
    private static final int MOST_TRIALS = 40;
    private static final int MOST_BLIND_STEPS = 3;

    private WorkerRepair() {}

    static @Nullable Repair find(RepairTrials trials, Certificate conflict) {
        Staff staff = trials.roster().staff();
        boolean rotating = trials.roster().edges() == Edges.ROTATING;
        if (staff.minimal() || (conflict instanceof Certificate.Worker && !rotating)) {
            return null;
        }
        Repair more = walk(trials, 1, Staff.MOST_WORKERS);
        int reach =
                more == null ? staff.size() : ((Change.Workers) more.changes().get(0)).to() - staff.size() - 1;
        Repair fewer = walk(trials, -1, Math.max(Math.max(1, withOwnRules(trials.roster())), staff.size() - reach));
        return fewer == null ? more : fewer;
    }

    /** The workers up to the last who has rules of its own or is in a group. Nobody else can simply be left out. */
    private static int withOwnRules(Roster roster) {
        Staff staff = roster.staff();
        int count = 0;
        for (Cohort cohort : staff.cohorts()) {
            count = cohort.rules().sources().equals(staff.common().sources())
                            && cohort.rules().bounds().size()
                                    == staff.common().bounds().size()
                    ? count
                    : cohort.first() + cohort.count();
        }
        Set<Integer> named = new HashSet<>();
        for (Requests row : roster.rows()) {
            Optional.ofNullable(row.group()).ifPresent(group -> named.addAll(group.members()));
        }
        if (!OnOffRules.fit(roster)) {
            roster.wishes().forEach(wish -> named.add(wish.worker()));
        }
        for (Cohort cohort : staff.cohorts()) {
            for (BoundedMeasure each : cohort.rules().bounds()) {
                if (each.measure() instanceof With with) {
                    named.addAll(with.members());
                }
            }
        }
        for (int worker : named) {
            count = Math.max(count, worker + 1);
        }
        return count;
    }

    private static @Nullable Repair walk(RepairTrials trials, int direction, int limit) {
        int from = trials.roster().workers();
        int size = from + direction;
        int blind = 0;
        for (int trial = 0; trial < MOST_TRIALS && (limit - size) * direction >= 0; trial++) {
            List<Change> changes = List.of(new Change.Workers(from, size));
            Verdict verdict = trials.decide(changes);
            if (verdict instanceof Verdict.Feasible feasible) {
                return new Repair(changes, feasible.schedule());
            }
            if (verdict instanceof Verdict.Infeasible infeasible
                    && infeasible.certificate() instanceof Certificate.Counting counting) {
                Range allowed = WorkerCountCut.around(
                                Changes.apply(trials.roster(), changes), counting, trials.deadline())
                        .allows();
                if (allowed == null || (direction > 0 ? allowed.max() <= size : allowed.min() >= size)) {
                    return null;
                }
                size = direction > 0 ? Math.max(size + 1, allowed.min()) : Math.min(size - 1, allowed.max());
            } else if (++blind < MOST_BLIND_STEPS
                    || (trials.roster().edges() == Edges.ROTATING && verdict instanceof Verdict.Infeasible)) {
                size += direction;
            } else {
                return null;
            }
        }
        return null;
    }
}
