package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a conflict rests on, worker by worker. A repair must loosen one of these, or a request. */
final class CitedLimits {
    private CitedLimits() {}

    static Map<Cohort, List<Limit>> of(Roster roster, Certificate conflict) {
        Map<Cohort, List<Limit>> byCohort = new TreeMap<>(Comparator.comparingInt(Cohort::first));
        if (conflict instanceof Certificate.Worker worker && !worker.limits().isEmpty()) {
            byCohort.put(roster.staff().cohortOf(worker.worker()), worker.limits());
            return byCohort;
        }
        Set<SourceRef> cited = new HashSet<>(conflict.rules());
        for (Cohort cohort : roster.staff().cohorts()) {
            byCohort.put(cohort, WorkerLimits.of(roster, cohort.rules().keeping(cited::contains)));
        }
        if (conflict instanceof Certificate.Counting counting) {
            for (Certificate.Share share : counting.shares()) {
                if (share.reasons() != null) {
                    byCohort.put(share.cohort(), share.reasons().limits());
                }
            }
        }
        return byCohort;
    }
}
