package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.ArrayList;
import java.util.List;

/** The rules of one worker as the language reference states them, read off the line spelled as a string. */
final class Meaning {
    private Meaning() {}

    static boolean isValid(Roster roster, Terms terms, DaySet line) {
        // X is on, . is off, and L is off without counting against a maximum.
        StringBuilder text = new StringBuilder();
        int leave = 0;
        int excused = 0;
        for (int day = 0; day < roster.days(); day++) {
            boolean on = line.contains(day);
            if (has(terms, Fixed.Kind.LEAVE, day)) {
                leave++;
                if (on) {
                    return false;
                }
                text.append('L');
            } else if (has(terms, Fixed.Kind.EXCUSED, day)) {
                excused++;
                text.append(on ? 'X' : 'L');
            } else if (has(terms, on ? Fixed.Kind.OFF : Fixed.Kind.ON, day)) {
                return false;
            } else {
                text.append(on ? 'X' : '.');
            }
        }
        int off = roster.days() - line.size() - leave;
        return terms.range(Measure.TOTAL_ON).contains(line.size())
                && off >= terms.range(Measure.TOTAL_OFF).min()
                && off - excused <= terms.range(Measure.TOTAL_OFF).max()
                && runsHold(roster, terms, text.toString());
    }

    private static boolean has(Terms terms, Fixed.Kind kind, int day) {
        for (Fixed line : terms.fixed()) {
            if (line.kind() == kind && line.days().contains(day)) {
                return true;
            }
        }
        return false;
    }

    private static boolean runsHold(Roster roster, Terms terms, String text) {
        History before = terms.before();
        boolean open = roster.edges() == Edges.OPEN;
        String past = before == null
                ? ""
                : "L".repeat(before.length() - before.counted()) + (before.on() ? "X" : ".").repeat(before.counted());
        List<String> runs = split(past + text);
        for (int index = 0; index < runs.size(); index++) {
            String run = runs.get(index);
            Range range = range(terms, run);
            boolean exempt =
                    (index == 0 && before == null && (open || terms.openStart())) || (index == runs.size() - 1 && open);
            boolean grew = index > 0 || counted(run.substring(past.length())) > 0;
            if ((run.length() < range.min() && !exempt) || (counted(run) > range.max() && grew)) {
                return false;
            }
        }
        return true;
    }

    private static Range range(Terms terms, String run) {
        return terms.range(run.charAt(0) == 'X' ? Measure.CONSECUTIVE_ON : Measure.CONSECUTIVE_OFF);
    }

    private static int counted(String run) {
        return run.replace("L", "").length();
    }

    private static List<String> split(String text) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length() || (text.charAt(end) == 'X') != (text.charAt(start) == 'X')) {
                runs.add(text.substring(start, end));
                start = end;
            }
        }
        return runs;
    }
}
