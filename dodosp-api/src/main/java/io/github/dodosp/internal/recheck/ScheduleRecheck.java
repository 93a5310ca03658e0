package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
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
import org.jspecify.annotations.Nullable;

/** Holds a stored schedule against a roster. A mark of leave is a day off. */
final class ScheduleRecheck {

    private ScheduleRecheck() {}

    /** What came of its rules, and then of its cost if it states one. */
    static List<PartResult> of(
            Roster roster, StoredResult.Table table, StoredResult.@Nullable Cost cost, RecheckContext context) {
        try {
            Schedule schedule = schedule(roster, table);
            List<Violation> violations = ScheduleChecker.broken(roster, schedule);
            // Only a listed schedule can have been committed, and only a committed one has a past.
            if (context.past() == 0
                    || !(table instanceof StoredResult.Rows rows)
                    || rows.rows().size() != roster.workers()) {
                return withCost(rules(roster, violations, false), roster, schedule, cost);
            }
            IntFunction<SourceRef> places = worker -> roster.staff().source();
            Schedule whole = schedule.withLeavers(context.leavers(roster));
            Past past = new Past(CommittedSchedule.of(whole, roster.days(), places), context.past(), places);
            Past.Judgement standing =
                    violations.isEmpty() ? new Past.Judgement(List.of(), List.of()) : past.hold(roster);
            return withCost(
                    rules(roster, standing.broken(), !standing.forgiven().isEmpty()),
                    past.allowingForLeavers(roster),
                    whole,
                    cost);
        } catch (IllegalArgumentException e) {
            return List.of(PartResult.fails("It is not a schedule for this spec: " + e.getMessage() + "."));
        }
    }

    private static List<PartResult> withCost(
            PartResult rules, Roster roster, Schedule schedule, StoredResult.@Nullable Cost stated) {
        if (stated == null) {
            return List.of(rules);
        }
        long cost = ScheduleChecker.evaluate(roster, schedule).cost();
        if (cost != stated.total()) {
            return List.of(rules, PartResult.fails("The schedule costs " + cost + ", and not " + stated.total() + "."));
        }
        return List.of(
                rules,
                cost == stated.itemised()
                        ? PartResult.holds("It costs " + cost + ", as the result says.")
                        : PartResult.fails("Its costs add up to " + stated.itemised() + ", and not to " + cost + "."));
    }

    private static PartResult rules(Roster roster, List<Violation> violations, boolean forgiven) {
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
            blocks.add(new Schedule.Block(first, row.count(), line(roster, first, row)));
            first += row.count();
        }
        return new Schedule.Lines(blocks);
    }

    private static Line line(Roster roster, int worker, StoredResult.Row row) {
        String marks = row.days();
        if (marks.length() != roster.days() || !marks.chars().allMatch(mark -> "10L".indexOf(mark) >= 0)) {
            throw new IllegalArgumentException("the row of " + UserText.worker(roster, worker) + " is not "
                    + Words.count(roster.days(), "mark") + " of 1, 0 and L");
        }
        DaySet on = DaySet.where(marks.length(), day -> marks.charAt(day) == '1');
        List<String> shifts = row.shifts();
        if (shifts == null && (roster.shifts().values() == 2 || on.isEmpty())) {
            return Line.of(on);
        }
        String whose = "the row of " + UserText.worker(roster, worker);
        if (shifts == null
                || shifts.size() != roster.days()
                || !DaySet.where(roster.days(), day -> !shifts.get(day).isEmpty())
                        .equals(on)) {
            throw new IllegalArgumentException(whose + " does not name a shift for just its days on");
        }
        List<String> names =
                roster.shifts().declared().stream().map(Shift::name).toList();
        return Line.of(roster.days(), day -> {
            int value = names.indexOf(shifts.get(day)) + 1;
            if (value == Line.OFF && on.contains(day)) {
                throw new IllegalArgumentException(
                        whose + " has " + UserText.clipped(shifts.get(day), 40) + ", which is not one of its shifts");
            }
            return value;
        });
    }
}
