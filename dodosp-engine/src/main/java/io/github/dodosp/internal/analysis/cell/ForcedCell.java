package io.github.dodosp.internal.analysis.cell;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value of one cell, as a hard rule. */
record ForcedCell(int worker, int day, int value) {
    boolean holdsIn(Schedule schedule) {
        return schedule.line(worker).value(day) == value;
    }

    /** The place of the rule, which is in no file. */
    SourceRef source(Roster roster) {
        String when = roster.horizon().date(day).map(LocalDate::toString).orElse("day " + (day + 1));
        return new SourceRef("", 0, 0, roster.shifts().kind(value).name() + ": " + when);
    }

    /**
     * The roster with this rule. The lines of a rotation have no rules of their own, so there it asks only that some line has
     * the value. That is as much, since the workers may start at any line.
     */
    Roster imposedOn(Roster roster) {
        return roster.edges() == Edges.ROTATING ? onSomeLine(roster) : onWorker(roster);
    }

    private Roster onSomeLine(Roster roster) {
        @Nullable Bound[] byDay = new Bound[roster.days()];
        byDay[day] = new Bound(new Range(1, Range.NO_MAX), source(roster));
        // A certificate tells rows apart by their names.
        String name = value == Line.OFF || roster.shifts().areDeclared()
                ? roster.shifts().kind(value).name()
                : "duty";
        List<Requests> rows = new ArrayList<>(roster.rows());
        rows.add(new Requests(Requests.Origin.REQUESTS, new Kind(name + " (as asked)", 1L << value), null, byDay));
        return roster.withRows(rows);
    }

    private Roster onWorker(Roster roster) {
        Staff staff = roster.staff();
        Cohort own = staff.cohortOf(worker);
        List<Cohort> cohorts = new ArrayList<>();
        for (Cohort cohort : staff.cohorts()) {
            if (cohort.first() != own.first()) {
                cohorts.add(cohort);
                continue;
            }
            int after = own.first() + own.count() - worker - 1;
            if (worker > own.first()) {
                cohorts.add(new Cohort(own.first(), worker - own.first(), own.rules()));
            }
            cohorts.add(new Cohort(worker, 1, withRule(roster, own.rules())));
            if (after > 0) {
                cohorts.add(new Cohort(worker + 1, after, own.rules()));
            }
        }
        return roster.withStaff(new Staff(staff.names(), cohorts, staff.common(), staff.source(), false));
    }

    /** Of two lines of fixed days one wins, so on a day that is fixed already the rule is a bound, and both hold. */
    private WorkerRules withRule(Roster roster, WorkerRules rules) {
        Kind kind = roster.shifts().kind(value);
        DaySet days = DaySet.stretch(day, day + 1);
        if (rules.fixedByDay(roster.days())[day] == null) {
            return rules.fixing(days, kind, source(roster));
        }
        List<BoundedMeasure> bounds = new ArrayList<>(rules.bounds());
        bounds.add(new BoundedMeasure(
                new Assignment(kind, true, days, "that day"), Bound.neverBroken(Strength.HARD, source(roster))));
        return rules.withBounds(bounds);
    }
}
