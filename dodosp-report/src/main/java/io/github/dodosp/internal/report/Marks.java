package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;

/** The characters that stand for a day on, a day off and a day of leave. */
public record Marks(char on, char off, char leave) {
    public static final Marks FOR_PEOPLE = new Marks('X', '.', 'L');
    public static final Marks FOR_PROGRAMS = new Marks('1', '0', 'L');

    /** One worker's line, a character a day. */
    public String line(Roster roster, Schedule schedule, int worker) {
        return line(
                roster.days(),
                schedule.line(worker),
                roster.staff().cohortOf(worker).terms().leave());
    }

    public String line(int days, DaySet daysOn, DaySet daysOfLeave) {
        char[] marks = new char[days];
        for (int day = 0; day < days; day++) {
            marks[day] = daysOn.contains(day) ? on : daysOfLeave.contains(day) ? leave : off;
        }
        return new String(marks);
    }
}
