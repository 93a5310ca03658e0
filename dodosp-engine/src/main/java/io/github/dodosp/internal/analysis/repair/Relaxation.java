package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A roster in which some hard rules cost 1 for each unit by which they are broken, and nothing else costs anything. Leave,
 * the history and the past always hold.
 */
final class Relaxation {
    private static final Strength UNIT = Strength.preferred(1, 1);

    private Relaxation() {}

    /** The requests may be missed. */
    static Roster ofRequests(Roster roster) {
        return relax(roster, row -> row.origin() == Requests.Origin.REQUESTS, rule -> false);
    }

    /** The requests may be missed, and so may these other rules. */
    static Roster of(Roster roster, Predicate<SourceRef> loose) {
        // The past is fixed by rules that stand in the committed schedule.
        Predicate<SourceRef> inSpec =
                loose.and(rule -> rule.file().equals(roster.staff().source().file()));
        return relax(
                roster,
                row -> row.origin() == Requests.Origin.REQUESTS
                        || row.sources().stream().anyMatch(inSpec),
                inSpec);
    }

    private static Roster relax(Roster roster, Predicate<Requests> looseRow, Predicate<SourceRef> loose) {
        List<Requests> rows = new ArrayList<>(List.of(roster.requests().onDays(day -> false)));
        for (Requests row : roster.rows()) {
            if (row.hasBound(Bound::isHard)) {
                rows.add(looseRow.test(row) ? preferred(row, roster.days()) : row);
            }
        }
        Staff staff = roster.staff().mapRules(cohort -> relax(cohort.rules(), loose));
        return roster.withRows(rows)
                .withWishes(List.of())
                .withStaff(
                        new Staff(staff.names(), staff.cohorts(), relax(staff.common(), loose), staff.source(), false));
    }

    private static Requests preferred(Requests row, int days) {
        @Nullable Bound[] byDay = new Bound[days];
        for (int day = 0; day < days; day++) {
            Bound bound = row.at(day);
            byDay[day] = bound == null ? null : preferred(bound);
        }
        return new Requests(
                row.origin() == Requests.Origin.APART ? row.origin() : Requests.Origin.PREFERRED_REQUESTS,
                row.kind(),
                row.group(),
                byDay);
    }

    private static Bound preferred(Bound bound) {
        return new Bound(bound.range(), UNIT, bound.source());
    }

    private static WorkerRules relax(WorkerRules rules, Predicate<SourceRef> loose) {
        List<BoundedMeasure> bounds = new ArrayList<>();
        for (BoundedMeasure each : rules.bounds()) {
            if (each.bound().isHard()) {
                bounds.add(
                        loose.test(each.bound().source())
                                ? new BoundedMeasure(each.measure(), preferred(each.bound()))
                                : each);
            }
        }
        List<FixedDayRule> fixed = new ArrayList<>();
        for (FixedDayRule line : rules.fixed()) {
            boolean on = line.kind() == FixedDayRule.Kind.ON;
            if ((on || line.kind() == FixedDayRule.Kind.OFF) && loose.test(line.source())) {
                Assignment asked = new Assignment(Kind.ON, on, line.days().minus(rules.leave()), "");
                bounds.add(new BoundedMeasure(asked, Bound.neverBroken(UNIT, line.source())));
            } else {
                fixed.add(line);
            }
        }
        return rules.withBounds(bounds).withFixed(fixed);
    }
}
