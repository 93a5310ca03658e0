package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits one block as lanes and positions, whichever way they run, or writes a new block that is laid out like it. */
final class BlockEditor {
    /**
     * A place along the lanes of the edited block.
     *
     * @param old its position in the file; for a new one, that which it stands beside
     * @param day null where it is no day's
     * @param part tells apart the positions of one day
     */
    record Position(
            int old,
            boolean isNew,
            boolean before,
            @Nullable Integer day,
            int part) {}

    /** What a lane is to have. */
    interface Cells {
        /** The cell as it is to be written, or null to leave it as it is. */
        @Nullable
        String at(Position position);
    }

    private record Added(Strip after, Cells cells) {}

    private final SheetEditor sheet;
    private final BlockPlan<?> plan;
    private final ScheduleHeader header;
    private final Block block;
    private final List<Position> added = new ArrayList<>();
    private final Set<Integer> removed = new HashSet<>();
    private final Map<Strip, Cells> edited = new HashMap<>();
    private final Set<Strip> removedLanes = new HashSet<>();
    private final List<Added> addedLanes = new ArrayList<>();
    private Comparator<Position> grouping = Comparator.comparingInt(any -> 0);

    BlockEditor(SheetEditor sheet, BlockPlan<?> plan, Set<Integer> removedDays) {
        this.sheet = sheet;
        this.plan = plan;
        this.header = plan.header();
        this.block = header.block();
        header.dayAt().forEach((at, day) -> {
            if (plan.isNew() ? !header.isShared() : removedDays.contains(day)) {
                removed.add(at);
            }
        });
    }

    /** Under a shared header, a new block has the positions of its model. */
    Position old(int at) {
        Integer day = header.dayAt().get(at);
        int part = day == null || header.headed().get(at)
                ? 0
                : at - header.headed().previousSetBit(at);
        return new Position(at, false, false, day == null ? null : Integer.valueOf(day + plan.shift()), part);
    }

    /** A further position for a day, beside those of that day or the nearest earlier one. */
    Position add(int day, int part) {
        Map.Entry<Integer, Integer> earlier = header.positions().floorEntry(plan.isNew() ? Integer.MAX_VALUE : day);
        boolean descending = header.positions().firstEntry().getValue()
                > header.positions().lastEntry().getValue();
        int at = (earlier == null ? header.positions().firstEntry() : earlier).getValue();
        boolean before = (earlier == null) != descending && !header.positions().containsKey(day);
        while (!before
                && Objects.equals(header.dayAt().get(at + 1), header.dayAt().get(at))) {
            at++;
        }
        return add(new Position(at, true, before, day, part));
    }

    Position add(Position position) {
        added.add(position);
        return position;
    }

    /** New positions at one place are in the order of their days, unless this one comes first. */
    void group(Comparator<Position> order) {
        grouping = order;
    }

    void remove(int at) {
        removed.add(at);
    }

    boolean isRemoved(int at) {
        return removed.contains(at);
    }

    boolean gainsPositions() {
        return !added.isEmpty();
    }

    /** A lane that is not given here keeps its cells where they are, and a new block lacks it. */
    void edit(Strip lane, Cells cells) {
        edited.put(lane, cells);
    }

    void remove(Strip lane) {
        removedLanes.add(lane);
    }

    void addLane(Strip after, Cells cells) {
        addedLanes.add(new Added(after, cells));
    }

    /** Whether no day is left in it. */
    boolean isEmptied() {
        return added.isEmpty() && removed.containsAll(header.dayAt().keySet());
    }

    /** Hands the changes to the sheet. A new block goes below {@code end}. */
    void finish(Row end, boolean afterEmptyRow) {
        boolean descending = header.positions().firstEntry().getValue()
                > header.positions().lastEntry().getValue();
        Comparator<Position> byDay = Comparator.comparingInt(position -> Objects.requireNonNull(position.day()));
        added.sort(grouping.thenComparing(descending ? byDay.reversed() : byDay));
        if (block.isDown()) {
            finishDown();
        } else if (plan.isNew()) {
            if (afterEmptyRow) {
                sheet.insertRow(end, false, List.of());
            }
            finishNew(end);
        } else {
            finishAcross();
        }
    }

