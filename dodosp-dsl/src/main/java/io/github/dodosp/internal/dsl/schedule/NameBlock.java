package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.DateRange;
import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One block of names while it is edited: it finds a place for each name, and then gives its cells to the sheet. */
final class NameBlock {
    private static final String SEPARATOR = " / ";
    private static final Pattern TIME = Pattern.compile("(?<=\\S[ T])\\d\\d?:\\d\\d.*");

    private final Editing editing;
    private final SheetEditor sheet;
    private final BlockPlan<NameGrid> plan;
    private final NameGrid grid;
    private final ScheduleHeader header;
    private final Block block;
    private final BlockEditor editor;
    private final String separator;
    private final List<Strip> lanes;

    /** What each lane stands for. Those past the block's own are new. */
    private final List<Integer> values;

    private final NavigableMap<Integer, List<NameEntry>> byDay = new TreeMap<>();

    /** By name, the position of each day, where the block is a list that is sorted by name. */
    private final Map<String, NavigableMap<Integer, Integer>> rowsByName;

    /** What each position is to show: the first of the days that it stands for, and their number. */
    private record Shown(NameEntry entry, int days) {}

    private final Map<BlockEditor.Position, Shown> shown = new HashMap<>();

    /** @param separator what parts two names in a cell, or nothing if no cell has two */
    NameBlock(Editing editing, BlockPlan<NameGrid> plan, String separator) {
        this.editing = editing;
        this.sheet = editing.sheet();
        this.plan = plan;
        this.grid = plan.model();
        this.header = grid.header();
        this.block = header.block();
        this.separator = separator;
        editor = new BlockEditor(sheet, plan, editing.retention().removedDays());
        lanes = List.copyOf(grid.values().keySet());
        values = new ArrayList<>(grid.values().values());
        rowsByName = grid.isList() && lanes.size() == 1 ? rowsByName() : Map.of();
        header.dayAt().forEach((at, day) -> {
            for (int later = 0; later < header.length(at) && !editor.isRemoved(at); later++) {
                add(new NameEntry(
                        at,
                        day + plan.shift() + later,
                        grid.valueAt(lanes.get(0), at),
                        lanes.stream()
                                .map(lane -> plan.isNew() ? List.<NameInCell>of() : grid.namesAt(lane, at))
                                .toList()));
            }
        });
        for (int day : plan.days()) {
            // Where each day has a cell for each shift, a new day gets them all.
            if (byDay.putIfAbsent(day, new ArrayList<>()) == null && block.parts() > 1) {
                IntStream.range(0, block.parts())
                        .forEach(part -> addNew(day, grid.valueAt(lanes.get(0), header.firstPosition() + part)));
            }
        }
    }

    private NameEntry add(NameEntry entry) {
        byDay.computeIfAbsent(entry.day(), day -> new ArrayList<>()).add(entry);
        return entry;
    }

    private NameEntry addNew(int day, int value) {
        return add(new NameEntry(NameEntry.NEW, day, value, List.of()));
    }

    Set<Integer> days() {
        return byDay.keySet();
    }

    List<NameEntry> entries() {
        return byDay.values().stream().flatMap(List::stream).toList();
    }

    boolean covers(int lane, int day) {
        return lane >= lanes.size() || grid.covers(lanes.get(lane), day);
    }

    /** The first lane for a value on a day, or -1. */
    private int laneFor(int value, int day) {
        return IntStream.range(0, values.size())
                .filter(lane -> values.get(lane) == value && covers(lane, day))
                .findFirst()
                .orElse(-1);
    }

    /** What it means to be named in a lane of an entry. */
    int value(NameEntry entry, int lane) {
        return grid.lanes().hasShiftsInRows() || grid.isOverridden(entry.position()) ? entry.value() : values.get(lane);
    }

    /** Whether a person's own row stays and gets another shift. For a day off it does if the list has those, or the row a note. */
    boolean changesShift(NameEntry entry, int wanted) {
        return grid.lanes().hasShiftsInRows()
                && block.isDown()
                && !grid.isOverridden(entry.position())
                && separator.isEmpty()
                && lanes.size() == 1
                && (wanted > Line.OFF
                        || (grid.lanes().shifts() != null && (editing.marks().has(Line.OFF) || hasNote(entry))));
    }

    private boolean hasNote(NameEntry entry) {
        return entry.position() != NameEntry.NEW
                && grid.others().entrySet().stream()
                        .anyMatch(other -> (other.getValue() == RowKind.NOTES || other.getValue() == RowKind.TOTALS)
                                && !other.getKey().cell(entry.position()).isEmpty());
    }

