package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rules of one worker as the language reference states them, read off the line spelled as a string: X is on, . is
 * off, and L is off without counting against a maximum.
 */
final class Meaning {
    private final Roster roster;
    private final WorkerRules rules;
    private final int days;

    /** For each day: L for leave, E for leave that was dropped, X or . for a fixed day, or a space. */
    private final char[] fixed;

    private final DayOfWeek[] weekdays;

    Meaning(Roster roster, WorkerRules rules) {
        this.roster = roster;
        this.rules = rules;
        days = roster.days();
        fixed = " ".repeat(days).toCharArray();
        mark(FixedDayRule.Kind.ON, 'X');
        mark(FixedDayRule.Kind.OFF, '.');
        mark(FixedDayRule.Kind.EXCUSED, 'E');
        mark(FixedDayRule.Kind.LEAVE, 'L');
        weekdays = IntStream.range(0, days).mapToObj(roster.horizon()::weekday).toArray(DayOfWeek[]::new);
    }

    private void mark(FixedDayRule.Kind kind, char mark) {
        rules.fixed().stream()
                .filter(line -> line.kind() == kind)
                .forEach(line -> line.days().stream().forEach(day -> fixed[day] = mark));
    }

    /** Takes a bit for each day on: of the line, or of all the lines of a rotation in turn. */
    boolean isValid(long bits) {
        StringBuilder all = new StringBuilder();
        for (int line = 0; line < (roster.edges() == Edges.ROTATING ? roster.workers() : 1); line++) {
            char[] text = new char[days];
            for (int day = 0; day < days; day++) {
                boolean on = ((bits >> (line * days + day)) & 1) == 1;
                if (on ? fixed[day] == '.' || fixed[day] == 'L' : fixed[day] == 'X') {
                    return false;
                }
                text[day] = on ? 'X' : isLeave(day) ? 'L' : '.';
            }
            if (!countsHold(text)) {
                return false;
            }
            all.append(text);
        }
        return roster.edges().wraps() ? ringHolds(all.toString()) : runsHold(all.toString());
    }

    private boolean isLeave(int day) {
        return fixed[day] == 'L' || fixed[day] == 'E';
    }

    private boolean countsHold(char[] text) {
        int on = 0;
        int off = 0;
        int excused = 0;
        int weekends = 0;
        int split = 0;
        int inWeek = 0;
        int workable = 0;
        int workedInPast = 0;
        for (int day = 0; day < days; day++) {
            on += text[day] == 'X' ? 1 : 0;
            off += text[day] != 'X' && fixed[day] != 'L' ? 1 : 0;
            excused += fixed[day] == 'E' ? 1 : 0;
            int end = day + roster.horizon().weekend().length();
            if (weekdays[day] == roster.horizon().weekend().first() && end <= days) {
                int worked = 0;
                for (int each = day; each < end; each++) {
                    worked += text[each] == 'X' ? 1 : 0;
                }
                weekends += worked > 0 ? 1 : 0;
                split += worked > 0 && worked < end - day ? 1 : 0;
            }
            inWeek += text[day] == 'X' ? 1 : 0;
            workable += isLeave(day) ? 0 : 1;
            workedInPast += day < roster.horizon().past() && fixed[day] == 'X' ? 1 : 0;
            if (day + 1 == days || weekdays[day + 1] == roster.horizon().weekStart()) {
                Range range = rules.range(OnOffMeasure.ON_PER_WEEK);
                boolean broken = inWeek > Math.max(range.max(), workedInPast) || inWeek < range.min() - (7 - workable);
                workedInPast = 0;
                if (broken && day >= roster.horizon().past()) {
                    return false;
                }
                inWeek = 0;
                workable = 0;
            }
        }
        return rules.range(OnOffMeasure.TOTAL_ON).contains(on)
                && off >= rules.range(OnOffMeasure.TOTAL_OFF).min()
                && off - excused <= rules.range(OnOffMeasure.TOTAL_OFF).max()
                && rules.range(OnOffMeasure.WEEKENDS_ON).contains(weekends)
                && rules.range(OnOffMeasure.SPLIT_WEEKENDS).contains(split);
    }

    private boolean ringHolds(String text) {
        List<String> runs = split(text);
        if (runs.size() == 1) {
            return !range(text).hasMax() || counted(text) == 0;
        }
        // Turned so that it begins where a run does.
        return split(text.substring(runs.get(0).length()) + runs.get(0)).stream()
                .allMatch(run -> run.length() >= range(run).min()
                        && counted(run) <= range(run).max());
    }

    private boolean runsHold(String text) {
        History before = rules.before();
        boolean open = roster.edges() == Edges.OPEN;
        String past = before == null
                ? ""
                : "L".repeat(before.length() - before.counted()) + (before.on() ? "X" : ".").repeat(before.counted());
        List<String> runs = split(past + text);
        int today = past.length() + roster.horizon().past();
        int end = 0;
        for (int index = 0; index < runs.size(); index++) {
            String run = runs.get(index);
            int start = end;
            end += run.length();
            if (roster.horizon().past() > 0 && end <= today) {
                continue;
            }
            boolean exempt =
                    (index == 0 && before == null && (open || rules.openStart())) || (index == runs.size() - 1 && open);
            boolean grew = counted(run.substring(Math.max(0, today - start))) > 0;
            if ((run.length() < range(run).min() && !exempt)
                    || (counted(run) > range(run).max() && grew)) {
                return false;
            }
        }
        return true;
    }

    private Range range(String run) {
        return rules.range(run.charAt(0) == 'X' ? OnOffMeasure.CONSECUTIVE_ON : OnOffMeasure.CONSECUTIVE_OFF);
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
