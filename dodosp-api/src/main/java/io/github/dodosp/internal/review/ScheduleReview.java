package io.github.dodosp.internal.review;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Plan;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.replan.Past;
import io.github.dodosp.internal.report.Review;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.text.ViolationText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Holds a stored schedule against a roster. Only on and off count: a mark of leave is a day off. */
final class ScheduleReview {

    private ScheduleReview() {}

    /** What its past days broke by themselves is forgiven. */
    static Finding of(Roster roster, StoredResult.Table table, Backdrop backdrop) {
        int past = backdrop.past();
        List<Violation> violations;
        boolean forgiven = false;
        try {
            Schedule schedule = schedule(roster, table);
            violations = ScheduleChecker.check(roster, schedule);
            // Only a listed schedule can have been committed, and only a committed one has a past.
            if (past > 0
                    && !violations.isEmpty()
                    && table instanceof StoredResult.Rows rows
                    && rows.rows().size() == roster.workers()) {
                IntFunction<Rule> places = worker -> roster.staff().rule();
                Plan plan = Plan.of(schedule.withLeavers(backdrop.leavers(roster)), roster.days(), places);
                Past.Standing standing = new Past(plan, past, places).hold(roster);
                violations = standing.broken();
                forgiven = !standing.forgiven().isEmpty();
            }
        } catch (IllegalArgumentException e) {
            return Finding.fails("It is not a schedule for this spec: " + e.getMessage() + ".");
        }
        if (violations.isEmpty()) {
            return Finding.holds("The schedule for " + Words.count(roster.workers(), "worker") + " keeps every rule"
                    + (forgiven ? ", but for what its past days broke." : "."));
        }
        return new Finding(
                Review.Standing.FAILS,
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