    /** Into a free place, or else beside the others on that shift: in their cell, or in a row of its own. */
    void put(String name, int day, int value) {
        List<NameEntry> entries = byDay.getOrDefault(day, List.of());
        boolean ownRows = block.isDown()
                && separator.isEmpty()
                && (grid.isList() || grid.lanes().surnames() != null);
        if (!grid.lanes().hasShiftsInRows() && laneFor(value, day) < 0) {
            values.add(value);
        }
        NameEntry last = null;
        int lastLane = grid.lanes().hasShiftsInRows() ? 0 : laneFor(value, day);
        for (NameEntry entry : entries) {
            for (int lane = 0; lane < values.size(); lane++) {
                if (value(entry, lane) != value || !covers(lane, day)) {
                    continue;
                }
                // A row's note is about the person who had it.
                if (entry.hasFreePlace(lane)
                        && !(ownRows && lanes.size() == 1 && entry.hasChanged() && hasNote(entry))) {
                    entry.add(lane, name, separator.isEmpty() ? SEPARATOR : separator);
                    return;
                }
                last = entry;
                lastLane = lane;
            }
        }
        (last == null || ownRows ? addNew(day, value) : last)
                .add(
                        last == null || !ownRows || grid.lanes().hasShiftsInRows() ? lastLane : laneFor(value, day),
                        name,
                        separator.isEmpty() ? SEPARATOR : separator);
    }

    BlockEditor finish(FrameEditor frame) {
        byDay.forEach((day, entries) -> {
            if (entries.isEmpty()) {
                addNew(day, Line.OFF);
            }
        });
        if (header.lengths().isEmpty()) {
            byDay.values().forEach(this::layOutDay);
        } else {
            layOutSpells();
        }
        if (!rowsByName.isEmpty()) {
            editor.group(Comparator.comparing(position -> {
                String name =
                        Objects.requireNonNull(shown.get(position)).entry().firstName();
                return rowsByName.containsKey(name) ? "" : name;
            }));
        }
        frame.edit(editor);
        if (editor.isEmptied() && !block.isDown()) {
            lanes.forEach(lane -> frame.drop(editor, lane));
            Stream.ofNullable(grid.lanes().shifts()).forEach(lane -> frame.drop(editor, lane));
            return editor;
        }
        for (int lane = 0; lane < values.size(); lane++) {
            editNames(lane, frame);
        }
        editShifts();
        return editor;
    }

    /** A row of a list goes with its last name, unless it has a note or is needed for its date. */
    private void layOutDay(List<NameEntry> entries) {
        int left = entries.size();
        for (int index = entries.size() - 1; index >= 0; index--) {
            NameEntry entry = entries.get(index);
            boolean headsOthers = index == 0
                    && left > 1
                    && header.dayAt().containsKey(entry.position() + 1)
                    && !header.headed().get(entry.position() + 1);
            boolean isInner = entry.day() > byDay.firstKey()
                    && entry.day() < byDay.lastKey()
                    && entry.day() > 0
                    && entry.day() < editing.roster().days() - 1;
            if (grid.isList()
                    && entry.position() != NameEntry.NEW
                    && entry.hasChanged()
                    && IntStream.range(0, values.size()).allMatch(entry::isFree)
                    && !hasNote(entry)
                    && !headsOthers
                    && (left > 1 || isInner)) {
                editor.remove(entry.position());
                left--;
            }
        }
        for (int index = 0; index < entries.size(); index++) {
            NameEntry entry = entries.get(index);
            shown.put(
                    entry.position() == NameEntry.NEW ? newPosition(entry, index) : editor.old(entry.position()),
                    new Shown(entry, 1));
        }
    }

    /** Among the rows of its day, or of its person where the list is sorted by name. */
    private BlockEditor.Position newPosition(NameEntry entry, int part) {
        if (rowsByName.isEmpty()) {
            return editor.add(entry.day(), part);
        }
        NavigableMap<Integer, Integer> own = rowsByName.get(entry.firstName());
        Map.Entry<Integer, Integer> earlier = own == null ? null : own.floorEntry(entry.day());
        int at = own == null ? header.lastPosition() : (earlier == null ? own.firstEntry() : earlier).getValue();
        return editor.add(new BlockEditor.Position(at, true, own != null && earlier == null, entry.day(), part));
    }

