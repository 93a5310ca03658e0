package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** How a schedule spells its marks and shifts, with their quotes and spaces. */
final class MarkStyle {
    private static final int CELLS_SAMPLED = 50_000;

    /** The most common cell for each value that the schedule has. */
    private final NavigableMap<Integer, Spelt> usual = new TreeMap<>();

    private final Map<Integer, String> cells = new HashMap<>();
    private final Map<Spelt, Integer> counts = new LinkedHashMap<>();
    private final ScheduleTable table;
    private final SheetEditor sheet;
    private final UnaryOperator<String> asText;

    private record Spelt(int value, String word, String cell) {}

    /** @param asText marks a name that a spreadsheet would not take for text */
    MarkStyle(ScheduleTable table, SheetEditor sheet, UnaryOperator<String> asText) {
        this.table = table;
        this.sheet = sheet;
        this.asText = asText;
        boolean hasBlankLane = false;
        for (MarkGrid grid : table.markGrids()) {
            ScheduleHeader header = grid.header();
            int lanes = 0;
            for (Map.Entry<ScheduleRow, Strip> lane : grid.lanes().entrySet()) {
                // A lane that is only a name shows how days off are written only if no other lane does.
                if (header.isEmptyUnderDays(lane.getValue())) {
                    hasBlankLane = true;
                } else if (lanes++ <= CELLS_SAMPLED / table.headedDays().size()) {
                    header.positions()
                            .forEach((day, at) -> count(
                                    lane.getKey().written(day),
                                    lane.getValue(),
                                    at,
                                    header.block().text(lane.getValue(), at)));
                }
            }
        }
        for (NameGrid grid : table.nameGrids()) {
            Strip shifts = grid.lanes().shifts();
            Strip names = grid.values().keySet().iterator().next();
            grid.header().dayAt().keySet().stream()
                    .filter(at -> shifts != null && !names.cell(at).isEmpty() && !grid.isOverridden(at))
                    .limit(CELLS_SAMPLED)
                    .forEach(at -> count(grid.valueAt(names, at), Objects.requireNonNull(shifts), at, shifts.cell(at)));
        }
        counts.forEach((spelt, count) ->
                usual.merge(spelt.value(), spelt, (old, same) -> counts.getOrDefault(old, 0) < count ? same : old));
        if (usual.higherKey(Line.OFF) != null && hasBlankLane) {
            usual.putIfAbsent(Line.OFF, new Spelt(Line.OFF, "", ""));
        }
        if (table.predatesShifts()) {
            usual.remove(History.LEAVE);
        }
    }

    /** `sick` is leave, but not a mark for all leave. */
    private void count(int value, Strip lane, int at, String word) {
        if (value != CellReader.UNKNOWN && (value != History.LEAVE || Mark.isForAnyLeave(word))) {
            counts.merge(
                    new Spelt(value, word, word.equals(lane.cell(at)) ? sheet.raw(lane, at) : sheet.dressed("", word)),
                    1,
                    Integer::sum);
        }
    }

    /** Whether some cell has this value. */
    boolean has(int value) {
        return usual.containsKey(value);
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
        return sheet.dressed(model.cell(), word(value, model));
    }

    private String word(int value, Spelt model) {
        Shifts shifts = table.reader().shifts();
        if (shifts.isKnown(value)) {
            return asText.apply(shifts.of(value).name());
        }
        if (value == History.LEAVE) {
            return shifts.areDeclared() ? "leave" : "L";
        }
        if (table.listsOnlyWork()) {
            return value == Line.OFF ? "off" : "on";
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
