package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which value each cell of a committed schedule is to have. */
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
                                        column -> OWN_MARKS.contains(line.row().cell(column))
                                                || table.reader().shifts().isKnown(line.writtenAt(column))));
    }

    /** Whether the cells of a worker's row are those that its planned days call for. */
    public boolean isCurrent(ScheduleRow line, Line planned) {
        return table.days().subSet(0, roster.days()).stream()
                .allMatch(day -> value(line, line.worker(), planned, day) == line.written(day));
    }

    /** Whether a cell must be written anew to have this value. Beside shifts' names, an old {@code L} would be misread. */
    boolean changes(ScheduleRow line, int column, int value) {
        return value != line.writtenAt(column)
                || (value == History.LEAVE
                        && table.predatesShifts()
                        && line.row().cell(column).length() == 1);
    }

    /**
     * As {@link CellReader} gives it.
     *
     * @param line null for a new row
     * @param worker -1 for somebody who has left
     */
    int value(@Nullable ScheduleRow line, int worker, Line planned, int day) {
        boolean written = line != null && table.days().contains(day);
        int old = line == null ? Line.OFF : line.value(day);
        if (day < 0 || day >= roster.days()) {
            return old;
        }
        if (worker < 0) {
            return old > Line.OFF && !retention.isPast(day) ? Line.OFF : old;
        }
        if (planned.on().contains(day)) {
            return roster.shifts().areDeclared() ? planned.value(day) : Line.SOME_SHIFT;
        }
        if (written && old <= Line.OFF && retention.isPast(day)) {
            return old;
        }
        return showsLeave
                        && roster.staff().cohortOf(worker).rules().shownLeave().contains(day)
                ? History.LEAVE
                : Line.OFF;
    }
}
