package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.model.basic.Line;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Edits the blocks whose cells have names. It takes out those who no longer have a shift, and then puts in those who do. */
final class NameGridEditor {
    private final Editing editing;
    private final Map<Integer, ScheduleRow> people;
    private final Map<String, Optional<ScheduleRow>> byText = new HashMap<>();

    /** By day, the workers whom the file names as it is to. */
    private final Map<Integer, BitSet> placed = new HashMap<>();

    NameGridEditor(Editing editing) {
        this.editing = editing;
        people = editing.byWorker();
    }

    List<BlockEditor> edit(List<BlockPlan<NameGrid>> plans, Function<BlockPlan<?>, FrameEditor> frames) {
        String separator = usualSeparator();
        List<NameBlock> blocks = plans.stream()
                .map(plan -> new NameBlock(editing, plan, separator))
                .toList();
        Map<Integer, NameBlock> byDay = new TreeMap<>();
        for (NameBlock block : blocks) {
            block.entries().forEach(entry -> correct(block, entry));
            block.days().forEach(day -> byDay.put(day, block));
        }
        for (int worker = 0; worker < editing.roster().workers(); worker++) {
            Line line = editing.planned(worker);
            String name = editing.name(worker, people.get(worker));
            for (int day : line.on().stream().toArray()) {
                NameBlock block = byDay.get(day);
                if (block != null && !placed(day).get(worker)) {
                    block.put(name, day, editing.marking().value(null, worker, line, day));
                }
            }
        }
        return IntStream.range(0, blocks.size())
                .mapToObj(index -> blocks.get(index).finish(frames.apply(plans.get(index))))
                .toList();
    }

    private BitSet placed(int day) {
        return placed.computeIfAbsent(day, key -> new BitSet());
    }

    /** What parts the names of a cell, or nothing if no cell has two. */
    private String usualSeparator() {
        Map<String, Integer> counts = new TreeMap<>();
        for (NameGrid grid : editing.table().nameGrids()) {
            for (Strip lane : grid.values().keySet()) {
                grid.header()
                        .dayAt()
                        .keySet()
                        .forEach(at -> grid.namesAt(lane, at).stream()
                                .filter(name -> !name.separator().isEmpty()
                                        && !name.separator().matches(".*[-–:].*"))
                                .forEach(name -> counts.merge(name.separator(), 1, Integer::sum)));
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private void correct(NameBlock block, NameEntry entry) {
        for (int lane = 0; lane < entry.lanes(); lane++) {
            List<NameInCell> names = block.covers(lane, entry.day()) ? entry.names(lane) : List.of();
            for (int index = 0; index < names.size(); index++) {
                String text = names.get(index).name();
                ScheduleRow person = text.isEmpty()
                        ? null
                        : byText.computeIfAbsent(
                                        text,
                                        key -> Optional.ofNullable(
                                                editing.table().people().find(key)))
                                .orElse(null);
                if (person != null) {
                    entry.rename(lane, index, corrected(block, entry, lane, person, text));
                }
            }
        }
    }

    /** The name that is to stand in the place of this one, or nothing. A row of a list may get another shift instead. */
    private String corrected(NameBlock block, NameEntry entry, int lane, ScheduleRow person, String text) {
        int worker = person.worker();
        if (editing.fate(person) == Retention.Fate.REMOVED) {
            return "";
        }
        int wanted = editing.marking().value(person, worker, editing.planned(worker), entry.day());
        int value = block.value(entry, lane);
        boolean isPlaced = worker >= 0 && placed(entry.day()).get(worker);
        if (wanted != value && (wanted > Line.OFF || value > Line.OFF)) {
            if (isPlaced || !block.changesShift(entry, wanted)) {
                return "";
            }
            entry.changeShift(wanted);
        }
        if (worker >= 0 && wanted > Line.OFF) {
            placed(entry.day()).set(worker);
        }
        return editing.isRenamed(person) ? editing.name(worker, person) : text;
    }
}
