package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import java.time.DayOfWeek;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why the layout of a committed schedule cannot hold another schedule. */
public final class LayoutLimits {
    private final ScheduleTable table;
    private final Roster roster;

    public LayoutLimits(ScheduleTable table, Roster roster) {
        this.table = table;
        this.roster = roster;
    }

    /** The cause and what to do about it, or null if none is known. */
    public @Nullable String obstacle(Schedule schedule) {
        for (BlockReading reading : table.blocks()) {
            String cause = undivided(reading, schedule);
            if (cause != null) {
                return cause;
            }
        }
        return table.blocks().get(0).header().isShared() ? unheaded(schedule) : null;
    }

    /** The header that all weeks or months share cannot grow. */
    private @Nullable String unheaded(Schedule schedule) {
        boolean months = table.blocks().get(0).header().block().month() != null;
        Set<DayOfWeek> headed =
                table.headedDays().stream().map(roster.horizon()::weekday).collect(Collectors.toSet());
        for (int day = 0; day < roster.days(); day++) {
            DayOfWeek weekday = roster.horizon().weekday(day);
            if (months && !table.days().contains(day)) {
                return "it has no row for the month of " + named(day)
                        + "; add one with only the month's name, and run update again";
            }
            for (int worker = 0; !headed.contains(weekday) && worker < roster.workers(); worker++) {
                if (schedule.line(worker).on().contains(day)) {
                    return name(worker) + " would work on " + named(day) + ", and the header of its weeks has no "
                            + Weekdays.name(weekday) + "; add that column, and run update again";
                }
            }
        }
        return null;
    }

    /** A row of names can be split. The cells of a grid cannot, nor can a column for the weekend. */
    private @Nullable String undivided(BlockReading reading, Schedule schedule) {
        ScheduleHeader header = reading.header();
        for (int at : reading instanceof MarkGrid || header.block().isRestOfWeek(header.lastPosition())
                ? new TreeSet<>(header.lengths().keySet())
                : Set.<Integer>of()) {
            int first = Math.max(0, header.day(at));
            int last = Math.min(roster.days(), header.day(at) + header.length(at)) - 1;
            for (int worker = 0; worker < roster.workers(); worker++) {
                Line line = schedule.line(worker);
                if (IntStream.rangeClosed(first, last).anyMatch(day -> line.value(day) != line.value(first))) {
                    return "line " + header.strip().row(at).line() + " has one cell for " + named(first) + " to "
                            + named(last) + ", and " + name(worker)
                            + " would not do the same on all of those days; give each day a "
                            + header.strip().crossNoun() + ", and run update again";
                }
            }
        }
        return null;
    }

    private String name(int worker) {
        return Problems.quote(roster.staff().name(worker));
    }

    private String named(int day) {
        return HeadingStyle.plain(roster.horizon(), day);
    }
}
