package io.github.dodosp.internal.benchmark.support;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.shifts.compile.LoweredRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a peer's model is built from. */
public final class WorkerConditions {

    private WorkerConditions() {}

    /**
     * The rules of each worker, fixed days and wishes included.
     *
     * @param preferred whether the preferred rules are wanted too
     */
    public static List<List<Rule>> of(Roster roster, boolean preferred) {
        if (roster.horizon().past() > 0 || roster.staff().minimal()) {
            throw new IllegalArgumentException("the peers take no roster with a past or with `workers minimal`");
        }
        List<List<Rule>> rules = new ArrayList<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            List<Rule> shared = LoweredRules.of(roster, cohort.rules(), preferred);
            for (int worker = 0; worker < cohort.count(); worker++) {
                rules.add(new ArrayList<>(shared));
            }
        }
        LineFrame frame = roster.frame(roster.staff().common());
        for (Wish wish : preferred ? roster.wishes() : List.<Wish>of()) {
            rules.get(wish.worker()).add(wish.asBound().rule(frame));
        }
        return rules;
    }

    /** For each day, the values that a worker's hard rules on single days leave, as bits. */
    public static long[] allowed(Roster roster, List<Rule> rules) {
        long[] allowed = new long[roster.days()];
        Arrays.fill(allowed, roster.shifts().all());
        for (Rule rule : rules) {
            if (rule.strength().hard() && rule.condition() instanceof Condition.Cells cells) {
                cells.days().stream().forEach(day -> allowed[day] &= cells.allowed());
            }
        }
        return allowed;
    }
}
