package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** How a schedule spells its marks and shifts, with their quotes and spaces. */
final class MarkStyle {
    private static final int CELLS_SAMPLED = 50_000;

    /** The most common cell for each value that the schedule has. */
    private final NavigableMap<Integer, Spelt> usual = new TreeMap<>();

    private final Map<Integer, String> cells = new HashMap<>();
    private final ScheduleTable table;
    private final UnaryOperator<String> asText;

    private record Spelt(int value, String word, String cell) {}

    /** @param asText marks a name that a spreadsheet would not take for text */
    MarkStyle(ScheduleTable table, Function<Row, RawRow> raw, UnaryOperator<String> asText) {
        this.table = table;
        this.asText = asText;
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
                                new Spelt(line.writtenAt(column), line.row().cell(column), row.cell(column)),
                                1,
                                Integer::sum);
                    }
                });
        counts.forEach((spelt, count) ->
                usual.merge(spelt.value(), spelt, (old, same) -> counts.getOrDefault(old, 0) < count ? same : old));
        if (usual.higherKey(Line.OFF) != null && !table.lines().stream().allMatch(marked)) {
            usual.putIfAbsent(Line.OFF, new Spelt(Line.OFF, "", ""));
        }
        if (table.predatesShifts()) {
            usual.remove(History.LEAVE);
        }
    }

    /** For a value as {@link CellReader} gives it. */
    String cell(int value) {
        return cells.computeIfAbsent(value, key -> {
            Spelt spelt = usual.get(value);
            return spelt != null ? spelt.cell() : derived(value);
        });
    }

    /** For a value that the schedule does not have yet: the cell that goes with those it has. */
    private String derived(int value) {
        Spelt model = usual.ceilingKey(Line.OFF) == null
                ? new Spelt(Line.SOME_SHIFT, "X", "X")
                : usual.lastEntry().getValue();
        return RawRow.dressedLike(
                model.cell(), word(value, model), table.sheet().table().separator());
    }

    private String word(int value, Spelt model) {
        Shifts shifts = table.reader().shifts();
        if (shifts.isKnown(value)) {
            return asText.apply(shifts.of(value).name());
        }
        if (value == History.LEAVE) {
            return shifts.areDeclared() ? "leave" : "L";
        }
        if (shifts.areDeclared()) {
            // No shift can have these names.
            return value == Line.OFF ? "." : "on";
        }
        String word = Mark.PAIRS.stream()
                .filter(words -> words.stream().anyMatch(model.word()::equalsIgnoreCase))
                .findFirst()
                .orElse(Mark.PAIRS.get(0))
                .get(value == Line.OFF ? 1 : 0);
        return word.length() > 1 && model.word().length() > 1 ? CellWords.casedLike(model.word(), word) : word;
    }
}