    private void finishAcross() {
        removedLanes.forEach(lane -> sheet.removeRow(lane.row(0)));
        edited.forEach((lane, cells) -> {
            Row row = lane.row(0);
            for (int at = 0; at < Math.max(lane.width(), block.header().width()); at++) {
                String cell = removed.contains(at) ? null : cells.at(old(at));
                if (cell != null) {
                    sheet.replace(row, at, cell);
                }
            }
            removed.forEach(at -> sheet.removeCell(row, at));
            for (Position position : added) {
                String cell = cells.at(position);
                if (cell != null) {
                    sheet.insertCell(row, position.old(), position.before(), cell);
                }
            }
        });
        List<Position> positions = positions();
        addedLanes.forEach(lane -> sheet.insertRow(lane.after().row(0), false, row(positions, lane.cells())));
    }

    private void finishNew(Row end) {
        List<Position> positions = positions();
        for (Strip lane : Stream.of(block.above(), List.of(block.header()), block.lanes())
                .flatMap(List::stream)
                .toList()) {
            Cells cells = edited.get(lane);
            if (cells != null && !removedLanes.contains(lane)) {
                // Labels are copied. What stands after the days, such as totals and notes, is the model's own.
                sheet.insertRow(end, false, row(positions, position -> {
                    String cell = cells.at(position);
                    boolean copied = !position.isNew()
                            && position.day() == null
                            && (position.old() < header.firstPosition()
                                    || lane.equals(block.header())
                                    || position.old() == plan.model().labelPosition());
                    return cell == null && copied ? sheet.raw(lane, position.old()) : cell;
                }));
            }
            addedLanes.stream()
                    .filter(each -> each.after().equals(lane))
                    .forEach(each -> sheet.insertRow(end, false, row(positions, each.cells())));
        }
    }

    private static List<String> row(List<Position> positions, Cells cells) {
        return positions.stream()
                .map(position -> Objects.requireNonNullElse(cells.at(position), ""))
                .toList();
    }

    /** All that the edited block has, in order. */
    private List<Position> positions() {
        Map<Integer, List<Position>> beside = added.stream().collect(Collectors.groupingBy(Position::old));
        List<Position> all = new ArrayList<>();
        for (int at = 0; at < Math.max(block.header().width(), header.lastPosition() + 1); at++) {
            List<Position> own = beside.getOrDefault(at, List.of());
            own.stream().filter(Position::before).forEach(all::add);
            if (!removed.contains(at)) {
                all.add(old(at));
            }
            own.stream().filter(position -> !position.before()).forEach(all::add);
        }
        return all;
    }

    private void finishDown() {
        Strip days = block.header();
        List<Strip> columns = Stream.concat(Stream.of(days), block.lanes().stream())
                .sorted(Comparator.comparingInt(lane -> lane.column(0)))
                .toList();
        for (int at = 0; at < days.width(); at++) {
            Row row = days.row(at);
            if (removed.contains(at)) {
                sheet.removeRow(row);
            } else if (header.dayAt().containsKey(at) || at < header.firstPosition() || row.filled(2) > 1) {
                editRow(row, old(at), columns);
            }
        }
        for (Position position : added) {
            List<String> cells =
                    new ArrayList<>(Collections.nCopies(columns.get(0).column(0), ""));
            for (Strip lane : columns) {
                if (!removedLanes.contains(lane)) {
                    cells.add(Objects.requireNonNullElse(
                            edited.getOrDefault(lane, none -> null).at(position), ""));
                }
                addedLanes.stream()
                        .filter(each -> each.after().equals(lane))
                        .forEach(each -> cells.add(
                                Objects.requireNonNullElse(each.cells().at(position), "")));
            }
            int width = days.row(position.old()).width() + addedLanes.size() - removedLanes.size();
            while (cells.size() > width && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            sheet.insertRow(days.row(position.old()), position.before(), cells);
        }
    }

    private void editRow(Row row, Position position, List<Strip> columns) {
        for (Strip lane : columns) {
            Cells cells = edited.get(lane);
            String cell = cells == null ? null : cells.at(position);
            if (removedLanes.contains(lane)) {
                sheet.removeCell(row, lane.column(0));
            } else if (cell != null) {
                sheet.replace(row, lane.column(0), cell);
            }
        }
        addedLanes.forEach(lane -> sheet.insertCell(
                row,
                lane.after().column(0),
                false,
                Objects.requireNonNullElse(lane.cells().at(position), "")));
    }
}
