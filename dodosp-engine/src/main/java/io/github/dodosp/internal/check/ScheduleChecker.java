package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import java.util.List;

/** Finds the rules that a schedule breaks. Workers who share a line are checked once, so a billion of them take no longer than one. */
public final class ScheduleChecker {
    private ScheduleChecker() {}

    /**
     * The workers' rules come in their order, and then the requests by day. Workers who share a line are reported as the
     * first of them, with the costs of all.
     *
     * @throws IllegalArgumentException if the schedule has other days, workers or shifts than the roster
     */
    public static Evaluation evaluate(Roster roster, Schedule schedule) {
        Findings findings = new Findings();
        boolean rotating = roster.edges() == Edges.ROTATING;
        if (schedule.workers() != roster.workers()) {
            throw new IllegalArgumentException("the schedule has other days or workers than the roster");
        }
        if (schedule instanceof Schedule.Intervals intervals) {
            IntervalChecker.validate(roster, intervals);
        } else {
            validate(roster, (Schedule.Lines) schedule);
        }
        if (rotating) {
            new LineChecker(roster, schedule, roster.staff().cohortOf(0).rules(), findings)
                    .checkRotation(LineCells.ofRotation(roster, schedule));
        } else if (schedule instanceof Schedule.Intervals intervals) {
            IntervalChecker.check(roster, intervals, findings);
        } else {
            checkLines(roster, (Schedule.Lines) schedule, findings);
        }
        for (Wish wish : roster.wishes()) {
            new LineChecker(roster, schedule, new WorkerRules(List.of(wish.asBound()), List.of(), null), findings)
                    .check(wish.worker(), 1, LineCells.of(roster, schedule.line(wish.worker())), 0, roster.days() - 1);
        }
        for (Requests row : roster.rows()) {
            checkCover(roster.days(), row, schedule, findings);
        }
        return findings.evaluation(schedule instanceof Schedule.Intervals);
    }

    /** The hard rules that a schedule breaks. */
    public static List<Violation> broken(Roster roster, Schedule schedule) {
        return evaluate(roster.wishes().isEmpty() ? roster : roster.withWishes(List.of()), schedule)
                .broken();
    }

    private static void checkCover(int days, Requests row, Schedule schedule, Findings findings) {
        Group group = row.group();
        int[] cover = (group == null ? schedule : group.part(schedule::line)).having(row.kind(), days);
        for (int day = 0; day < days; day++) {
            Bound request = row.at(day);
            if (request != null && !request.range().contains(cover[day])) {
                findings.add(
                        new Violation.Cover(day, row, cover[day], request),
                        request.strength(),
                        Math.max(0, request.range().min() - cover[day]),
                        Math.max(0, cover[day] - request.range().max()));
            }
        }
    }

    private static void validate(Roster roster, Schedule.Lines schedule) {
        long worker = 0;
        for (Schedule.Block block : schedule.blocks()) {
            Line line = block.line();
            if (block.first() != worker || block.count() < 1 || line.on().next(roster.days()) >= 0) {
                throw new IllegalArgumentException("the schedule has other days or workers than the roster");
            }
            if (!line.isOnOff()
                    && line.on().stream().anyMatch(day -> !roster.shifts().isKnown(line.value(day)))) {
                throw new IllegalArgumentException("the schedule has other shifts than the roster");
            }
            worker += block.count();
        }
    }

    private static void checkLines(Roster roster, Schedule.Lines schedule, Findings findings) {
        LineChecker checker = null;
        for (Schedule.Block block : schedule.blocks()) {
            LineCells cells = LineCells.of(roster, block.line());
            int end = block.first() + block.count();
            for (int worker = block.first(); worker < end; ) {
                Cohort cohort = roster.staff().cohortOf(worker);
                if (checker == null || cohort.first() == worker) {
                    checker = new LineChecker(roster, schedule, cohort.rules(), findings);
                }
                int next = Math.min(end, cohort.first() + cohort.count());
                checker.check(worker, next - worker, cells, 0, roster.days() - 1);
                worker = next;
            }
        }
    }
}
