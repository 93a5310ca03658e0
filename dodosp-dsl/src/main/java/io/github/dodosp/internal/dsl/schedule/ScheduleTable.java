package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellContent;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Known;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule in any of the layouts that people keep: its days, and each person's value on each of them. */
public final class ScheduleTable {
    private static final int DAYS_NAMED = 10;

    private final TableFile sheet;
    private final ExpectedDays period;
    private final List<ScheduleHeader> headers;
    private final NavigableSet<Integer> headedDays = new TreeSet<>();
    private final NavigableSet<Integer> days = new TreeSet<>();
    private final People people;
    private final List<MarkGrid> markGrids = new ArrayList<>();
    private final List<NameGrid> nameGrids = new ArrayList<>();
    private List<ScheduleRow> lines = List.of();
    private boolean predatesShifts;
    private boolean readsShiftAsLeave;

    private ScheduleTable(
            TableFile sheet,
            ExpectedDays period,
            List<ScheduleHeader> headers,
            RowOwnerIndex workers,
            CellReader reader) {
        this.sheet = sheet;
        this.period = period;
        this.headers = headers;
        headers.forEach(header -> headedDays.addAll(header.positions().keySet()));
        people = new People(workers, headedDays, reader, sheet.problems());
    }

    /** Returns null after reporting a fault in the sheet. */
    public static @Nullable ScheduleTable read(
            TableFile sheet, ExpectedDays period, RowOwnerIndex workers, Shifts shifts) {
        CellReader reader = new CellReader(shifts, new Legend(sheet.table()));
        Known known = new Known(text -> workers.in(text) >= 0, reader::knows);
        Layout layout = Layout.find(sheet, known);
        if (layout == null) {
            return null;
        }
        boolean holdsNames = CellContent.of(layout, known) == CellContent.NAMES;
        List<ScheduleHeader> headers = new HeadingDays(layout, period, sheet.problems()).read(holdsNames);
        if (headers == null) {
            return null;
        }
        ScheduleTable table = new ScheduleTable(sheet, period, headers, workers, reader);
        if (holdsNames) {
            table.readNames();
        } else {
            table.readMarks();
        }
        table.addDaysLeftOut();
        return sheet.problems().errors() == 0 ? table : null;
    }

    private void readMarks() {
        for (ScheduleHeader header : headers) {
            NameColumn names = NameColumn.find(header, people.workers(), sheet.problems());
            if (names == null) {
                return;
            }
            markGrids.add(new MarkGrid(header, names, people));
        }
        if (sheet.problems().errors() > 0) {
            return;
        }
        Map<String, Renames.Match> sure = people.matchRenamed(
                markGrids.stream().flatMap(grid -> grid.blankNames().stream()).toList());
        markGrids.forEach(grid -> grid.adopt(sure));
        lines = people.all().stream()
                .sorted(Comparator.comparingInt(line -> line.place().row().line()))
                .toList();
        readAsBeforeShifts();
        markGrids.forEach(grid -> new StrayMarks(grid, reader(), sheet.problems()).report());
    }

    private void readNames() {
        Set<String> staffed = headers.size() > 1 ? staffedLabels() : Set.of();
        headers.forEach(header -> nameGrids.add(new NameGrid(header, people, staffed, period.horizon())));
        sheet.table().rows().stream()
                .map(row -> row.cell(0))
                .filter(cell -> cell.startsWith("#"))
                .forEach(comment ->
                        people.settle(people.workers().in(comment.substring(1).strip())));
        people.matchRenamed(List.of());
        lines = List.copyOf(people.all());
    }

    /** A row can have only leavers in one week, and workers in the next. */
    private Set<String> staffedLabels() {
        Predicate<String> isWorker = text -> people.workers().in(text) >= 0;
        Set<String> labels = new HashSet<>();
        for (ScheduleHeader header : headers) {
            Block block = header.block();
            block.lanes().stream()
                    .filter(lane -> block.sample(lane).stream()
                            .flatMap(cell -> NameInCell.split(cell, isWorker).stream())
                            .anyMatch(each -> isWorker.test(each.name())))
                    .forEach(lane -> block.labelPositions().forEach(at -> labels.add(lane.cell(at))));
        }
        return labels;
    }

