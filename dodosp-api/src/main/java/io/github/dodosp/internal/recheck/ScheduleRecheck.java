package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.text.ViolationText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Holds a stored schedule against a roster. Only on and off count: a mark of leave is a day off. */
final class ScheduleRecheck {

    private ScheduleRecheck() {}

    /** What its past days broke by themselves is forgiven. */
    static PartResult of(Roster roster, StoredResult.Table table, RecheckContext context) {
        int past = context.past();
        List<Violation> violations;
        boolean forgiven = false;
        try {
            Schedule schedule = schedule(roster, table);
            violations = ScheduleChecker.broken(roster, schedule);
            // Only a listed schedule can have been committed, and only a committed one has a past.
            if (past > 0
                    && !violations.isEmpty()
                    && table instanceof StoredResult.Rows rows
                    && rows.rows().size() == roster.workers()) {
                IntFunction<SourceRef> places = worker -> roster.staff().source();
                CommittedSchedule plan =
                        CommittedSchedule.of(schedule.withLeavers(context.leavers(roster)), roster.days(), places);
                Past.Judgement standing = new Past(plan, past, places).hold(roster);
                violations = standing.broken();
                forgiven = !standing.forgiven().isEmpty();
            }
        } catch (IllegalArgumentException e) {
            return PartResult.fails("It is not a schedule for this spec: " + e.getMessage() + ".");
        }
        if (violations.isEmpty()) {
            return PartResult.holds("The schedule for " + Words.count(roster.workers(), "worker") + " keeps every rule"
                    + (forgiven ? ", but for what its past days broke." : "."));
        }
        return new PartResult(
                RecheckResult.Standing.FAILS,
                "The schedule breaks the rules in " + Words.count(violations.size(), "place") + ".",
                ViolationText.breaches(roster, violations));
    }

    private static Schedule schedule(Roster roster, StoredResult.Table table) {
        if (table instanceof StoredResult.Turns turns) {
            return new Schedule.Intervals(roster.workers(), turns.intervals());
        }
        List<StoredResult.Row> rows = ((StoredResult.Rows) table).rows();
        Map<String, StoredResult.Row> byName = new HashMap<>();
        rows.stream().filter(row -> row.worker() != null).forEach(row -> byName.put(row.worker(), row));
        List<Schedule.Block> blocks = new ArrayList<>();
        int first = 0;
        for (StoredResult.Row next : rows) {
            if (next.count() < 1 || next.count() > roster.workers() - first) {
                throw new IllegalArgumentException("it has another number of workers");
            }
            StoredResult.Row row =
                    next.worker() == null ? next : byName.get(roster.staff().name(first));
            if (row == null) {
                throw new IllegalArgumentException("it has no row for " + UserText.worker(roster, first));
            }
            blocks.add(new Schedule.Block(first, row.count(), line(roster, first, row.days())));
            first += row.count();
        }
        return new Schedule.Lines(blocks);
    }

    private static DaySet line(Roster roster, int worker, String marks) {
        if (marks.length() != roster.days() || !marks.chars().allMatch(mark -> "10L".indexOf(mark) >= 0)) {
            throw new IllegalArgumentException("the row of " + UserText.worker(roster, worker) + " is not "
                    + Words.count(roster.days(), "mark") + " of 1, 0 and L");
        }
        return DaySet.where(marks.length(), day -> marks.charAt(day) == '1');
    }
}
