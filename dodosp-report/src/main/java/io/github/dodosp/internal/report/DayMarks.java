package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;

/** The characters that stand for a day on, a day off and a day of leave. */
public record DayMarks(char on, char off, char leave) {
    public static final DayMarks FOR_PROGRAMS = new DayMarks('1', '0', 'L');

    /** One worker's line, a character a day. */
    public String line(Roster roster, Schedule schedule, int worker) {
        return line(
                roster.days(),
                schedule.daysOn(worker),
                roster.staff().cohortOf(worker).rules().shownLeave());
    }

    public String line(int days, DaySet daysOn, DaySet daysOfLeave) {
        char[] marks = new char[days];
        for (int day = 0; day < days; day++) {
            marks[day] = daysOn.contains(day) ? on : daysOfLeave.contains(day) ? leave : off;
        }
        return new String(marks);
    }
}
