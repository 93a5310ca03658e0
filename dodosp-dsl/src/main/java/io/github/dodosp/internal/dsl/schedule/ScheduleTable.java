package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.MergeConflicts;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule with a row for each worker and a column for each day, among whatever else people keep in the sheet. */
public final class ScheduleTable {
    private static final Renames.Match NOBODY = new Renames.Match(-1, Likeness.NONE);
    private static final int ROWS_SAMPLED = 20;
    private static final Pattern SPACED = Pattern.compile("[^,;\\t\"]*+[,;] ");

    private final TableFile sheet;
    private final ScheduleHeader header;
    private final int nameColumn;
    private final int lastDayColumn;
    private final boolean isSpaced;
    private final RowOwnerIndex workers;
    private final CellReader reader;
    private final List<ScheduleRow> lines = new ArrayList<>();
    private final Map<Row, RowKind> others = new LinkedHashMap<>();
    private boolean predatesShifts;
    private boolean readsShiftAsLeave;

    private ScheduleTable(
            TableFile sheet, ScheduleHeader header, int nameColumn, RowOwnerIndex workers, CellReader reader) {
        this.sheet = sheet;
        this.header = header;
        this.nameColumn = nameColumn;
        this.lastDayColumn = header.lastColumn();
        this.isSpaced = startsWithSpace(header.row());
        this.workers = workers;
        this.reader = reader;
    }

    /** Returns null after reporting a fault in the sheet. */
    public static @Nullable ScheduleTable read(
            TableFile sheet, ExpectedDays period, RowOwnerIndex workers, Shifts shifts) {
        CellReader reader = new CellReader(shifts);
        List<Row> rows = sheet.table().rows();
        Problems problems = sheet.problems();
        ScheduleHeader header = ScheduleHeader.read(rows, period, workers, reader, problems);
        if (header == null) {
            return null;
        }
        List<Row> below = rows.subList(header.index() + 1, rows.size());
        int nameColumn = new NameColumn(header, below, workers).find(problems);
        if (nameColumn < 0) {
            return null;
        }
        ScheduleTable table = new ScheduleTable(sheet, header, nameColumn, workers, reader);
        rows.subList(0, header.index()).forEach(row -> table.others.put(row, table.kindAbove(row)));
        table.others.put(header.row(), RowKind.HEADER);
        table.readLines(below);
        table.readAsBeforeShifts();
        if (problems.errors() == 0) {
            new StrayMarks(table).report();
        }
        return problems.errors() == 0 ? table : null;
    }

    public NavigableSet<Integer> days() {
        return Collections.unmodifiableNavigableSet(header.columns().navigableKeySet());
    }

    public List<ScheduleRow> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** Whether its days are dates or days of the month, and not numbered. */
    public boolean isDated() {
        return header.form() != HeaderDays.Form.DAY_NUMBERS;
    }

    public Span headingSpan(int day) {
        return header.row().span(header.columns().getOrDefault(day, 0));
    }

    public Span nameSpan(ScheduleRow line) {
        return line.row().span(nameColumn);
    }

    /** The days under which somebody has written something, each with the line of the first such note. */
    public Map<Integer, Integer> notedDays(Set<Integer> days) {
        Map<Integer, Integer> noted = new TreeMap<>();
        others.forEach((row, kind) -> {
            int column = kind == RowKind.NOTES ? header.nextColumn(0, row) : -1;
            for (; column >= 0; column = header.nextColumn(column + 1, row)) {
                if (!row.cell(column).isEmpty() && days.contains(header.day(column))) {
                    noted.putIfAbsent(header.day(column), row.line());
                }
            }
        });
        return noted;
    }

    /** Warns of the totals in this schedule that an edit has made wrong. */
    public void warnOfStaleTotals(ScheduleTable edited, Problems problems) {
        new Totals(this).warnOfStale(edited, problems);
    }

    public TableFile sheet() {
        return sheet;
    }

    ScheduleHeader header() {
        return header;
    }

    CellReader reader() {
        return reader;
    }

    /** Whether the spec has shifts, and this schedule was written before it had. */
    boolean predatesShifts() {
        return predatesShifts;
    }

    /** Whether it has an {@code L} that names a shift, and is read as leave since the schedule predates the shifts. */
    public boolean readsShiftAsLeave() {
        return readsShiftAsLeave;
    }