    /** None unless each person's rows stand together, and the days start again. */
    private Map<String, NavigableMap<Integer, Integer>> rowsByName() {
        Map<String, NavigableMap<Integer, Integer>> rows = new HashMap<>();
        String previous = "";
        boolean startsAgain = false;
        int last = Integer.MIN_VALUE;
        for (Map.Entry<Integer, Integer> row : header.dayAt().entrySet()) {
            String name = grid.lanes().namesAt(lanes.get(0), row.getKey());
            if (!name.equals(previous) && rows.containsKey(name)) {
                return Map.of();
            }
            rows.computeIfAbsent(name, first -> new TreeMap<>()).put(row.getValue(), row.getKey());
            startsAgain |= row.getValue() < last;
            last = row.getValue();
            previous = name;
        }
        return startsAgain && rows.size() < header.dayAt().size() ? rows : Map.of();
    }

    /** Days in a row that say the same stay one row, and a week's row ends with that week. */
    private void layOutSpells() {
        Map<Integer, List<BlockEditor.Position>> rows = new HashMap<>();
        int first = header.positions().firstKey();
        boolean areWeeks = block.ends() == null && !block.hasRanges();
        int longest = areWeeks ? 7 : Collections.max(header.lengths().values());
        for (NameEntry entry : entries()) {
            List<BlockEditor.Position> own = rows.computeIfAbsent(entry.position(), key -> new ArrayList<>());
            boolean startsAnew =
                    (areWeeks || entry.position() == NameEntry.NEW) && Math.floorMod(entry.day() - first, longest) == 0;
            BlockEditor.Position open = startsAnew
                    ? null
                    : own.stream()
                            .filter(position -> isContinuedBy(Objects.requireNonNull(shown.get(position)), entry))
                            .findFirst()
                            .orElse(null);
            if (open != null) {
                shown.compute(
                        open,
                        (position, old) -> new Shown(Objects.requireNonNull(old).entry(), old.days() + 1));
                continue;
            }
            BlockEditor.Position position = entry.position() == NameEntry.NEW
                    ? editor.add(entry.day(), shown.size())
                    : own.isEmpty()
                            ? editor.old(entry.position())
                            : editor.add(
                                    new BlockEditor.Position(entry.position(), true, false, entry.day(), shown.size()));
            own.add(position);
            shown.put(position, new Shown(entry, 1));
        }
    }

    private static boolean isContinuedBy(Shown row, NameEntry entry) {
        return row.entry().day() + row.days() == entry.day() && row.entry().saysTheSameAs(entry);
    }

    private boolean isFresh(BlockEditor.Position position) {
        return position.isNew() || plan.isNew();
    }

    private void editNames(int lane, FrameEditor frame) {
        boolean isNew = lane >= lanes.size();
        Strip strip = lanes.get(Math.min(lane, lanes.size() - 1));
        Strip surnames = grid.lanes().surnames();
        NameColumn halves = new NameColumn(0, surnames == null || isNew ? -1 : 1);
        IntFunction<BlockEditor.Cells> cells = half -> position -> {
            Shown own = shown.get(position);
            if (own == null) {
                return isNew
                                && position.day() == null
                                && strip.cell(position.old()).equals(strip.cell(grid.labelPosition()))
                                && !strip.cell(position.old()).isEmpty()
                        ? sheet.dressed(strip, position.old(), label(values.get(lane)))
                        : frame.weekCell(position, isNew);
            }
            String text = halves.part(own.entry().text(lane), half);
            return isNew || isFresh(position) || own.entry().hasChanged(lane)
                    ? sheet.dressed(
                            quotesOf(strip, position.old()),
                            text.isEmpty() ? "" : editing.asText().apply(text))
                    : null;
        };
        if (isNew) {
            editor.addLane(strip, cells.apply(0));
            return;
        }
        editor.edit(strip, cells.apply(0));
        if (surnames != null) {
            editor.edit(surnames, cells.apply(1));
        }
    }

    /** A cell as the model of another, without the quotes that only its own text needed. */
    private String quotesOf(Strip strip, int at) {
        String raw = sheet.raw(strip, at);
        return raw.strip().equals(sheet.dressed("", strip.cell(at)))
                ? raw.replace(raw.strip(), raw.isBlank() ? "" : "x")
                : raw;
    }

    private String label(int value) {
        Shifts shifts = editing.roster().shifts();
        return shifts.isKnown(value) ? editing.asText().apply(shifts.of(value).name()) : "On duty";
    }