    /** A schedule with a mark for on, and no shift's name other than {@code L}, still means leave by that letter. */
    private void readAsBeforeShifts() {
        if (!reader().shifts().areDeclared()) {
            return;
        }
        int lettered = reader().shift("L");
        long values = lines.stream().mapToLong(ScheduleRow::values).reduce(0, (one, other) -> one | other);
        predatesShifts = (values & ~(1L << lettered)) == 1L << Line.SOME_SHIFT;
        readsShiftAsLeave = predatesShifts && lettered > 0 && (values & (1L << lettered)) != 0;
        if (readsShiftAsLeave) {
            lines.forEach(line -> line.readAsLeave(lettered));
        }
    }

    /** Nobody works on a day that a list leaves out, nor on one that a grid does and that needs nobody. */
    private void addDaysLeftOut() {
        days.addAll(headedDays);
        int first = headedDays.first();
        int last = headedDays.last();
        boolean isList = listsOnlyWork() && headers.get(0).block().isDown();
        if (!isDated() && period.isEarlier()) {
            return;
        }
        IntStream.range(
                        Math.max(first, period.isEarlier() ? -Limits.DAYS : 0),
                        Math.min(last, period.horizon().days()))
                .filter(day -> isList || period.isIdle().test(day))
                .forEach(days::add);
        IntPredicate idle = isList ? period.isIdle() : period::isIdleWeekend;
        for (int day = last + 1; day < last + 7 && idle.test(day); day++) {
            days.add(day);
        }
        for (int day = first - 1; day > first - 7 && !period.isEarlier() && idle.test(day); day--) {
            days.add(day);
        }
    }

    /** With those that it leaves out as days off for all. */
    public NavigableSet<Integer> days() {
        return Collections.unmodifiableNavigableSet(days);
    }

    /** The days that it has a heading for. */
    public NavigableSet<Integer> headedDays() {
        return Collections.unmodifiableNavigableSet(headedDays);
    }

    /** Whether a day that it lacks may stay out, since it has no such weekday and the day needs nobody. */
    IntPredicate mayLeaveOut() {
        Set<DayOfWeek> weekdays =
                headedDays.stream().map(period.horizon()::weekday).collect(Collectors.toSet());
        return day -> headedDays.size() >= 5
                && period.isIdleWeekend(day)
                && !weekdays.contains(period.horizon().weekday(day));
    }

    /** Everyone whom it names. */
    public List<ScheduleRow> lines() {
        return lines;
    }

    /** Whether its cells have names, so that somebody whom it does not name is off on all of its days. */
    public boolean listsOnlyWork() {
        return !nameGrids.isEmpty();
    }

    /** Whether its days are dates, days of the month or weekdays, and not numbered. */
    public boolean isDated() {
        return headers.get(0).form() != HeaderDays.Form.DAY_NUMBERS;
    }

    /** What a message calls the strip that a person has, or a day. */
    public String noun(boolean ofPerson) {
        Strip header = headers.get(0).strip();
        return ofPerson ? header.noun() : header.crossNoun();
    }

    public Span headingSpan(int day) {
        ScheduleHeader header = headers.stream()
                .filter(each -> each.positions().containsKey(day))
                .findFirst()
                .orElse(headers.get(0));
        return header.strip().span(header.positions().getOrDefault(day, 0));
    }

    public Span nameSpan(ScheduleRow line) {
        return line.place().span();
    }

    /** The cells that have nothing but somebody's name. */
    public List<Span> nameSpans(ScheduleRow line) {
        return Stream.concat(
                        markGrids.stream()
                                .flatMap(grid -> Stream.ofNullable(grid.lanes().get(line))
                                        .map(lane -> lane.place(grid.labelPosition()))),
                        nameGrids.stream()
                                .flatMap(grid -> grid.values().keySet().stream().flatMap(lane -> places(grid, lane))))
                .filter(cell -> line.equals(people.find(CellWords.onOneLine(cell.text()))))
                .map(Cell::span)
                .toList();
    }

