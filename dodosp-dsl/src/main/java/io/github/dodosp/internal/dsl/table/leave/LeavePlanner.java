package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.DayHeader;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.RowFilter;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.SourceRef;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A table of leave with a row for each worker, a column for each day, and a mark on the days of leave. */
final class LeavePlanner implements LeaveTable {
    private static final Set<String> LEAVE = Set.of(
            "l",
            "al",
            "a/l",
            "leave",
            "annual leave",
            "h",
            "hol",
            "holiday",
            "v",
            "vac",
            "vacation",
            "pto",
            "sl",
            "sick",
            "away",
            "u",
            "urlaub");

    /** In a rota these mean work, and in a planner leave. */
    private static final Set<String> TICKS = Set.of("x", "1", "y", "yes", "true", "✓");

    private static final Set<String> BLANK = Set.of("", ".", "-", "0", "no", "false");

    private record Marked(Row row, int worker, BitSet days, Map<Integer, Integer> columns) {}

    private final TableInput input;
    private final WorkerNames names;
    private final List<Spell> spells = new ArrayList<>();
    private final List<Marked> rows = new ArrayList<>();
    private final Map<Integer, Integer> columnsByDay = new TreeMap<>();
    private final Set<String> marks = new HashSet<>();
    private @Nullable Cell firstTick;

    private LeavePlanner(TableInput input, WorkerNames names) {
        this.input = input;
        this.names = names;
    }

    /** Returns null if the table is of another shape. Faults in a planner are reported, and their rows left out. */
    static @Nullable LeavePlanner read(TableInput input, WorkerNames names) {
        List<Row> all = input.sheet().table().rows();
        DayHeader header = DayHeader.find(all, cell -> names.find(cell) >= 0);
        if (header == null
                || header.isByWeekday()
                || !input.options().columns().stream().allMatch(column -> column.role() == TableOptions.Role.WORKER)) {
            return null;
        }
        List<DataRow> rows = DataRow.down(all.subList(header.index(), all.size()));
        TableLayout layout = TableLayout.headedByFirst(rows);
        LeavePlanner planner = new LeavePlanner(input, names);
        input.log().layout(layout, false);
        DataRow.down(all.subList(0, header.index() + 1))
                .forEach(row ->
                        input.log().skip(row, row.row().equals(header.row()) ? "the header" : "a title or note"));
        NamedColumns named = NamedColumns.find(layout, input);
        if (named != null) {
            planner.readRows(header, layout, named);
        }
        return planner;
    }

    private void readRows(DayHeader header, TableLayout layout, NamedColumns named) {
        List<Integer> beside = named.others().stream()
                .filter(column -> !header.columns().contains(column))
                .toList();
        List<Integer> workers = named.with(TableOptions.Role.WORKER).isEmpty()
                ? new WorkerColumns(layout, beside, names, input).find()
                : named.with(TableOptions.Role.WORKER);
        PlannerMonths titled = PlannerMonths.find(header, names, input);
        PlannerMonths months = titled != null && titled.areSeveral() ? titled : null;
        int[] days = workers == null ? null : months == null ? header.days(input) : new int[0];
        if (workers == null || days == null) {
            return;
        }
        workers.forEach(column -> input.log().use(column, "worker"));
        header.columns().forEach(column -> input.log().use(column, "day"));
        for (int index = 0; index < days.length; index++) {
            columnsByDay.put(days[index], header.columns().get(index));
        }
        if (titled != null && months == null) {
            warnOfOtherMonth(header, titled.first(), days[0]);
        }
        RowOwners owners = new RowOwners(names, input);
        RowFilter filter = new RowFilter(layout, named, input, true);
        for (DataRow row : filter.keep(layout.body())) {
            boolean isWorker = names.find(WorkerColumns.parts(row, workers)) >= 0;
            if (input.problems().hasGivenUp()) {
                return;
            }
            if (spells.size() > Limits.ROWS) {
                input.refuse(Spell.TOO_MANY);
                return;
            }
            if (!isWorker
                    && (row.text(0).startsWith("#")
                            || header.isWeekdayRow(row.row())
                            || (months != null && months.isHeader(row.row()))
                            || row.text(workers.get(0)).matches("(?i)totals?|sum"))) {
                input.log().skip(row, "a title or note");
                continue;
            }
            Map<Integer, Integer> columns = months == null ? columnsByDay : months.columns(row.row());
            BitSet marked = marked(row, columns);
            int worker = marked.isEmpty() ? -1 : owners.find(row, workers, layout.reference(workers.get(0)));
            if (marked.isEmpty()) {
                input.log().skip(row, "no leave within the roster");
            } else if (worker >= 0) {
                filter.warnIfInDoubt(row, false);
                take(new Marked(row.row(), worker, marked, columns));
            }
        }
        if (firstTick != null && !Collections.disjoint(marks, LEAVE)) {
            input.problems()
                    .error(
                            Code.TABLE,
                            firstTick.span(),
                            firstTick.quoted() + " can mean work or leave in a table that has other marks for leave;"
                                    + " leave the days that are not leave empty");
        } else if (firstTick != null) {
            input.problems()
                    .warning(
                            Code.TABLE,
                            firstTick.span(),
                            firstTick.quoted()
                                    + " is taken as a day of leave, here and in the other cells; `L` says so beyond doubt");
        }
    }

