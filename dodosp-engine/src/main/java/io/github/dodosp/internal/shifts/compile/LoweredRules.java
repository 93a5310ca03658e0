package io.github.dodosp.internal.shifts.compile;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All of one worker's rules as conditions, its fixed days included. */
public final class LoweredRules {
    private LoweredRules() {}

    /** The hard rules, and with {@code preferred} the preferred ones too. */
    public static List<Rule> of(Roster roster, WorkerRules rules, boolean preferred) {
        List<Rule> lowered = new ArrayList<>();
        LineFrame frame = roster.frame(rules);
        for (BoundedMeasure each : rules.bounds()) {
            if (preferred || each.bound().isHard()) {
                lowered.add(each.rule(frame));
            }
        }
        @Nullable FixedDayRule[] fixed = rules.fixedByDay(roster.days());
        for (boolean on : new boolean[] {true, false}) {
            DaySet days = DaySet.where(roster.days(), day -> {
                FixedDayRule line = fixed[day];
                return line != null
                        && line.kind() != FixedDayRule.Kind.EXCUSED
                        && (line.kind() == FixedDayRule.Kind.ON) == on;
            });
            lowered.add(new Rule(new Condition.Cells(days, (on ? Kind.ON : Kind.OFF).values()), Strength.HARD));
        }
        return lowered;
    }
}
