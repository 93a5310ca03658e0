package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For a roster that has no schedule, seeks the one that breaks its hard rules in the fewest places. Leave is always kept. */
public final class NearestSchedule {
    /** A larger schedule is of no use to a reader, and would hold up the proof. */
    private static final long MOST_CELLS = 20_000;

    private NearestSchedule() {}

    /**
     * Returns the best found, which is not proved to be the best; or null if the roster is too large or time runs out.
     *
     * @param repairs their schedules are the first candidates
     */
    public static @Nullable Schedule find(
            Roster roster, List<Repair> repairs, CostMinimiser minimiser, Deadline deadline) {
        if ((long) roster.days() * roster.workers() > MOST_CELLS) {
            return null;
        }
        Roster relaxed = Relaxation.of(roster, rule -> true);
        List<Schedule> found = new ArrayList<>();
        for (Repair repair : repairs) {
            Schedule schedule = repair.schedule();
            if (schedule.workers() == roster.workers()
                    && ScheduleChecker.broken(relaxed, schedule).isEmpty()) {
                found.add(Schedule.Lines.ofLines(IntStream.range(0, roster.workers())
                        .mapToObj(schedule::line)
                        .toList()));
            }
        }
        Comparator<Schedule> nearer = Comparator.<Schedule>comparingInt(
                        schedule -> ScheduleChecker.broken(roster, schedule).size())
                .thenComparingLong(
                        schedule -> ScheduleChecker.evaluate(relaxed, schedule).cost());
        try {
            Schedule start = found.stream()
                    .min(nearer)
                    .orElseGet(() -> Schedule.Lines.ofLines(
                            Collections.nCopies(roster.workers(), Line.of(roster.days(), day -> Line.OFF))));
            boolean isLeast = ScheduleChecker.evaluate(relaxed, start).cost() == 1;
            found.add(
                    isLeast
                            ? start
                            : minimiser
                                    .minimise(relaxed, start, StepBudgets.toRelax(roster), deadline)
                                    .schedule());
        } catch (OutOfBudget e) {
            return found.stream().min(nearer).orElse(null);
        }
        return Collections.min(found, nearer);
    }
}
