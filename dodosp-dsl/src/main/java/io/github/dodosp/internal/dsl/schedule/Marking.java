package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Mark;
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
        showsLeave = !table.listsOnlyWork()
                && (table.lines().stream().anyMatch(ScheduleRow::marksLeave)
                        || isAsGenerated(table.markGrids().get(0)));
    }

    /** Somebody who keeps a sheet of their own, and has marked no leave in it, does not expect such marks to appear. */
    private boolean isAsGenerated(MarkGrid grid) {
        return grid.header().heading(grid.labelPosition()).equals("worker")
                && grid.lanes().values().stream()
                        .limit(1)
                        .allMatch(lane -> grid.header().dayCells(lane).stream()
                                .anyMatch(cell -> OWN_MARKS.contains(cell)
                                        || table.reader().shift(cell) > 0));
    }

    /** Whether the cells of a worker's row are those that its planned days call for. */
    public boolean isCurrent(ScheduleRow line, Line planned) {
        return table.headedDays().subSet(0, roster.days()).stream()
                .allMatch(day ->
                        value(line, line.worker(), planned, day) == line.written(day) || isLeftUnmarked(line, day));
    }

    /** Leave is marked only where the person has a cell of that one day. */
    private boolean isLeftUnmarked(ScheduleRow line, int day) {
        return line.written(day) <= Line.OFF
                && table.markGrids().stream().noneMatch(grid -> {
                    Integer at = grid.header().positions().get(day);
                    return at != null
                            && grid.lanes().containsKey(line)
                            && grid.header().length(at) == 1;
                });
    }

    /** Whether a cell must be written anew to have this value. Beside shifts' names, an old {@code L} would be misread. */
    boolean changes(ScheduleRow line, int day, String cell, int value) {
        return value != line.written(day)
                || (value == History.LEAVE && table.predatesShifts() && cell.equalsIgnoreCase("L"));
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
        // `sick` or `A/L` says more than the spec does, and only `L` and `leave` are update's own.
        boolean isTheirs = line != null
                && old == History.LEAVE
                && (table.listsOnlyWork() || Mark.plain(table.place(line, day).text()) == null);
        if (written && old <= Line.OFF && (isTheirs || retention.isPast(day))) {
            return old;
        }
        return showsLeave
                        && roster.staff().cohortOf(worker).rules().shownLeave().contains(day)
                ? History.LEAVE
                : Line.OFF;
    }
}
