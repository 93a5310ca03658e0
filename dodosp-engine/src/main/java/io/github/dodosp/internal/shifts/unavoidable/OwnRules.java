package io.github.dodosp.internal.shifts.unavoidable;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One worker's rules as conditions, each with its place. Leaving some out changes the meaning of none of the others. */
record OwnRules(int worker, List<Placed> all) {
    /**
     * One rule.
     *
     * @param name the same for other workers' rules of its sort
     */
    record Placed(Rule rule, SourceRef source, String name) {
        boolean isOnSingleDays() {
            return rule.condition() instanceof Condition.Cells;
        }
    }

    /** Rules of company are left out, since they ask something of others. */
    static OwnRules of(Roster roster, int worker) {
        WorkerRules rules = roster.staff().cohortOf(worker).rules();
        LineFrame frame = roster.frame(rules);
        List<Placed> all = new ArrayList<>();
        for (BoundedMeasure each : rules.bounds()) {
            Rule rule = each.rule(frame);
            if (!(rule.condition() instanceof Condition.Company)) {
                all.add(new Placed(
                        rule,
                        each.bound().source(),
                        (each.bound().isHard() ? "" : "prefer ")
                                + each.measure().phrase()));
            }
        }
        @Nullable FixedDayRule[] byDay = rules.fixedByDay(roster.days());
        for (FixedDayRule line : rules.fixed()) {
            DaySet days = DaySet.where(roster.days(), day -> line.equals(byDay[day]));
            if (line.kind() != FixedDayRule.Kind.EXCUSED) {
                Kind kind = line.kind() == FixedDayRule.Kind.ON ? Kind.ON : Kind.OFF;
                all.add(new Placed(
                        new Rule(new Condition.Cells(days, kind.values()), Strength.HARD), line.source(), ""));
            }
        }
        for (Wish wish : roster.wishes()) {
            if (wish.worker() == worker) {
                all.add(new Placed(wish.asBound().rule(frame), wish.source(), ""));
            }
        }
        return new OwnRules(worker, all);
    }

    OwnRules keeping(Predicate<Placed> kept) {
        return new OwnRules(worker, all.stream().filter(kept).toList());
    }

    OwnRules hard() {
        return keeping(each -> each.rule().strength().hard());
    }

    List<Rule> rules() {
        return all.stream().map(Placed::rule).toList();
    }

    List<SourceRef> sources() {
        return all.stream().map(Placed::source).distinct().sorted().toList();
    }
}