    /** The cells that have nothing but the name of one shift. */
    public List<Span> shiftSpans(int value) {
        Stream<Cell> marks = markGrids.stream()
                .flatMap(grid -> grid.lanes().values().stream().flatMap(lane -> places(grid, lane)));
        Stream<Cell> labels = nameGrids.stream()
                .flatMap(grid -> Stream.concat(
                        Stream.ofNullable(grid.lanes().shifts()).flatMap(lane -> places(grid, lane)),
                        grid.values().keySet().stream().map(lane -> lane.place(grid.labelPosition()))));
        return Stream.concat(marks, labels)
                .filter(cell -> !readsShiftAsLeave && reader().isNameOf(value, cell.text()))
                .map(Cell::span)
                .toList();
    }

    private static Stream<Cell> places(BlockReading block, Strip lane) {
        return block.header().dayAt().headMap(lane.width()).keySet().stream().map(lane::place);
    }

    /** The cell that says what somebody does on a day, or else the one that has the name. */
    Cell place(ScheduleRow line, int day) {
        for (MarkGrid grid : markGrids) {
            Strip lane = grid.lanes().get(line);
            Integer at = grid.header().positions().get(day);
            if (lane != null && at != null) {
                return lane.place(at);
            }
        }
        return line.place();
    }

    /** The days under which somebody has written something, each with the line of the first such note. */
    Map<Integer, Integer> notedDays(Set<Integer> among) {
        Map<Integer, Integer> noted = new TreeMap<>();
        for (BlockReading block : blocks()) {
            block.others().forEach((lane, kind) -> {
                if (kind == RowKind.NOTES && !reader().legend().isEntry(lane)) {
                    block.header().dayAt().headMap(lane.width()).forEach((at, day) -> {
                        if (!lane.cell(at).isEmpty() && among.contains(day)) {
                            noted.putIfAbsent(day, lane.row(at).line());
                        }
                    });
                }
            });
        }
        for (NameGrid grid : nameGrids) {
            grid.header().dayAt().forEach((at, day) -> {
                if (among.contains(day) && grid.hasRemarkAt(at)) {
                    noted.putIfAbsent(day, grid.header().strip().row(at).line());
                }
            });
        }
        return noted;
    }

    /** Warns of the totals in this schedule that an edit has made wrong. */
    public void warnOfStaleTotals(ScheduleTable edited, Problems problems) {
        blocks().forEach(block -> new Totals(this, block).warnOfStale(edited, problems));
    }

    /** Warns where an edit has put somebody to work on a day that this schedule marks as leave in its own words. */
    public void warnOfLeaveReplaced(ScheduleTable edited, Problems problems) {
        Map<Integer, ScheduleRow> now = new HashMap<>();
        edited.lines.forEach(line -> now.put(line.worker(), line));
        for (ScheduleRow line : lines) {
            ScheduleRow later = now.get(line.worker());
            if (line.worker() < 0 || later == null || !line.marksLeave()) {
                continue;
            }
            List<Integer> replaced = headedDays.stream()
                    .filter(day -> line.written(day) == History.LEAVE
                            && later.written(day) > Line.OFF
                            && Mark.plain(place(line, day).text()) == null)
                    .toList();
            if (!replaced.isEmpty()) {
                problems.warning(
                        Code.TABLE,
                        place(line, replaced.get(0)).span(),
                        "update put " + Problems.quote(line.name()) + " to work on "
                                + replaced.stream()
                                        .limit(DAYS_NAMED)
                                        .map(day -> HeadingStyle.plain(period.horizon(), day))
                                        .collect(Collectors.joining(", "))
                                + (replaced.size() > DAYS_NAMED ? " and more days" : "")
                                + ", which this file marked as leave; only leave that is in the spec is kept free");
            }
        }
    }

    public TableFile sheet() {
        return sheet;
    }

    List<? extends BlockReading> blocks() {
        return listsOnlyWork() ? nameGrids : markGrids;
    }

    List<MarkGrid> markGrids() {
        return markGrids;
    }

    List<NameGrid> nameGrids() {
        return nameGrids;
    }

    People people() {
        return people;
    }

    CellReader reader() {
        return people.reader();
    }

    /** Whether the spec has shifts, and this schedule was written before it had. */
    boolean predatesShifts() {
        return predatesShifts;
    }

    /** Whether it has an {@code L} that names a shift, and is read as leave since the schedule predates the shifts. */
    public boolean readsShiftAsLeave() {
        return readsShiftAsLeave;
    }
}
