package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.TableReader;
import io.github.dodosp.internal.dsl.text.MergeConflicts;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A block with a lane for each person, among whatever else people keep in the sheet. */
final class MarkGrid implements BlockReading {
    private static final int ROWS_SAMPLED = 20;
    private static final Pattern SPACED = Pattern.compile("[^,;\\t\"]*+[,;] ");

    private final ScheduleHeader header;
    private final Block block;
    private final NameColumn names;
    private final People people;
    private final CellReader reader;
    private final Problems problems;
    private final boolean isSpaced;
    private final Map<ScheduleRow, Strip> lanes = new LinkedHashMap<>();
    private final Map<Strip, RowKind> others = new LinkedHashMap<>();

    /** What the workers' first lanes have, since only such marks show that another lane is a person's too. */
    private final Set<String> marks = new HashSet<>();

    MarkGrid(ScheduleHeader header, NameColumn names, People people) {
        this.header = header;
        this.block = header.block();
        this.names = names;
        this.people = people;
        this.reader = people.reader();
        this.problems = people.problems();
        this.isSpaced = startsWithSpace(block.header());
        if (!block.isDown()) {
            block.above().forEach(row -> others.put(row, kindAbove(row)));
        }
        others.put(block.header(), RowKind.HEADER);
        readLanes();
        reportRowsAbove();
    }

    /** They show a week whose own header is not understood. */
    private void reportRowsAbove() {
        (block.isDown() ? Stream.<Strip>empty() : block.above().stream())
                .filter(row -> people.workers().in(names.in(row)) >= 0
                        && header.dayCells(row).stream().anyMatch(cell -> reader.value(cell) > Line.OFF))
                .findFirst()
                .ifPresent(row -> problems.warning(
                        Code.TABLE,
                        row.span(names.position()),
                        "this worker's row is above the header of days, and is ignored"));
    }

    @Override
    public ScheduleHeader header() {
        return header;
    }

    @Override
    public int labelPosition() {
        return names.position();
    }

    @Override
    public Map<Strip, RowKind> others() {
        return Collections.unmodifiableMap(others);
    }

    NameColumn names() {
        return names;
    }

    /** The lane of each person who has one here. */
    Map<ScheduleRow, Strip> lanes() {
        return Collections.unmodifiableMap(lanes);
    }

    /** The positions that have neither a name, a day nor the week. */
    List<Integer> otherPositions() {
        int width = lanes.values().stream().mapToInt(Strip::width).max().orElse(0);
        return IntStream.range(0, width)
                .filter(at -> !names.has(at) && !header.dayAt().containsKey(at) && !block.isWeekAt(at))
                .boxed()
                .toList();
    }

    private void readLanes() {
        List<Strip> all = block.lanes();
        int[] named = all.stream()
                .mapToInt(lane -> people.workers().in(names.in(lane)))
                .toArray();
        int[] plain = IntStream.range(0, named.length)
                .filter(index -> named[index] >= 0 && !all.get(index).cell(0).startsWith("#"))
                .toArray();
        Set<Integer> found = new HashSet<>();
        Arrays.stream(plain).forEach(index -> found.add(named[index]));
        Arrays.stream(plain).limit(ROWS_SAMPLED).forEach(index -> marks.addAll(header.dayCells(all.get(index))));
        boolean digits = plain.length == 0 || marks.stream().anyMatch(CellWords::isFigure);
        for (int index = 0; index < named.length && !problems.hasGivenUp(); index++) {
            Strip lane = all.get(index);
            // A first cell such as `#12` can be a staff number.
            if (named[index] >= 0 && (found.add(named[index]) || !lane.cell(0).startsWith("#"))) {
                add(lane);
            } else if (MergeConflicts.startsWithMarker(lane.cell(0))) {
                problems.error(Code.FILE, lane.span(0), "this line is left of a conflict from a merge; remove it");
            } else {
                RowKind kind = block.repeatsHeader(lane)
                        ? RowKind.HEADER
                        : isComment(lane) ? kindOfComment(lane) : kindBelow(lane, digits);
                if (kind == RowKind.PERSON) {
                    add(lane);
                } else {
                    others.put(lane, kind);
                }
            }
        }
    }

    private ScheduleRow add(Strip lane) {
        int at = names.position();
        ScheduleRow person = people.findOrAdd(names.in(lane), lane.place(at), file -> lane.rule(file, at));
        Strip first = lanes.putIfAbsent(person, lane);
        if (person.name().isEmpty()) {
            problems.error(
                    Code.TABLE,
                    lane.span(at),
                    "this " + lane.noun() + " names no worker"
                            + (lanes.size() > 1
                                    ? "; if it goes on from the one before, join the two, as a worker has one cell for each day"
                                    : ""));
        } else if (first != null) {
            problems.error(
                    Code.DUPLICATE,
                    lane.span(at),
                    Problems.quote(people.workers().unmarked(names.in(lane))) + " has two " + lane.noun()
                            + "s; the first is "
                            + (lane.isColumn()
                                    ? "column " + TableReader.letters(first.column(at))
                                    : "on line " + first.row(at).line()));
        }
        for (int position = header.next(0, lane); position >= 0; position = header.next(position + 1, lane)) {
            String text = block.text(lane, position);
            int value = reader.value(text);
            if (value == CellReader.UNKNOWN) {
                people.reportUnknown(text, lane.place(position));
            }
            for (int later = 0;
                    later < header.length(position)
                            && value != CellReader.UNKNOWN
                            && value != Line.OFF
                            && first == null;
                    later++) {
                people.set(person, header.day(position) + later, value, lane.place(position));
            }
        }
        return person;
    }

