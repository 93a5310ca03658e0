package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which mark each cell of a committed schedule is to have. */
public final class Marking {
    private static final Set<String> OWN_MARKS = Set.of("X", ".");

    private final ScheduleTable table;
    private final Roster roster;
    private final Retention retention;
    private final boolean showsLeave;

    public Marking(ScheduleTable table, Roster roster, Retention retention) {
        this.table = table;
        this.roster = roster;
        this.retention = retention;
        showsLeave = table.lines().stream().anyMatch(ScheduleRow::marksLeave) || isAsGenerated(table);
    }

    /** Somebody who keeps a sheet of their own, and has marked no leave in it, does not expect such marks to appear. */
    private static boolean isAsGenerated(ScheduleTable table) {
        return table.header().heading(table.nameColumn()).equals("worker")
                && table.lines().stream()
                        .limit(1)
                        .allMatch(line -> table.header().columns().values().stream()
                                .anyMatch(
                                        column -> OWN_MARKS.contains(line.row().cell(column))));
    }

    /** Whether the marks of a worker's row are those that its days on call for. */
    public boolean isCurrent(ScheduleRow line, DaySet on) {
        return table.days().subSet(0, roster.days()).stream()
                .allMatch(day -> mark(line, line.worker(), on, day) == line.mark(day));
    }

    /**
     * @param line null for a new row
     * @param worker -1 for somebody who has left
     */
    Mark mark(@Nullable ScheduleRow line, int worker, DaySet on, int day) {
        boolean written = line != null && table.days().contains(day);
        Mark old = line == null ? Mark.OFF : line.mark(day);
        if (day < 0 || day >= roster.days()) {
            return old;
        }
        if (worker < 0) {
            return old == Mark.ON && !retention.isPast(day) ? Mark.OFF : old;
        }
        if (on.contains(day)) {
            return Mark.ON;
        }
        if (written && old != Mark.ON && retention.isPast(day)) {
            return old;
        }
        return showsLeave && roster.staff().cohortOf(worker).rules().leave().contains(day) ? Mark.LEAVE : Mark.OFF;
    }
}
