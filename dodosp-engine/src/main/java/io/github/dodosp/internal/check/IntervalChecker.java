package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Checks a schedule of cyclic intervals without listing its workers. From one worker to the next the line changes only where
 * an interval begins or ends, so one sweep over those places sees every distinct line.
 */
final class IntervalChecker {
    /** From this worker on, a day is on or off. A day of -1 marks the start of a cohort. */
    private record Change(int worker, int day, boolean on) implements Comparable<Change> {
        @Override
        public int compareTo(Change other) {
            return worker != other.worker ? Integer.compare(worker, other.worker) : Integer.compare(day, other.day);
        }
    }

    private IntervalChecker() {}

    static void validate(Roster roster, Schedule.Intervals schedule) {
        if (schedule.days().size() != roster.days()) {
            throw new IllegalArgumentException("the schedule has other days or workers than the roster");
        }
        for (int day = 0; day < roster.days(); day++) {
            Schedule.Interval interval = schedule.days().get(day);
            if (interval.after() < 0
                    || interval.last() < interval.after()
                    || interval.last() - interval.after() > roster.workers()) {
                throw new IllegalArgumentException("day " + (day + 1) + " has no interval of the workers");
            }
        }
    }

    static void check(Roster roster, Schedule.Intervals schedule, Findings findings) {
        int workers = roster.workers();
        BitSet line = new BitSet();
        List<Change> changes = new ArrayList<>();
        for (int day = 0; day < roster.days(); day++) {
            Schedule.Interval interval = schedule.days().get(day);
            long cover = interval.last() - interval.after();
            line.set(day, schedule.isOn(0, day));
            if (cover > 0 && cover < workers) {
                changes.add(new Change((int) (interval.after() % workers), day, true));
                changes.add(new Change((int) (interval.last() % workers), day, false));
            }
        }
        for (Cohort cohort : roster.staff().cohorts()) {
            changes.add(new Change(cohort.first(), -1, false));
        }
        Collections.sort(changes);
        sweep(roster, schedule, line, changes, findings);
    }

    /** For hard rules it is enough to look again at the days that changed. Costs are counted for each whole line. */
    private static void sweep(Roster roster, Schedule schedule, BitSet line, List<Change> changes, Findings findings) {
        int lastDay = roster.days() - 1;
        boolean costed = roster.hasPreferredBounds();
        LineCells cells = new LineCells(roster, 1, line, null);
        LineChecker checker = null;
        int next = 0;
        while (next < changes.size()) {
            int worker = changes.get(next).worker();
            int first = next;
            for (; next < changes.size() && changes.get(next).worker() == worker; next++) {
                if (changes.get(next).day() >= 0) {
                    line.set(changes.get(next).day(), changes.get(next).on());
                }
            }
            Cohort cohort = roster.staff().cohortOf(worker);
            if (checker == null || cohort.first() == worker) {
                checker = new LineChecker(roster, schedule, cohort.rules(), findings);
            }
            if (costed || cohort.first() == worker) {
                checker.check(
                        worker,
                        (next < changes.size() ? changes.get(next).worker() : roster.workers()) - worker,
                        cells,
                        0,
                        lastDay);
                continue;
            }
            int[] days = new int[next - first];
            for (int index = 0; index < days.length; index++) {
                days[index] = changes.get(first + index).day();
            }
            checker.checkDays(worker, cells, days);
        }
    }
}