    /** A name with no marks can be somebody who never works, or a line of text such as a signature. */
    private List<Strip> blankLanes() {
        return block.lanes().stream()
                .filter(lane -> others.containsKey(lane)
                        && !isComment(lane)
                        && !names.in(lane).isEmpty()
                        && header.isEmptyUnderDays(lane))
                .toList();
    }

    List<String> blankNames() {
        return blankLanes().stream().map(this::name).toList();
    }

    /** Takes the lanes without marks for people's, where they have one of these names, or are somebody's in another block. */
    void adopt(Map<String, Renames.Match> sure) {
        for (Strip lane : blankLanes()) {
            ScheduleRow known = people.find(names.in(lane));
            Renames.Match match = sure.get(name(lane));
            if ((known != null || match != null) && !lanes.containsKey(known)) {
                others.remove(lane);
                ScheduleRow person = add(lane);
                if (match != null) {
                    person.rematch(match);
                }
            }
        }
    }

    private String name(Strip lane) {
        return people.workers().unmarked(names.in(lane));
    }

    private boolean isComment(Strip lane) {
        String first = lane.cell(0);
        boolean staffNumber = names.position() > 0 && first.startsWith("#") && DayCells.number(first.substring(1)) >= 0;
        return lane.cell(names.position()).startsWith("#") || (first.startsWith("#") && !staffNumber);
    }

    private RowKind kindBelow(Strip lane, boolean digits) {
        if (lane.equals(block.weekdays())) {
            return RowKind.WEEKDAYS;
        }
        if (block.parts() > 1 && labelsParts(lane)) {
            return RowKind.PARTS;
        }
        if (reader.legend().isEntry(lane)) {
            return RowKind.TEXT;
        }
        List<String> cells = header.dayCells(lane);
        RowKind kind = RowKind.of(name(lane), cells, digits, this::isMark, reader);
        if (kind == RowKind.NOTES && RowKind.couldBeAPersons(name(lane), cells) && !reader.knows(name(lane))) {
            problems.warning(
                    Code.UNKNOWN_WORKER,
                    lane.span(names.position()),
                    Problems.quote(name(lane)) + " is not one of the workers, and this " + lane.noun()
                            + " is taken for a note; if it is one, start it with `#`");
        }
        if (kind == RowKind.TOTALS
                && digits
                && name(lane).isEmpty()
                && cells.stream().allMatch(reader::knows)) {
            problems.warning(
                    Code.TABLE,
                    lane.span(0),
                    "this " + lane.noun() + " has no name, and is taken for totals; write `Total` or its worker");
        }
        return kind == RowKind.NOTES && isProse(lane) ? RowKind.TEXT : kind;
    }

    private boolean labelsParts(Strip lane) {
        int first = block.firstPosition();
        return lane.equals(block.partLabels())
                || (Labels.isStart(lane.cell(first)) && Labels.isEnd(lane.cell(first + 1)));
    }

    private RowKind kindAbove(Strip row) {
        List<String> cells = header.dayCells(row);
        boolean reaches = row.width() > header.lastPosition();
        if (row.equals(block.weekdays()) || (RowKind.areWeekdays(cells, reader) && reaches)) {
            return RowKind.WEEKDAYS;
        }
        if (row.cell(0).startsWith("#")) {
            return kindOfComment(row);
        }
        boolean labelled =
                reaches && CellWords.of(row.cell(0)).size() == 1 && CellWords.hasAny(row.cell(0), Labels.NOTE_WORDS);
        boolean full = reaches
                && !isProse(row)
                && cells.size() > 2
                && cells.stream().noneMatch(cell -> cell.isEmpty() || DateHeading.of(cell) != null);
        return row.cell(0).isEmpty() || labelled || full ? RowKind.NOTES : RowKind.TEXT;
    }

    private RowKind kindOfComment(Strip lane) {
        return lane.width() > header.lastPosition()
                        && !isProse(lane)
                        && !header.dayCells(lane).stream().allMatch(this::isMark)
                ? RowKind.NOTES
                : RowKind.TEXT;
    }

    private boolean isMark(String cell) {
        return reader.isPlain(cell) || (marks.contains(cell) && reader.knows(cell));
    }

    /** A sentence that was typed in an editor, whose commas only look like separators. */
    private boolean isProse(Strip lane) {
        return lane.width() > 1 && !isSpaced && !lane.cell(0).isEmpty() && startsWithSpace(lane);
    }

    private static boolean startsWithSpace(Strip lane) {
        return !lane.isColumn() && SPACED.matcher(lane.row(0).rule("").text()).lookingAt();
    }
}
