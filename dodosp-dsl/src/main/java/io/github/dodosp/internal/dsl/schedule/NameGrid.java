package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.NameInCell;
import io.github.dodosp.internal.dsl.schedule.layout.NameLanes;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A block whose cells have names: a lane for each shift, or a list that has a name and perhaps a shift in each row. */
final class NameGrid implements BlockReading {
    private static final int MOST_REMEMBERED = 10_000;
    private static final Pattern SURNAME_FIRST = Pattern.compile("[^,/;&\\n]+,[^,/;&\\n]+");

    private static final Pattern DITTO =
            Pattern.compile("[\"“”„〃→↓]|''|-+>|-?\"-?|(?i:ditto|dito|dto\\.?|idem|same|as above)");
    private static final Pattern DAY_FIRST = Pattern.compile("\\d\\d?(?:st|nd|rd|th)?[-.:\\s]+\\p{Lu}");

    private final ScheduleHeader header;
    private final Block block;
    private final People people;
    private final CellReader reader;
    private final Problems problems;
    private final NameLanes lanes;
    private final RowStatus status;
    private final Horizon horizon;
    private final Map<Strip, Set<DayOfWeek>> weekdays = new HashMap<>();
    private final boolean hasCommaNames;
    private final Map<String, List<NameInCell>> remembered = new HashMap<>();
    private final Map<Strip, Integer> values = new LinkedHashMap<>();
    private final Map<Strip, RowKind> others = new LinkedHashMap<>();
    private final Map<Strip, DerivedColumn> derived = new HashMap<>();

    /** @param staffed the labels under which other blocks have workers */
    NameGrid(ScheduleHeader header, People people, Set<String> staffed, Horizon horizon) {
        this.header = header;
        this.horizon = horizon;
        this.block = header.block();
        this.people = people;
        this.reader = people.reader();
        this.problems = people.problems();
        hasCommaNames = people.workers().names().stream().anyMatch(name -> name.contains(","));
        lanes = NameLanes.of(
                block,
                this::namesWorker,
                text -> !text.isEmpty() && reader.knows(text),
                text -> reader.shift(text) > 0,
                staffed);
        status = new RowStatus(block, lanes);
        lanes.names()
                .forEach((lane, label) ->
                        values.put(lane, lanes.hasShiftsInRows() ? Line.SOME_SHIFT : valueOf(lane, label)));
        lanes.names().forEach((lane, label) -> {
            Set<DayOfWeek> days = Labels.weekdaysIn(label, horizon.weekend());
            if (!days.isEmpty() && !header.lengths().isEmpty()) {
                weekdays.put(lane, days);
            }
        });
        if (values.isEmpty()) {
            problems.error(
                    Code.TABLE,
                    block.header().span(block.firstPosition()),
                    "none of the workers is named beside these days");
        }
        if (problems.errors() == 0) {
            readNames();
            reportStrayNames();
            reportSigns();
            status.reportDoubts(
                    at -> header.dayAt().containsKey(at)
                            && values.keySet().stream()
                                    .anyMatch(
                                            names -> valueAt(names, at) > Line.OFF && !Labels.isNobody(names.cell(at))),
                    problems);
            classifyOthers();
        }
    }

    @Override
    public ScheduleHeader header() {
        return header;
    }

    @Override
    public int labelPosition() {
        return lanes.label();
    }

    @Override
    public Map<Strip, RowKind> others() {
        return Collections.unmodifiableMap(others);
    }

    NameLanes lanes() {
        return lanes;
    }

    /** What it means to be named in each lane, unless the rows have their own shifts. */
    Map<Strip, Integer> values() {
        return Collections.unmodifiableMap(values);
    }

    Map<Strip, DerivedColumn> derived() {
        return Collections.unmodifiableMap(derived);
    }

    List<NameInCell> namesAt(Strip lane, int at) {
        return isVoid(lane, at) ? List.of() : split(lanes.namesAt(lane, at));
    }