    /** The columns of a list that follow from its rows: the shift, the end, and such as a staff number. */
    private void editShifts() {
        Strip shifts = grid.lanes().shifts();
        if (shifts != null) {
            editor.edit(
                    shifts,
                    whereChanged((own, position) -> own.entry().count() == 0 && position.isNew() && block.isDown()
                            ? ""
                            : own.entry().hasNewShift() || isFresh(position)
                                    ? editing.marks().cell(own.entry().value())
                                    : null));
        }
        grid.derived()
                .forEach((lane, column) -> editor.edit(lane, whereChanged((own, position) -> {
                    NameEntry entry = own.entry();
                    boolean stale = isFresh(position)
                            || (column.source() == DerivedColumn.Source.NAME
                                    ? entry.hasChanged(0)
                                    : entry.hasNewShift());
                    return stale ? sheet.dressed(quotesOf(lane, position.old()), derived(lane, column, entry)) : null;
                })));
        Strip ends = block.ends();
        if (ends != null) {
            editSpell(ends);
        } else if (block.hasRanges()) {
            editRanges();
        }
    }

    /** Writes the dates of each row that is new or has changed its length, where one cell has both. */
    private void editRanges() {
        Strip dates = block.header();
        HeadingStyle style = new HeadingStyle(
                header.samples(dates), header.form(), editing.roster().horizon());
        int model = block.positions().stream()
                .filter(at -> DateRange.of(dates.cell(at)) != null)
                .findFirst()
                .orElseThrow();
        DateRange range = Objects.requireNonNull(DateRange.of(dates.cell(model)));
        boolean handsOver = DateHeading.daysBetween(
                        range.first(),
                        range.last(),
                        editing.roster().horizon().date(header.day(model)).orElseThrow())
                == header.length(model);
        editor.edit(dates, whereChanged((own, position) -> {
            int at = header.headed().previousSetBit(position.old());
            if (!position.isNew() && own.days() == header.length(at)) {
                return null;
            }
            int first = own.entry().day();
            int last = first + own.days() - (handsOver ? 0 : 1);
            return sheet.dressed(
                    dates,
                    at,
                    style.heading(first)
                            + (last == first ? "" : " " + range.separator().strip() + " " + style.heading(last)));
        }));
    }

    private BlockEditor.Cells whereChanged(BiFunction<Shown, BlockEditor.Position, @Nullable String> cell) {
        return position -> {
            Shown own = shown.get(position);
            return own == null ? null : cell.apply(own, position);
        };
    }

    private String derived(Strip lane, DerivedColumn column, NameEntry entry) {
        String cell = column.cell(entry.firstName(), value(entry, 0), entry.day());
        ClockTimes times = times(entry);
        if (!cell.isEmpty() || times == null) {
            return cell;
        }
        return lane.equals(grid.lanes().start())
                ? Shift.clock(times.start())
                : lane.equals(grid.lanes().end()) ? Shift.clock(times.end()) : "";
    }

    private @Nullable ClockTimes times(NameEntry entry) {
        Shifts shifts = editing.roster().shifts();
        return grid.lanes().hasShiftsInRows() && shifts.isKnown(entry.value())
                ? ClockTimes.of(shifts.of(entry.value()))
                : null;
    }

    /** Writes the first and the last date of each row that is new or has changed, with its shift's times if they have any. */
    private void editSpell(Strip ends) {
        Strip starts = block.header();
        Horizon horizon = editing.roster().horizon();
        HeadingStyle style = new HeadingStyle(header.samples(starts), header.form(), horizon);
        int model = block.firstPosition();
        boolean handsOver = DateHeading.daysBetween(
                        starts.cell(model),
                        ends.cell(model),
                        horizon.date(header.day(model)).orElseThrow())
                == header.length(model);
        for (Strip strip : List.of(starts, ends)) {
            editor.edit(strip, whereChanged((own, position) -> {
                int at = header.headed().previousSetBit(position.old());
                if (!position.isNew()
                        && !own.entry().hasNewShift()
                        && (strip.equals(starts) || own.days() == header.length(at))) {
                    return null;
                }
                Matcher time = TIME.matcher(strip.cell(at));
                ClockTimes times =
                        (time.find() || grid.lanes().start() != null) && own.days() == 1 ? times(own.entry()) : null;
                boolean nextDay = times == null ? handsOver : times.end() <= times.start();
                String date =
                        style.heading(own.entry().day() + (strip.equals(starts) ? 0 : own.days() - (nextDay ? 0 : 1)));
                String clock = times != null && time.find(0)
                        ? Shift.clock(strip.equals(starts) ? times.start() : times.end())
                        : time.find(0) ? time.group() : "";
                return sheet.dressed(strip, at, TIME.matcher(date).replaceFirst(Matcher.quoteReplacement(clock)));
            }));
        }
    }
}
