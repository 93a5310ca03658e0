package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.model.basic.Horizon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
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

    /** For each grid, the positions at which a person can have a note. */
    private final Map<MarkGrid, List<Integer>> notePositions = new HashMap<>();

    /** @param from the first day that is not past, which may lie outside the roster */
    public Retention(ScheduleTable table, Horizon horizon, int from) {
        this.table = table;
        this.from = from;
        table.headedDays().tailSet(from).stream()
                .filter(day -> day < 0 || day >= horizon.days())
                .forEach(removedDays::add);
        notedDays = removedDays.isEmpty() ? Map.of() : table.notedDays(removedDays);
        removedDays.removeAll(notedDays.keySet());
        table.blocks().forEach(block -> keepTogether(block.header()));
        if (table.lines().stream().anyMatch(line -> line.worker() < 0)) {
            for (MarkGrid grid : table.markGrids()) {
                List<Integer> positions = new ArrayList<>(grid.otherPositions());
                positions.removeAll(new Totals(table, grid).positions());
                notePositions.put(grid, positions);
            }
        }
    }

    /** A row that stands for a week goes only as a whole, and one that two blocks share side by side never goes. */
    private void keepTogether(ScheduleHeader header) {
        Set<Integer> own = header.positions().keySet();
        boolean sharesRows = header.block().isDown()
                && table.blocks().stream()
                        .map(block -> block.header().strip())
                        .anyMatch(other -> !other.equals(header.strip())
                                && other.row(0).equals(header.strip().row(0)));
        if (sharesRows || (header.isShared() && !removedDays.containsAll(own))) {
            removedDays.removeAll(own);
        }
        header.lengths().forEach((at, length) -> {
            Set<Integer> spell = removedDays.subSet(header.day(at), header.day(at) + length);
            if (spell.size() < length) {
                spell.clear();
            }
        });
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
        for (Map.Entry<MarkGrid, List<Integer>> notes : notePositions.entrySet()) {
            Strip lane = notes.getKey().lanes().get(line);
            if (lane != null
                    && notes.getValue().stream()
                            .takeWhile(at -> at < lane.width())
                            .anyMatch(at -> !lane.cell(at).isEmpty())) {
                return Fate.COMMENT;
            }
        }
        return Fate.REMOVED;
    }
}
