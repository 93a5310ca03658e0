package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.model.basic.Horizon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of an edited schedule, from left to right: the old ones that stay, and those of new days among them. */
final class EditedColumns {
    /**
     * @param old its place in the file; for a new column, that of the day beside it
     * @param day null where it is no day's
     */
    record Column(int old, boolean isNew, @Nullable Integer day) {}

    private final List<Column> all = new ArrayList<>();
    private final int oldWidth;

    EditedColumns(ScheduleTable table, Horizon horizon, Set<Integer> removedDays) {
        NavigableMap<Integer, Integer> columns = table.header().columns();
        boolean descending =
                columns.firstEntry().getValue() > columns.lastEntry().getValue();
        Map<Integer, List<Integer>> before = new HashMap<>();
        Map<Integer, List<Integer>> after = new HashMap<>();
        for (int day = 0; day < horizon.days(); day++) {
            if (!columns.containsKey(day)) {
                Map.Entry<Integer, Integer> earlier = columns.lowerEntry(day);
                int beside = (earlier == null ? columns.firstEntry() : earlier).getValue();
                List<Integer> days = ((earlier == null) == descending ? after : before)
                        .computeIfAbsent(beside, key -> new ArrayList<>());
                days.add(descending ? 0 : days.size(), day);
            }
        }
        oldWidth = table.header().row().width();
        for (int column = 0; column < oldWidth; column++) {
            Integer day = table.header().dayByColumn().get(column);
            add(column, before);
            if (day == null || !removedDays.contains(day)) {
                all.add(new Column(column, false, day));
            }
            add(column, after);
        }
    }

    private void add(int column, Map<Integer, List<Integer>> days) {
        days.getOrDefault(column, List.of()).forEach(day -> all.add(new Column(column, true, day)));
    }

    /** For a row of this many cells, which may be more than the header has. */
    List<Column> of(int width) {
        return width <= oldWidth
                ? all
                : Stream.concat(
                                all.stream(),
                                IntStream.range(oldWidth, width).mapToObj(column -> new Column(column, false, null)))
                        .toList();
    }
}
