package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shared bound widened only for the few who cannot keep it, as a total is for someone on long leave. For one worker it
 * is the least such change, since one step less fails even when it is made for all.
 */
final class OwnBoundRepair {
    private static final int MOST_WORKERS = 4;

    private OwnBoundRepair() {}

    /** Narrows a repair that widens a bound for all who have it. */
    static @Nullable Repair find(RepairTrials trials, Repair forAll) {
        Roster roster = trials.roster();
        Change.WiderBound wider = (Change.WiderBound) forAll.changes().get(0);
        List<Change.OwnBound> changes = new ArrayList<>();
        boolean sparesAnyone = false;
        for (Cohort cohort : roster.staff().cohorts()) {
            Bound bound = cohort.rules().bound(wider.measure());
            if (bound == null || !bound.source().equals(wider.from().source())) {
                continue;
            }
            if (!hasNoLine(roster, cohort.first(), trials.deadline())) {
                sparesAnyone = true;
            } else if (cohort.count() > 1 || changes.size() == MOST_WORKERS) {
                return null;
            } else {
                changes.add(new Change.OwnBound(cohort.first(), wider));
            }
        }
        return sparesAnyone && !roster.staff().names().isEmpty() ? trials.attempt(changes) : null;
    }

    private static boolean hasNoLine(Roster roster, int worker, Deadline deadline) {
        return OnOffRules.fit(roster)
                ? Certificates.hasNoLine(roster, worker, rule -> true, deadline)
                : ShiftCertificates.hasNoLine(roster, worker, rule -> true, deadline);
    }
}