    private List<NameInCell> split(String cell) {
        List<NameInCell> names = remembered.get(cell);
        if (names == null) {
            names = NameInCell.split(cell, this::isOneName);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(cell, names);
            }
        }
        return names;
    }

    /** `Ruiz, Ana` is one name if it is a worker's turned round, or if the workers' names have commas too. */
    private boolean isOneName(String text) {
        int comma = text.indexOf(',');
        if (comma < 0) {
            return isWorker(text);
        }
        String before = text.substring(0, comma);
        String after = text.substring(comma + 1).strip();
        return (hasCommaNames && isWorker(text))
                || (!isWorker(before)
                        && SURNAME_FIRST.matcher(text).matches()
                        && !isWorker(after)
                        && (hasCommaNames || isWorker(after + " " + before)));
    }

    private boolean isWorker(String text) {
        return people.workers().in(text) >= 0;
    }

    private boolean namesWorker(String cell) {
        return split(cell).stream().anyMatch(each -> isWorker(each.name()));
    }

    /** What it means to be named at a place, or {@link CellReader#UNKNOWN}. */
    int valueAt(Strip lane, int at) {
        return isAbsence(at) ? History.LEAVE : isVoid(lane, at) ? Line.OFF : writtenAt(lane, at);
    }

    /** A row of work that has no hours is read as if it named nobody. */
    private boolean isVoid(Strip lane, int at) {
        return status.isVoid(at) && !isAbsence(at) && writtenAt(lane, at) > Line.OFF;
    }

    /** Whether another column overrides what the lane of names and the shift say of a row. */
    boolean isOverridden(int at) {
        return isAbsence(at) || values.keySet().stream().anyMatch(lane -> isVoid(lane, at));
    }

    /** Whether a lane's names hold on a day. In a row of a week, those under `Weekend` hold on only some. */
    boolean covers(Strip lane, int day) {
        Set<DayOfWeek> own = weekdays.get(lane);
        return own == null || own.contains(horizon.weekday(day));
    }

    private int writtenAt(Strip lane, int at) {
        if (!lanes.hasShiftsInRows()) {
            return Objects.requireNonNull(values.get(lane));
        }
        int value = reader.value(lanes.shiftAt(at));
        boolean onlyTimes = lanes.shifts() == null
                && (header.length(at) > 1 || reader.shifts().values() == 2);
        return reader.resolved(value == CellReader.UNKNOWN && onlyTimes ? Line.SOME_SHIFT : value);
    }

    private int valueOf(Strip lane, String label) {
        int value = label.length() > 1 || reader.shift(label) > 0 ? reader.value(label) : CellReader.UNKNOWN;
        if (value != CellReader.UNKNOWN) {
            return reader.resolved(value);
        }
        boolean doubtful = !Labels.isOfPeople(label)
                && Weekdays.allOf(label).size() < 2
                && Set.copyOf(lanes.names().values()).size() > 1;
        String advice = "; if this " + lane.noun() + " is a note, start its heading with `#`";
        if (doubtful && reader.shifts().areDeclared()) {
            problems.error(
                    Code.UNKNOWN_SHIFT,
                    lane.span(lanes.label()),
                    "expected a shift (" + reader.choices() + ") for these names, but found " + Problems.quote(label)
                            + advice);
        } else if (doubtful && label.length() > 1) {
            problems.warning(
                    Code.TABLE,
                    lane.span(lanes.label()),
                    "those in " + Problems.quote(label) + " are taken to be on duty" + advice);
        }
        return reader.resolved(Line.SOME_SHIFT);
    }

    private void readNames() {
        Map<String, ScheduleRow> byText = new HashMap<>();
        Map<Integer, Set<ScheduleRow>> saidOff = new HashMap<>();
        List<Cell> unsaid = new ArrayList<>();
        int entries = 0;
        for (int at : header.dayAt().keySet()) {
            for (Strip lane : values.keySet()) {
                for (NameInCell each : namesAt(lane, at)) {
                    if (each.name().isEmpty() || problems.hasGivenUp()) {
                        continue;
                    }
                    Cell place = lane.place(at);
                    ScheduleRow person = byText.computeIfAbsent(
                            each.name(), name -> people.findOrAdd(name, place, file -> rule(file, name, place)));
                    read(person, each, lane, at, saidOff);
                    entries++;
                    if (lanes.hasShiftsInRows() && lanes.shiftAt(at).isEmpty() && !isAbsence(at)) {
                        unsaid.add(place);
                    }
                }
            }
        }
        // A list that has nearly everyone on every day leaves the shift empty for a day off.
        if (!unsaid.isEmpty()
                && entries
                        < 0.7
                                * Set.copyOf(byText.values()).size()
                                * header.positions().size()) {
            problems.warning(
                    Code.TABLE,
                    unsaid.get(0).span(),
                    unsaid.get(0).quoted() + " has no shift here, and is taken to be off"
                            + (unsaid.size() > 1 ? " (" + Limits.show(unsaid.size()) + " cells are like this)" : "")
                            + "; write the shift, or `off`");
        }
    }

    private void read(ScheduleRow person, NameInCell name, Strip lane, int at, Map<Integer, Set<ScheduleRow>> saidOff) {
        int value = valueAt(lane, at);
        if (value == CellReader.UNKNOWN) {
            Strip shifts = Objects.requireNonNullElse(lanes.shifts(), Objects.requireNonNullElse(lanes.start(), lane));
            people.reportUnknown(lanes.shiftAt(at), shifts.place(at));
            return;
        }
        String remark = name.remark().isEmpty()
                ? ""
                : name.remark().replaceAll("[()*?]", "").strip();
        int remarked = remark.isEmpty() ? value : reader.resolved(reader.value(remark));
        if (remarked != CellReader.UNKNOWN && remarked != value && (remarked != Line.SOME_SHIFT || value <= Line.OFF)) {
            people.twice(person, value, remarked, lane.place(at));
        }
        for (int day = header.day(at); day < header.day(at) + header.length(at); day++) {
            if (!covers(lane, day)) {
                continue;
            }
            if (value == Line.OFF) {
                saidOff.computeIfAbsent(day, key -> new HashSet<>()).add(person);
            }
            people.set(person, day, value, lane.place(at));
            if (person.written(day) > Line.OFF
                    && saidOff.getOrDefault(day, Set.of()).contains(person)) {
                people.twice(person, person.written(day), Line.OFF, lane.place(at));
            }
        }
    }

    private static SourceRef rule(String file, String name, Cell place) {
        return new SourceRef(file, place.span().line(), place.span().column(), "the days of " + name);
    }

    /** Names that are not read show a mistyped day, or a lane whose meaning is not known. */
    private void reportStrayNames() {
        Stream<Strip> above = block.isDown()
                ? Stream.empty()
                : block.above().stream().filter(row -> reader.shift(row.cell(lanes.label())) > 0);
        for (Strip lane : Stream.concat(above, lanes.passedOver().stream()).toList()) {
            if (block.sample(lane).stream().anyMatch(this::namesWorker) && !Labels.isAside(lane.cell(lanes.label()))) {
                problems.warning(
                        Code.TABLE,
                        lane.span(lanes.label()),
                        "this " + lane.noun()
                                + " has workers' names, and is ignored; if it is a note, start its heading with `#`");
            } else if (seemsToNameOthers(lane)) {
                problems.warning(
                        Code.TABLE,
                        lane.span(lanes.label()),
                        "this " + lane.noun()
                                + " names none of the workers, and is ignored; if it is a note, start its heading with `#`");
            }
        }
        for (int at = header.firstPosition(); at < Math.max(block.header().width(), header.lastPosition() + 2); at++) {
            int position = at;
            String heading = block.header().cell(at);
            if (!header.dayAt().containsKey(at)
                    && !Labels.isNote(heading)
                    && !Labels.isAside(heading)
                    && values.keySet().stream().anyMatch(lane -> namesWorker(lanes.namesAt(lane, position)))) {
                String message =
                        "expected a day for the names in this " + block.header().crossNoun() + ", but found "
                                + (heading.isEmpty() ? "an empty cell" : Problems.quote(heading));
                if (at < header.lastPosition() || heading.chars().anyMatch(Character::isDigit)) {
                    problems.error(Code.TABLE, block.header().span(at), message);
                } else if (!isSummary(at)) {
                    problems.warning(Code.TABLE, block.header().span(at), message + "; it is ignored");
                }
            }
        }
    }

    private boolean seemsToNameOthers(Strip lane) {
        String label = lane.cell(lanes.label());
        return (Labels.isOfPeople(label) || Labels.isShiftLike(label))
                && !Labels.isAside(label)
                && !Labels.isDate(label)
                && block.sample(lane).stream()
                        .anyMatch(cell -> cell.matches("\\p{Lu}\\D+") && !reader.knows(cell) && !Labels.isNobody(cell));
    }

    /** Whether a list of single names says that the person of a row was away. */
    private boolean isAbsence(int at) {
        return values.size() == 1 && status.isAbsence(at);
    }

    /** Reports a cell that says more than who works, and would else pass for one that names nobody. */
    private void reportSigns() {
        int numbered = 0;
        for (Strip lane : values.keySet()) {
            for (int at : header.dayAt().keySet()) {
                String cell = lane.cell(at);
                if (cell.length() <= "as above".length() && DITTO.matcher(cell).matches()) {
                    problems.error(
                            Code.TABLE,
                            lane.span(at),
                            lane.place(at).quoted()
                                    + " can repeat the name before it, or name nobody; write the name, or `-`");
                    return;
                }
                if (block.kind() == HeadingKind.WEEKDAY
                        && DAY_FIRST.matcher(cell).lookingAt()
                        && !isWorker(cell)
                        && ++numbered > 2) {
                    problems.error(
                            Code.TABLE,
                            lane.span(at),
                            "this cell has both a day of the month and a name; give the days a row of their own, above the names");
                    return;
                }
            }
        }
    }

    /** As in a count of each worker's shifts beside or below the rota. */
    private boolean isSummary(int at) {
        return block.lanes().stream()
                .anyMatch(lane -> CellWords.isFigure(lane.cell(at)) || CellWords.isFigure(lane.cell(at + 1)));
    }

    private void classifyOthers() {
        others.put(block.header(), RowKind.HEADER);
        for (Strip lane : Stream.concat(
                        block.isDown() ? Stream.empty() : block.above().stream(), block.lanes().stream())
                .toList()) {
            if (values.containsKey(lane)
                    || Stream.of(lanes.surnames(), lanes.shifts(), block.ends()).anyMatch(lane::equals)) {
                continue;
            }
            List<String> cells = block.sample(lane);
            boolean hasAbsences =
                    status.has(lane) && header.dayAt().keySet().stream().anyMatch(this::isAbsence);
            DerivedColumn column = lane.isColumn() && !lane.equals(block.weekdays()) && !hasAbsences
                    ? DerivedColumn.of(lane, this)
                    : null;
            if (lane.equals(block.weekdays())) {
                others.put(lane, RowKind.WEEKDAYS);
            } else if (block.repeatsHeader(lane)) {
                others.put(lane, RowKind.HEADER);
            } else if (CellWords.hasAny(lane.cell(lanes.label()), Labels.TOTAL_WORDS)
                    && !cells.isEmpty()
                    && cells.stream().allMatch(CellWords::isFigure)) {
                others.put(lane, RowKind.TOTALS);
            } else if (column != null) {
                others.put(lane, RowKind.DERIVED);
                derived.put(lane, column);
            } else {
                boolean isTitle = !lane.isColumn()
                        && !lane.cell(0).isEmpty()
                        && cells.size() < 2
                        && block.above().contains(lane);
                others.put(lane, isTitle ? RowKind.TEXT : RowKind.NOTES);
            }
        }
    }

    /** Whether it has a row for each name or shift of a day, and none for a day without work. */
    boolean isList() {
        return block.isDown()
                && header.lengths().isEmpty()
                && (lanes.hasShiftsInRows()
                        || header.dayAt().size() > header.positions().size());
    }

    /** Whether the names or the shift at a position have other text with them. */
    boolean hasRemarkAt(int at) {
        return (lanes.shifts() != null && !reader.knows(lanes.shifts().cell(at)))
                || values.keySet().stream()
                        .flatMap(lane -> namesAt(lane, at).stream())
                        .anyMatch(name -> !Labels.isNobody(name.remark()));
    }
}
