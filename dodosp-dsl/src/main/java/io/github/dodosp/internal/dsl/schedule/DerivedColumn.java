package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Line;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column of a list that is the same throughout, or follows from the name, the shift or the day. */
record DerivedColumn(Source source, Map<String, String> cells) {
    private static final Set<String> OF_SHIFT =
            CellWords.set("hours hrs time times length duration break shift stunden");

    /** What it follows from. */
    enum Source {
        NOTHING,
        SHIFT,
        NAME,
        DAY;

        String key(String name, int value, int day) {
            return switch (this) {
                case NOTHING -> "";
                case NAME -> Spelling.key(name);
                case SHIFT -> Integer.toString(value);
                case DAY -> Integer.toString(day);
            };
        }
    }

    /** Returns null for a column of notes: one that some row of work lacks, or that follows from nothing. */
    static @Nullable DerivedColumn of(Strip lane, NameGrid grid) {
        boolean isTime =
                lane.equals(grid.lanes().start()) || lane.equals(grid.lanes().end());
        // While each person has had only one shift, only the heading tells what a column follows from.
        boolean isOfShift = CellWords.hasAny(lane.cell(grid.labelPosition()), OF_SHIFT);
        List<Source> sources = isTime
                ? List.of(Source.SHIFT)
                : isOfShift
                        ? List.of(Source.SHIFT, Source.NAME)
                        : List.of(Source.NOTHING, Source.NAME, Source.SHIFT, Source.DAY);
        for (Source source : sources) {
            Map<String, String> cells = new HashMap<>();
            int rows = learn(lane, grid, source, cells, isTime);
            if (isTime || rows > cells.size()) {
                return new DerivedColumn(source, cells);
            }
        }
        return null;
    }

    /** Returns the number of rows that agree, or 0 if one does not. */
    private static int learn(Strip lane, NameGrid grid, Source source, Map<String, String> cells, boolean lenient) {
        Strip names = grid.values().keySet().iterator().next();
        int rows = 0;
        Set<String> named = new HashSet<>();
        for (Map.Entry<Integer, Integer> position : grid.header().dayAt().entrySet()) {
            int at = position.getKey();
            String name = grid.lanes().namesAt(names, at);
            int value = grid.valueAt(names, at);
            String cell = lane.cell(at);
            if (name.isEmpty() || (cell.isEmpty() && value <= Line.OFF)) {
                continue;
            }
            named.add(name);
            String old = cells.putIfAbsent(source.key(name, value, position.getValue()), cell);
            if (!lenient && (cell.isEmpty() || (old != null && !old.equals(cell)))) {
                return 0;
            }
            rows++;
        }
        return source == Source.NOTHING && named.size() == 1 ? 0 : rows;
    }

    /** Empty where no row shows it. */
    String cell(String name, int value, int day) {
        return cells.getOrDefault(source.key(name, value, day), "");
    }
}
