package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** How a schedule spells its marks, with their quotes and spaces. */
final class MarkStyle {
    private static final int CELLS_SAMPLED = 50_000;

    /** The most common cell for each mark that the schedule has. */
    private final Map<Mark, Spelt> usual = new EnumMap<>(Mark.class);

    private final Map<Mark, String> cells = new EnumMap<>(Mark.class);

    private record Spelt(Mark mark, String word, String cell) {}

    MarkStyle(ScheduleTable table, Function<Row, RawRow> raw) {
        Map<Spelt, Integer> counts = new LinkedHashMap<>();
        Collection<Integer> columns = table.header().columns().values();
        // A row that is only a name shows how days off are written only if no other row does.
        Predicate<ScheduleRow> marked = line -> !table.header().isEmptyUnderDays(line.row());
        table.lines().stream()
                .filter(marked)
                .limit(1 + CELLS_SAMPLED / columns.size())
                .forEach(line -> {
                    RawRow row = raw.apply(line.row());
                    for (int column : columns) {
                        counts.merge(
                                new Spelt(line.markAt(column), line.row().cell(column), row.cell(column)),
                                1,
                                Integer::sum);
                    }
                });
        counts.forEach((spelt, count) ->
                usual.merge(spelt.mark(), spelt, (old, same) -> counts.getOrDefault(old, 0) < count ? same : old));
        if (usual.containsKey(Mark.ON) && !table.lines().stream().allMatch(marked)) {
            usual.putIfAbsent(Mark.OFF, new Spelt(Mark.OFF, "", ""));
        }
        for (Mark mark : Mark.values()) {
            Spelt spelt = usual.get(mark);
            cells.put(
                    mark,
                    spelt != null
                            ? spelt.cell()
                            : derived(mark, table.sheet().table().separator()));
        }
    }

    String cell(Mark mark) {
        return Objects.requireNonNull(cells.get(mark));
    }

    /** For a mark that the schedule does not have yet: the one that goes with those it has. */
    private String derived(Mark mark, char separator) {
        Spelt model = usual.getOrDefault(Mark.ON, usual.getOrDefault(Mark.OFF, new Spelt(Mark.ON, "X", "X")));
        List<String> pair = Mark.PAIRS.stream()
                .filter(words -> words.stream().anyMatch(model.word()::equalsIgnoreCase))
                .findFirst()
                .orElse(Mark.PAIRS.get(0));
        String word = mark == Mark.LEAVE ? "L" : pair.get(mark == Mark.ON ? 0 : 1);
        boolean cased = word.length() > 1 && model.word().length() > 1;
        return RawRow.dressedLike(model.cell(), cased ? CellWords.casedLike(model.word(), word) : word, separator);
    }
}