    int nameColumn() {
        return nameColumn;
    }

    /** The rows that are nobody's days. */
    Map<Row, RowKind> others() {
        return Collections.unmodifiableMap(others);
    }

    /** The columns that have neither the names nor a day. */
    List<Integer> otherColumns() {
        int width = lines.stream().mapToInt(line -> line.row().width()).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> column != nameColumn && !header.dayByColumn().containsKey(column))
                .boxed()
                .toList();
    }

    private void readLines(List<Row> rows) {
        Problems problems = sheet.problems();
        int[] named =
                rows.stream().mapToInt(row -> workers.in(row.cell(nameColumn))).toArray();
        int[] plain = IntStream.range(0, named.length)
                .filter(index -> named[index] >= 0 && !rows.get(index).cell(0).startsWith("#"))
                .toArray();
        Set<Integer> found = new HashSet<>();
        Arrays.stream(plain).forEach(index -> found.add(named[index]));
        boolean digits = plain.length == 0
                || Arrays.stream(plain)
                        .limit(ROWS_SAMPLED)
                        .anyMatch(index -> dayCells(rows.get(index)).stream().anyMatch(RowKind::isFigure));
        Map<String, Row> seen = new HashMap<>();
        for (int index = 0; index < named.length && !problems.hasGivenUp(); index++) {
            Row row = rows.get(index);
            int worker = named[index];
            // A first cell such as `#12` can be a staff number.
            if (worker >= 0 && (found.add(worker) || !row.cell(0).startsWith("#"))) {
                addLine(row, new Renames.Match(worker, Likeness.SAME), seen);
            } else if (MergeConflicts.startsWithMarker(row.cell(0))) {
                problems.error(Code.FILE, row.span(0), "this line is left of a conflict from a merge; remove it");
            } else {
                RowKind kind = isHeaderAgain(row)
                        ? RowKind.HEADER
                        : isComment(row) ? kindOfComment(row) : kindBelow(row, digits);
                if (kind == RowKind.PERSON) {
                    addLine(row, NOBODY, seen);
                } else {
                    others.put(row, kind);
                }
            }
        }
        // No spec names more workers than the limit, so a longer file is not theirs under other names.
        boolean namable = rows.size() - found.size() <= Limits.NAMED_WORKERS;
        if (problems.errors() == 0 && found.size() < workers.names().size() && namable) {
            matchRenamed(rows, found);
        }
    }

    /** A schedule with a mark for on, and no shift's name other than {@code L}, still means leave by that letter. */
    private void readAsBeforeShifts() {
        if (!reader.shifts().areDeclared()) {
            return;
        }
        int lettered = reader.shift("L");
        long values = lines.stream().mapToLong(ScheduleRow::values).reduce(0, (one, other) -> one | other);
        predatesShifts = (values & ~(1L << lettered)) == 1L << Line.SOME_SHIFT;
        readsShiftAsLeave = predatesShifts && lettered > 0 && (values & (1L << lettered)) != 0;
        if (readsShiftAsLeave) {
            lines.forEach(line -> line.readAsLeave(lettered));
        }
    }

    private void addLine(Row row, Renames.Match match, Map<String, Row> seen) {
        Problems problems = sheet.problems();
        String name = name(row);
        Row first = seen.putIfAbsent(match.worker() < 0 ? Spelling.key(name) : "\n" + match.worker(), row);
        if (name.isEmpty()) {
            problems.error(Code.TABLE, row.span(nameColumn), "this row names no worker");
        } else if (first != null) {
            problems.error(
                    Code.DUPLICATE,
                    row.span(nameColumn),
                    Problems.quote(name) + " has two rows; the first is on line " + first.line());
        }
        lines.add(new ScheduleRow(row, name, match, header, reader, problems));
    }

    private boolean isComment(Row row) {
        String first = row.cell(0);
        boolean staffNumber = nameColumn > 0 && first.startsWith("#") && DayCells.number(first.substring(1)) >= 0;
        return row.cell(nameColumn).startsWith("#") || (first.startsWith("#") && !staffNumber);
    }

    /** A name with no marks can be somebody who never works, or a line of text such as a signature. */
    private boolean isBlank(Row row) {
        return !isComment(row) && !row.cell(nameColumn).isEmpty() && header.isEmptyUnderDays(row);
    }

    private void matchRenamed(List<Row> rows, Set<Integer> found) {
        Map<Row, ScheduleRow> byRow = new HashMap<>();
        lines.forEach(line -> byRow.put(line.row(), line));
        List<Row> strangers = rows.stream()
                .filter(row -> byRow.containsKey(row) ? byRow.get(row).worker() < 0 : isBlank(row))
                .toList();
        if (strangers.isEmpty()) {
            return;
        }
        new Renames(workers.names(), found)
                .match(strangers.stream().map(this::name).toList())
                .forEach((index, match) -> {
                    Row row = strangers.get(index);
                    if (byRow.containsKey(row) || isSurelyNamed(row, match)) {
                        others.remove(row);
                        byRow.put(row, new ScheduleRow(row, name(row), match, header, reader, sheet.problems()));
                    }
                });
        lines.clear();
        rows.stream().map(byRow::get).filter(Objects::nonNull).forEach(lines::add);
    }

    /** `Ask Ana first` has a name in it, and is none. */
    private boolean isSurelyNamed(Row row, Renames.Match match) {
        return match.likeness() == Likeness.GARBLED
                || (match.likeness() == Likeness.CLEAR
                        && CellWords.of(name(row)).size()
                                <= CellWords.of(workers.names().get(match.worker()))
                                        .size());
    }

    private String name(Row row) {
        return workers.unmarked(row.cell(nameColumn));
    }

    /** Those past the row's end are left out, so that a short row costs little under a long header. */
    private List<String> dayCells(Row row) {
        List<String> cells = new ArrayList<>();
        for (int column = header.nextColumn(0, row); column >= 0; column = header.nextColumn(column + 1, row)) {
            cells.add(row.cell(column));
        }
        return cells;
    }

    private boolean isHeaderAgain(Row row) {
        return row.width() > lastDayColumn
                && (header.columns().size() > 1
                        || row.cell(nameColumn).equals(header.row().cell(nameColumn)))
                && header.columns().values().stream()
                        .allMatch(column -> row.cell(column).equals(header.row().cell(column)));
    }

    private RowKind kindBelow(Row row, boolean digits) {
        List<String> cells = dayCells(row);
        RowKind kind = RowKind.of(name(row), cells, digits, reader);
        if (kind == RowKind.NOTES && RowKind.couldBeAPersons(name(row), cells)) {
            sheet.problems()
                    .warning(
                            Code.UNKNOWN_WORKER,
                            row.span(nameColumn),
                            Problems.quote(name(row))
                                    + " is not one of the workers, and this row is taken for a note; if it is one, start it with `#`");
        }
        if (kind == RowKind.TOTALS
                && digits
                && name(row).isEmpty()
                && cells.stream().allMatch(cell -> reader.knows(cell))) {
            sheet.problems()
                    .warning(
                            Code.TABLE,
                            row.span(0),
                            "this row has no name, and is taken for totals; write `Total` or its worker");
        }
        return kind == RowKind.NOTES && isProse(row) ? RowKind.TEXT : kind;
    }

    private RowKind kindAbove(Row row) {
        if (RowKind.areWeekdays(dayCells(row), reader) && row.width() > lastDayColumn) {
            return RowKind.WEEKDAYS;
        }
        if (row.cell(0).startsWith("#")) {
            return kindOfComment(row);
        }
        boolean labelled = row.width() > lastDayColumn
                && CellWords.of(row.cell(0)).size() == 1
                && CellWords.hasAny(row.cell(0), RowKind.NOTE_WORDS);
        boolean full = row.width() > lastDayColumn
                && !isProse(row)
                && !dayCells(row).contains("")
                && header.columns().size() > 2;
        return row.cell(0).isEmpty() || labelled || full ? RowKind.NOTES : RowKind.TEXT;
    }

    private RowKind kindOfComment(Row row) {
        return row.width() > lastDayColumn
                        && !isProse(row)
                        && dayCells(row).stream().anyMatch(cell -> !reader.knows(cell))
                ? RowKind.NOTES
                : RowKind.TEXT;
    }

    /** A sentence that was typed in an editor, whose commas only look like separators. */
    private boolean isProse(Row row) {
        return row.width() > 1 && !isSpaced && !row.cell(0).isEmpty() && startsWithSpace(row);
    }

    private static boolean startsWithSpace(Row row) {
        return SPACED.matcher(row.rule("").text()).lookingAt();
    }
}
