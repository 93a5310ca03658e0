package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Leaver;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rules that a schedule breaks, in time that does not depend on the number of workers. */
public final class ScheduleChecker {
    private ScheduleChecker() {}

    /**
     * Returns the broken rules: the workers' in their order, then the requests by day. Workers who share a line are
     * reported once, as the first of them.
     *
     * @throws IllegalArgumentException if the schedule has other days or workers than the roster
     */
    public static List<Violation> check(Roster roster, Schedule schedule) {
        List<Violation> found = new ArrayList<>();
        long[] cover = schedule instanceof Schedule.Intervals intervals
                ? IntervalChecker.check(roster, intervals, found)
                : checkLines(roster, (Schedule.Lines) schedule, found);
        if (roster.edges() == Edges.ROTATING) {
            RingChecker.checkRotation(roster, schedule, found);
        }
        for (Leaver leaver : schedule.leavers()) {
            leaver.worked().stream().forEach(day -> cover[day]++);
        }
        checkCover(null, roster.requests(), cover, found);
        for (Group group : roster.groups()) {
            long[] onDuty = new long[cover.length];
            for (int member : group.members()) {
                schedule.line(member).stream().forEach(day -> onDuty[day]++);
            }
            checkCover(group.name(), group.requests(), onDuty, found);
        }
        return List.copyOf(schedule instanceof Schedule.Intervals ? new LinkedHashSet<>(found) : found);
    }

    private static void checkCover(@Nullable String group, Requests requests, long[] cover, List<Violation> found) {
        for (int day = 0; day < cover.length; day++) {
            Bound request = requests.at(day);
            if (request != null && !request.range().contains(cover[day])) {
                found.add(new Violation.Cover(day, day, group, cover[day], request.range(), request.rule()));
            }
        }
    }

    private static long[] checkLines(Roster roster, Schedule.Lines schedule, List<Violation> found) {
        int days = roster.days();
        long[] cover = new long[days];
        int worker = 0;
        LineChecker checker = null;
        for (Schedule.Block block : schedule.blocks()) {
            long end = (long) worker + block.count();
            if (block.first() != worker
                    || block.count() < 1
                    || end > roster.workers()
                    || block.days().next(days) >= 0) {
                throw new IllegalArgumentException("the schedule has other days or workers than the roster");
            }
            BitSet line = block.days().toBitSet();
            for (int day = line.nextSetBit(0); day >= 0; day = line.nextSetBit(day + 1)) {
                cover[day] += block.count();
            }
            while (worker < end) {
                Cohort cohort = roster.staff().cohortOf(worker);
                if (checker == null || cohort.first() == worker) {
                    checker = new LineChecker(roster, cohort.terms());
                }
                checker.check(worker, line, 0, days - 1, found);
                worker = (int) Math.min(end, cohort.first() + cohort.count());
            }
        }
        if (worker != roster.workers()) {
            throw new IllegalArgumentException("the schedule has fewer workers than the roster");
        }
        return cover;
    }
}
