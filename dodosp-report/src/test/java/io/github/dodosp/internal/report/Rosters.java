package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** Small rosters built without the reader. */
final class Rosters {
    static final SourceRef WORKERS = rule(2, "workers Ada, Ben");
    static final SourceRef REQUEST = rule(4, "daily: 1..2");
    static final SourceRef LEAVE = rule(11, "leave: day 3");
    static final WorkerRules FREE = new WorkerRules(List.of(), List.of(), null);
    static final WorkerRules AWAY =
            new WorkerRules(List.of(), List.of(new FixedDayRule(FixedDayRule.Kind.LEAVE, days("001"), LEAVE)), null);

    private Rosters() {}

    static SourceRef rule(int line, String text) {
        return new SourceRef("in/w.roster", line, 3, text);
    }

    static DaySet days(String bits) {
        return DaySet.where(bits.length(), day -> bits.charAt(day) == '1');
    }

    /** Four days from a Wednesday, each of which asks for 1..2. The first worker has leave on the third. */
    static Roster named(String first, String second) {
        Staff staff =
                new Staff(List.of(first, second), List.of(new Cohort(0, 1, AWAY), new Cohort(1, 1, FREE)), WORKERS);
        return roster(new Horizon(4, LocalDate.of(2027, 3, 31)), staff);
    }

    static Roster roster(Horizon horizon, Staff staff) {
        Bound[] requests = new Bound[horizon.days()];
        Arrays.fill(requests, new Bound(new Range(1, 2), REQUEST));
        return new Roster(
                "Ward", horizon, Shifts.NONE, staff, Edges.CLOSED, null, List.of(new Requests(requests)), List.of());
    }

    static Schedule schedule() {
        return Schedule.Lines.of(List.of(days("1100"), days("0111")));
    }

    static Result result(Roster roster, Verdict verdict) {
        Outcome outcome = new Outcome(roster, verdict, Complexity.EXTENDED, null, List.of(), List.of(), false);
        return new Result(
                "in/w.roster", List.of(), new Result.Solved(outcome, false, List.of(), Duration.ofNanos(1_250_400)));
    }
}
