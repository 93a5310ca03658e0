package io.github.dodosp.internal.repair;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.size.Cut;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nearest number of workers that has a schedule. Each refutation by counting says how far to go on. */
final class WorkerRepair {
    private static final int MOST_TRIALS = 40;
    private static final int MOST_BLIND_STEPS = 3;

    private WorkerRepair() {}

    static @Nullable Repair find(Trials trials, Certificate conflict) {
        Staff staff = trials.roster().staff();
        if (staff.minimal() || conflict instanceof Certificate.Worker) {
            return null;
        }
        Repair more = walk(trials, 1, Staff.MOST_WORKERS);
        int reach =
                more == null ? staff.size() : ((Change.Workers) more.changes().get(0)).to() - staff.size() - 1;
        Repair fewer = walk(trials, -1, Math.max(Math.max(1, withOwnRules(staff)), staff.size() - reach));
        return fewer == null ? more : fewer;
    }

    /** The workers up to the last who has rules of its own. Nobody else can simply be left out. */
    private static int withOwnRules(Staff staff) {
        int count = 0;
        for (Cohort cohort : staff.cohorts()) {
            count = cohort.terms().equals(staff.common()) ? count : cohort.first() + cohort.count();
        }
        return count;
    }

    private static @Nullable Repair walk(Trials trials, int direction, int limit) {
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
                Range allowed = Cut.around(Changes.apply(trials.roster(), changes), counting, trials.deadline())
                        .allows();
                int next = allowed == null ? size : direction > 0 ? allowed.min() : allowed.max();
                if ((next - size) * (long) direction <= 0) {
                    return null;
                }
                size = next;
            } else if (++blind < MOST_BLIND_STEPS) {
                size += direction;
            } else {
                return null;
            }
        }
        return null;
    }
}
