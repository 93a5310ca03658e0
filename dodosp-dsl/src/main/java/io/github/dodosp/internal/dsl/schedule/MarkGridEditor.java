package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits the blocks that have a lane for each person. */
final class MarkGridEditor {
    private final Editing editing;
    private final SheetEditor sheet;
    private final Map<Integer, ScheduleRow> people;

    MarkGridEditor(Editing editing) {
        this.editing = editing;
        sheet = editing.sheet();
        people = editing.byWorker();
    }

    List<BlockEditor> edit(List<BlockPlan<MarkGrid>> plans, Function<BlockPlan<?>, FrameEditor> frames) {
        // Teams can have a block each for the same days, and a new worker joins the last of them.
        Map<Integer, List<MarkGrid>> teams = plans.stream()
                .filter(plan -> !plan.isNew())
                .collect(Collectors.groupingBy(
                        plan -> plan.header().positions().firstKey(),
                        Collectors.mapping(BlockPlan::model, Collectors.toList())));
        List<BlockEditor> editors = new ArrayList<>();
        for (BlockPlan<MarkGrid> plan : plans) {
            BlockEditor editor =
                    new BlockEditor(sheet, plan, editing.retention().removedDays());
            for (int day : plan.header().isShared() ? List.<Integer>of() : plan.days()) {
                IntStream.range(0, plan.header().block().parts()).forEach(part -> editor.add(day, part));
            }
            FrameEditor frame = frames.apply(plan);
            frame.edit(editor);
            plan.model().lanes().forEach((person, lane) -> edit(person, lane, plan, editor, frame));
            List<MarkGrid> alike = plan.isNew()
                    ? List.of(plan.model())
                    : teams.getOrDefault(plan.header().positions().firstKey(), List.of());
            if (!editor.isEmptied() && alike.indexOf(plan.model()) == alike.size() - 1) {
                addLanes(plan, alike, editor, frame);
            }
            editors.add(editor);
        }
        return editors;
    }

    private void edit(ScheduleRow person, Strip lane, BlockPlan<MarkGrid> plan, BlockEditor editor, FrameEditor frame) {
        Retention.Fate fate = editing.fate(person);
        NameColumn names = plan.model().names();
        if (editor.isEmptied() && !lane.isColumn()) {
            frame.drop(editor, lane);
        } else if (fate == Retention.Fate.REMOVED || (fate != null && plan.isNew())) {
            editor.remove(lane);
        } else if (fate == Retention.Fate.COMMENT) {
            String comment = sheet.dressed(lane, names.position(), "# " + lane.cell(names.position()));
            editor.edit(lane, position -> position.isNew() ? "" : position.old() == names.position() ? comment : null);
        } else {
            Line planned = editing.planned(person.worker());
            Block block = plan.header().block();
            editor.edit(lane, position -> {
                Integer day = position.day();
                if (day == null) {
                    return editing.isRenamed(person) && names.has(position.old())
                            ? nameCell(names, lane, position.old(), person.worker())
                            : frame.weekCell(position, false);
                }
                int value = editing.marking().value(person, person.worker(), planned, day);
                boolean fresh = position.isNew() || plan.isNew();
                return fresh || editing.marking().changes(person, day, lane.cell(position.old()), value)
                        ? mark(value, block, position)
                        : null;
            });
        }
    }

    /** Where a day has several cells, a shift is marked under its label, times go into the first two, and anything else into the first. */
    private String mark(int value, Block block, BlockEditor.Position position) {
        Strip labels = block.partLabels();
        if (labels != null && value > Line.OFF) {
            return editing.table().reader().value(labels.cell(block.firstPosition() + position.part())) == value
                    ? "X"
                    : "";
        }
        Shifts shifts = editing.roster().shifts();
        ClockTimes times = block.parts() > 1 && shifts.isKnown(value) ? ClockTimes.of(shifts.of(value)) : null;
        if (times != null && editing.table().reader().value(times.text()) == value) {
            return position.part() > 1 ? "" : Shift.clock(position.part() == 0 ? times.start() : times.end());
        }
        return position.part() > 0 ? "" : editing.marks().cell(value);
    }

    /** For the new workers, and for those whom a week lacks and who now work in it. */
    private void addLanes(BlockPlan<MarkGrid> plan, List<MarkGrid> alike, BlockEditor editor, FrameEditor frame) {
        MarkGrid grid = plan.model();
        Strip model = lastLane(grid);
        for (int each = 0; each < editing.roster().workers(); each++) {
            int worker = each;
            ScheduleRow person = people.get(worker);
            if (person != null
                    && (alike.stream().anyMatch(other -> other.lanes().containsKey(person))
                            || !worksIn(plan, worker))) {
                continue;
            }
            Line planned = editing.planned(worker);
            editor.addLane(model, position -> {
                Integer day = position.day();
                if (day != null) {
                    return mark(
                            editing.marking().value(person, worker, planned, day),
                            plan.header().block(),
                            position);
                }
                boolean isName = grid.names().has(position.old())
                        || (model.isColumn() && model.cell(position.old()).equals(model.cell(grid.labelPosition())));
                return isName ? nameCell(grid.names(), model, position.old(), worker) : frame.weekCell(position, true);
            });
        }
    }

    private boolean worksIn(BlockPlan<MarkGrid> plan, int worker) {
        DaySet on = editing.planned(worker).on();
        return plan.isNew()
                || Stream.concat(plan.days().stream(), plan.header().positions().keySet().stream())
                        .anyMatch(day -> day >= 0 && on.contains(day));
    }

    /** The lane that new workers follow, so that totals and notes stay after them. */
    private static Strip lastLane(MarkGrid grid) {
        Block block = grid.header().block();
        Set<Strip> own = new HashSet<>(grid.lanes().values());
        return block.lanes().stream()
                .filter(lane -> own.isEmpty() ? lane.equals(block.weekdays()) : own.contains(lane))
                .reduce((one, other) -> other)
                .orElse(block.header());
    }

    private String nameCell(NameColumn names, Strip model, int at, int worker) {
        String name = editing.name(worker, people.get(worker));
        return sheet.dressed(model, at, editing.asText().apply(names.has(at) ? names.part(name, at) : name));
    }
}
