package io.github.dodosp.internal.reference;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The days, edges and shifts of a tiny roster.
 *
 * @param start null for days without dates
 * @param weekend its days, in order
 * @param edges as a spec writes them
 * @param shifts empty for a roster that has only on and off
 * @param leaveMinutes what a day of leave counts
 */
record Setting(
        int days,
        @Nullable LocalDate start,
        DayOfWeek weekStart,
        List<DayOfWeek> weekend,
        String edges,
        List<ClockShift> shifts,
        int leaveMinutes,
        boolean leaveOnWeekdaysOnly) {
    /** All in minutes. The end is past 24 hours if it is on the next day. */
    record ClockShift(String name, int start, int end, int counts) {
        String text() {
            return "%s: %02d:%02d..%02d:%02d".formatted(name, start / 60, start % 60, end / 60 % 24, end % 60)
                    + (counts == end - start ? "" : " counts " + Limits.hours(counts));
        }
    }

    /** How many things a worker can do on a day. */
    int values() {
        return 1 + Math.max(1, shifts.size());
    }

    boolean wraps() {
        return rotates() || edges.equals("cyclic");
    }

    boolean rotates() {
        return edges.equals("rotating");
    }

    DayOfWeek weekday(int day) {
        return (start == null ? DayOfWeek.MONDAY : start.getDayOfWeek()).plus(day);
    }

    int leaveMinutes(int day) {
        return leaveOnWeekdaysOnly && weekend.contains(weekday(day)) ? 0 : leaveMinutes;
    }

    List<String> statements() {
        List<String> lines = new ArrayList<>();
        lines.add("days " + days + (start == null ? "" : " from " + start));
        lines.add("edges " + edges);
        lines.add("week starts " + DayList.word(weekStart));
        lines.add("weekend " + DayList.word(weekend.get(0)) + ".." + DayList.word(weekend.get(weekend.size() - 1)));
        shifts.forEach(shift -> lines.add("shifts { " + shift.text() + " }"));
        if (shifts.size() > 1) {
            lines.add("shift group both: " + shifts.get(0).name() + ", "
                    + shifts.get(1).name());
        }
        if (leaveMinutes > 0) {
            lines.add("leave counts " + Limits.hours(leaveMinutes) + (leaveOnWeekdaysOnly ? " during weekdays" : ""));
        }
        return lines;
    }

    /** On, off, each shift, and a group of the first two. */
    List<DayKind> kinds() {
        List<DayKind> kinds = new ArrayList<>(List.of(DayKind.ON, DayKind.OFF));
        for (int value = 1; value <= shifts.size(); value++) {
            kinds.add(kind(value));
        }
        if (shifts.size() > 1) {
            kinds.add(new DayKind("both", 0b110));
        }
        return kinds;
    }

    DayKind kind(int value) {
        return value == 0
                ? DayKind.OFF
                : shifts.isEmpty() || value == Timeline.UNKNOWN
                        ? DayKind.ON
                        : new DayKind(shifts.get(value - 1).name(), 1 << value);
    }
}
