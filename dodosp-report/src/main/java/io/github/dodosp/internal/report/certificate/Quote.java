package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A line of the spec.
 *
 * @param owner the worker or group whose block it stands in, which the line itself does not say; else empty
 */
public record Quote(Rule rule, String owner) {
    public static List<Quote> all(Roster roster, List<Rule> rules) {
        Map<Rule, String> owners = new HashMap<>();
        Set<Rule> common = roster.staff().common().rules();
        Map<Rule, List<Cohort>> holders = new HashMap<>();
        rules.stream().filter(rule -> !common.contains(rule)).forEach(rule -> holders.put(rule, new ArrayList<>()));
        for (Cohort cohort : roster.staff().cohorts()) {
            for (Rule rule : cohort.terms().rules()) {
                List<Cohort> cohorts = holders.get(rule);
                if (cohorts != null) {
                    cohorts.add(cohort);
                }
            }
        }
        holders.forEach((rule, cohorts) -> owners.put(rule, cohorts.isEmpty() ? "" : People.names(roster, cohorts, 3)));
        for (Group group : roster.groups()) {
            group.requests().rules().forEach(rule -> owners.put(rule, UserText.group(group.name())));
        }
        return rules.stream()
                .map(rule -> new Quote(rule, owners.getOrDefault(rule, "")))
                .toList();
    }
}