    private void warnOfOtherMonth(DayHeader header, YearMonth month, int first) {
        if (!input.horizon().date(first).equals(Optional.of(month.atDay(1)))) {
            input.problems()
                    .warning(
                            Code.TABLE,
                            header.row().span(header.columns().get(0)),
                            "this planner names the month " + month + ", but its first day is read as "
                                    + input.name(first)
                                    + "; if the month is right, write the headings as dates, and else "
                                    + TableInput.write("dates by day number"));
        }
    }

    private BitSet marked(DataRow row, Map<Integer, Integer> columns) {
        BitSet marked = new BitSet();
        for (Map.Entry<Integer, Integer> day : columns.entrySet()) {
            String mark = input.isInside(day.getKey()) && !input.problems().hasGivenUp()
                    ? Spelling.key(row.text(day.getValue()))
                    : "";
            if (LEAVE.contains(mark) || TICKS.contains(mark)) {
                marks.add(mark);
                marked.set(day.getKey());
                firstTick = firstTick == null && TICKS.contains(mark) ? row.cell(day.getValue()) : firstTick;
            } else if (!BLANK.contains(mark)) {
                Cell cell = row.cell(day.getValue());
                input.problems()
                        .error(
                                Code.TABLE,
                                cell.span(),
                                "expected `L` for leave, or an empty cell, but found " + cell.quoted());
            }
        }
        return marked;
    }

    private void take(Marked leave) {
        rows.add(leave);
        Row row = leave.row();
        int worker = leave.worker();
        BitSet marked = leave.days();
        SourceRef rule = row.rule(input.sheet().file());
        for (int first = marked.nextSetBit(0); first >= 0; ) {
            int last = marked.nextClearBit(first) - 1;
            spells.add(new Spell(worker, first, last, rule));
            input.log().take(row, names.name(worker), input.name(first, last), null);
            first = marked.nextSetBit(last + 1);
        }
    }

    @Override
    public List<Spell> spells() {
        return Collections.unmodifiableList(spells);
    }

    @Override
    public List<Edit> without(Map<Integer, BitSet> freed) {
        List<Edit> edits = new ArrayList<>();
        for (Marked row : rows) {
            Map<Integer, String> cells = new HashMap<>();
            freed.getOrDefault(row.worker(), new BitSet()).stream()
                    .filter(row.days()::get)
                    .forEach(day -> cells.put(row.columns().get(day), ""));
            if (!cells.isEmpty()) {
                edits.add(input.sheet()
                        .replace(
                                row.row(),
                                List.of(row.row()
                                        .with(cells, input.sheet().table().separator()))));
            }
        }
        return edits;
    }
}
