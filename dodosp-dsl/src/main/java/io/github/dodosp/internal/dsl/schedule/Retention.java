package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.model.basic.Horizon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** What {@code update} keeps of the rows and days that the spec does not have: the past, and whatever has a note. */
public final class Retention {
    /** What becomes of the row of somebody who is not one of the workers. */
    public enum Fate {
        /** Its past stays, and its other days become days off. */
        LEAVER,
        /** It has no past to keep but has a note, and becomes a comment. */
        COMMENT,
        REMOVED
    }

    private final ScheduleTable table;
    private final int from;
    private final NavigableSet<Integer> removedDays = new TreeSet<>();
    private final Map<Integer, Integer> notedDays;
    private final List<Integer> noteColumns;

    /** @param from the first day that is not past, which may lie outside the roster */
    public Retention(ScheduleTable table, Horizon horizon, int from) {
        this.table = table;
        this.from = from;
        table.days().tailSet(from).stream()
                .filter(day -> day < 0 || day >= horizon.days())
                .forEach(removedDays::add);
        notedDays = removedDays.isEmpty() ? Map.of() : table.notedDays(removedDays);
        removedDays.removeAll(notedDays.keySet());
        noteColumns = new ArrayList<>();
        if (table.lines().stream().anyMatch(line -> line.worker() < 0)) {
            noteColumns.addAll(table.otherColumns());
            noteColumns.removeAll(new Totals(table).columns());
        }
    }

    public NavigableSet<Integer> removedDays() {
        return Collections.unmodifiableNavigableSet(removedDays);
    }

    /** The days outside the roster that stay for a note, each with the note's line. */
    public Map<Integer, Integer> notedDays() {
        return notedDays;
    }

    public boolean isPast(int day) {
        return day < from;
    }

    public Fate fate(ScheduleRow line) {
        if (isPast(table.days().first())) {
            return Fate.LEAVER;
        }
        Row row = line.row();
        return !noteColumns.isEmpty()
                        && noteColumns.stream()
                                .takeWhile(column -> column < row.width())
                                .anyMatch(column -> !row.cell(column).isEmpty())
                ? Fate.COMMENT
                : Fate.REMOVED;
    }
}
