package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Says which rosters the on/off solvers take, and gives them a worker's hard rules in their own terms.
 */
public final class OnOffRules {
    private OnOffRules() {}

    /** Whether the on/off solvers know every hard rule of a roster. Preferred rules have no say in a verdict. */
    public static boolean fit(Roster roster) {
        for (Requests row : roster.rows()) {
            if (!row.isOnDuty() && row.hasBound(Bound::isHard)) {
                return false;
            }
        }
        for (Cohort cohort : roster.staff().cohorts()) {
            if (!fit(cohort.rules())) {
                return false;
            }
        }
        // Their lines remember one day back, which is too little to count a longer weekend.
        return roster.shifts().values() == 2
                && roster.horizon().weekend().length() <= 2
                && fit(roster.staff().common());
    }

    private static boolean fit(WorkerRules rules) {
        for (BoundedMeasure each : rules.bounds()) {
            if (each.bound().isHard() && OnOffMeasure.of(each.measure()) == null) {
                return false;
            }
        }
        History before = rules.before();
        return rules.worked().days().isEmpty() && (before == null || !before.wholeWeeks());
    }

    /**
     * The bounds of rules that fit the on/off solvers.
     *
     * @throws IllegalArgumentException if the rules do not fit
     */
    public static Map<OnOffMeasure, Bound> bounds(WorkerRules rules) {
        if (!fit(rules)) {
            throw new IllegalArgumentException("the on/off solvers do not take these rules: " + rules);
        }
        Map<OnOffMeasure, Bound> bounds = new EnumMap<>(OnOffMeasure.class);
        for (BoundedMeasure each : rules.bounds()) {
            if (each.bound().isHard()) {
                bounds.put(OnOffMeasure.of(each.measure()), each.bound());
            }
        }
        return bounds;
    }

    /** All that decides which lines are valid, without the places where it is written. Workers with the same can swap lines. */
    public static List<Object> meaning(WorkerRules rules) {
        Map<OnOffMeasure, Bound> bounds = bounds(rules);
        List<Object> meaning = new ArrayList<>();
        for (OnOffMeasure measure : OnOffMeasure.values()) {
            Bound bound = bounds.get(measure);
            meaning.add(bound == null ? Range.ANY : bound.range());
        }
        for (FixedDayRule line : rules.fixed()) {
            meaning.add(line.kind());
            meaning.add(line.days());
        }
        History before = rules.before();
        meaning.add(
                before == null ? List.of(rules.openStart()) : List.of(before.on(), before.length(), before.counted()));
        return meaning;
    }
}
