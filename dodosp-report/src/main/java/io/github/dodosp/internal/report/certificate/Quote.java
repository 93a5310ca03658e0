package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A line of the spec.
 *
 * @param owner the worker or group whose block it stands in, which the line itself does not say; else empty
 * @param restated whether it is a request or the list of workers, whose figures a count gives in its own words
 */
public record Quote(SourceRef source, String owner, boolean restated) {
    public static List<Quote> all(Roster roster, List<SourceRef> rules) {
        return all(roster, rules, false);
    }

    /** @param counted whether a count gives the figures of the requests */
    static List<Quote> all(Roster roster, List<SourceRef> rules, boolean counted) {
        Map<SourceRef, String> owners = new HashMap<>();
        Set<SourceRef> common = roster.staff().common().sources();
        Map<SourceRef, List<Cohort>> holders = new HashMap<>();
        rules.stream().filter(rule -> !common.contains(rule)).forEach(rule -> holders.put(rule, new ArrayList<>()));
        for (Cohort cohort : roster.staff().cohorts()) {
            for (SourceRef rule : cohort.rules().sources()) {
                List<Cohort> cohorts = holders.get(rule);
                if (cohorts != null) {
                    cohorts.add(cohort);
                }
            }
        }
        holders.forEach(
                (rule, cohorts) -> owners.put(rule, cohorts.isEmpty() ? "" : WorkerNameList.names(roster, cohorts, 3)));
        for (Requests row : roster.rows()) {
            String owner = CountingProof.label(row);
            if (row.origin() != Requests.Origin.APART && !owner.isEmpty()) {
                row.sources().forEach(rule -> owners.put(rule, owner));
            }
        }
        Set<SourceRef> restated = counted ? roster.requestSources() : new HashSet<>();
        restated.add(roster.staff().source());
        return rules.stream()
                .map(rule -> new Quote(rule, owners.getOrDefault(rule, ""), restated.contains(rule)))
                .toList();
    }
}
