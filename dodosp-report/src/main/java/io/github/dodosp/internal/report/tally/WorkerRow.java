package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.DayMarks;
import java.util.List;

/**
 * One worker's row of a schedule.
 *
 * @param marks a character a day, of {@link DayMarks#FOR_PEOPLE}
 * @param totals a figure for each of {@link #TOTALS}
 */
public record WorkerRow(String marks, List<Integer> totals) {
    /** Days off are without leave, and a weekend counts as it does for the bound on weekends. */
    public static final List<String> TOTALS = List.of("on", "off", "leave", "weekends");

    public static WorkerRow of(Roster roster, Schedule schedule, int worker) {
        DayMarks signs = DayMarks.FOR_PEOPLE;
        String marks = signs.line(roster, schedule, worker);
        int weekends = roster.horizon().weekendsOn(day -> marks.charAt(day) == signs.on());
        return new WorkerRow(
                marks,
                List.of(count(marks, signs.on()), count(marks, signs.off()), count(marks, signs.leave()), weekends));
    }

    private static int count(String marks, char mark) {
        return (int) marks.chars().filter(c -> c == mark).count();
    }
}
