package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import java.util.ArrayList;
import java.util.List;

/**
 * One worker's row of a schedule.
 *
 * @param leave the days of leave that are not worked
 * @param notEmployed the days outside {@code employed} that are not worked, which are drawn empty
 * @param weekends counted as they are for the bound on weekends
 * @param minutes those of its shifts and its leave
 */
public record WorkerRow(Line line, DaySet leave, DaySet notEmployed, int days, int weekends, long minutes) {
    /** The heading of the total that follows the counts, in a roster with shifts. */
    public static final String HOURS = "hours";

    private static final List<String> COUNTS = List.of("on", "off", "leave", "weekends");

    /** With more, a column for each shift would make the totals too wide to read. */
    private static final int MOST_SHIFTS_COUNTED = 8;

    public static WorkerRow of(Roster roster, int worker, Line line) {
        WorkerRules rules = roster.staff().cohortOf(worker).rules();
        DaySet leave = rules.shownLeave().minus(line.on());
        Shifts shifts = roster.shifts();
        long minutes = !shifts.areDeclared()
                ? 0
                : line.on().stream()
                                .mapToLong(day -> shifts.minutes(line.value(day)))
                                .sum()
                        + leave.stream()
                                .mapToLong(day -> shifts.leave().on(day, roster.horizon()))
                                .sum();
        return new WorkerRow(
                line,
                leave,
                rules.notEmployed().minus(line.on()),
                roster.days(),
                roster.horizon().weekendsOn(line.on()::contains),
                minutes);
    }

    /** A heading for each of {@link #totals}. */
    public static List<String> headings(ShiftKey key) {
        List<String> headings = new ArrayList<>(COUNTS);
        for (ShiftKey.Entry shift : counted(key)) {
            headings.add(shift.code());
        }
        if (key.hasShifts()) {
            headings.add(HOURS);
        }
        return headings;
    }

    private static List<ShiftKey.Entry> counted(ShiftKey key) {
        return key.entries().size() <= MOST_SHIFTS_COUNTED ? key.entries() : List.of();
    }

    /** A value of a {@link Line}, or {@link History#LEAVE}. */
    public int value(int day) {
        return leave.contains(day) ? History.LEAVE : line.value(day);
    }

    /** The days on which it has this shift. */
    public int count(int shift) {
        return (int) line.on().stream().filter(day -> line.value(day) == shift).count();
    }

    /** The totals but for the hours. Days off are without leave and the days outside {@code employed}. */
    public List<Integer> counts(ShiftKey key) {
        int on = line.on().size();
        List<Integer> counts =
                new ArrayList<>(List.of(on, days - on - leave.size() - notEmployed.size(), leave.size(), weekends));
        for (ShiftKey.Entry shift : counted(key)) {
            counts.add(count(shift.value()));
        }
        return counts;
    }

    public List<String> totals(ShiftKey key) {
        List<String> totals = new ArrayList<>();
        for (int count : counts(key)) {
            totals.add(Integer.toString(count));
        }
        if (key.hasShifts()) {
            totals.add(Shift.hours(minutes));
        }
        return totals;
    }
}
