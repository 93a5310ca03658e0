package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.measure.AverageHours;
import io.github.dodosp.internal.model.measure.Hours;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** One character for each day of an example line, and a key to those that were used. */
final class LineMarks {
    private static final String SPARE = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private final Shifts shifts;
    private final boolean withHours;
    private final StringBuilder marks = new StringBuilder();
    private final SortedSet<Integer> used = new TreeSet<>();
    private boolean hasLeave;

    LineMarks(Roster roster) {
        shifts = roster.shifts();
        withHours = roster.staff().cohorts().stream()
                .flatMap(cohort -> cohort.rules().bounds().stream())
                .anyMatch(each -> each.measure() instanceof Hours || each.measure() instanceof AverageHours);
        for (Shift shift : shifts.declared()) {
            marks.append((char) (shift.name() + SPARE)
                    .chars()
                    .filter(mark -> SPARE.indexOf(mark) >= 0 && marks.indexOf(Character.toString(mark)) < 0)
                    .findFirst()
                    .orElseThrow());
        }
    }

    char of(int value, boolean leave) {
        if (!shifts.areDeclared()) {
            return value != Line.OFF ? 'X' : leave ? 'L' : '.';
        }
        if (value == Line.OFF) {
            hasLeave |= leave;
            return leave ? '-' : '.';
        }
        used.add(value);
        return marks.charAt(value - 1);
    }

    String key() {
        if (!shifts.areDeclared()) {
            return "X is a day on";
        }
        List<String> entries = new ArrayList<>();
        for (int value : used) {
            Shift shift = shifts.of(value);
            String mark = marks.substring(value - 1, value);
            String hours = withHours ? Shift.hours(shift.minutes()) : "";
            if (!mark.equals(shift.name())) {
                entries.add(mark + " is " + UserText.clipped(shift.name(), 30) + (withHours ? " at " + hours : ""));
            } else if (withHours) {
                entries.add(mark + " counts " + hours);
            }
        }
        if (hasLeave) {
            entries.add("- is leave");
        }
        entries.add("a dot is a day off");
        return String.join(", ", entries);
    }
}
