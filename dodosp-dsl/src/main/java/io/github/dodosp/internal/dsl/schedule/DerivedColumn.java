package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Line;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of a list that is the same throughout, or follows from the name, the shift or the day. */
record DerivedColumn(Source source, Map<String, String> cells) {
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
        for (Source source : isTime ? List.of(Source.SHIFT) : List.of(Source.values())) {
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
        for (Map.Entry<Integer, Integer> position : grid.header().dayAt().entrySet()) {
            int at = position.getKey();
            String name = grid.lanes().namesAt(names, at);
            int value = grid.valueAt(names, at);
            String cell = lane.cell(at);
            if (name.isEmpty() || (cell.isEmpty() && value <= Line.OFF)) {
                continue;
            }
            String old = cells.putIfAbsent(source.key(name, value, position.getValue()), cell);
            if (!lenient && (cell.isEmpty() || (old != null && !old.equals(cell)))) {
                return 0;
            }
            rows++;
        }
        return rows;
    }

    /** Empty where no row shows it. */
    String cell(String name, int value, int day) {
        return cells.getOrDefault(source.key(name, value, day), "");
    }
}
