package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.MonthColumns;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.RowFilter;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.table.layout.WeekdayColumns;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of leave with a worker and one or more spells in each row. */
final class LeaveList implements LeaveTable {
    private final TableLayout layout;
    private final TableInput input;
    private final WorkerNames names;
    private final List<Integer> workers;
    private final List<SpellColumns> columns;
    private final List<Spell> spells = new ArrayList<>();
    private final LeaveRowEditor editor;

    private LeaveList(
            TableLayout layout,
            List<Integer> workers,
            List<SpellColumns> columns,
            WorkerNames names,
            TableInput input) {
        this.layout = layout;
        this.workers = workers;
        this.columns = columns;
        this.names = names;
        this.input = input;
        editor = new LeaveRowEditor(input);
    }

    static @Nullable LeaveList read(TableLayout layout, NamedColumns named, WorkerNames names, TableInput input) {
        if (layout.body().isEmpty()) {
            return null;
        }
        if (layout.columns().size() < 2) {
            return refuseShape(layout.body().get(layout.body().size() - 1), input);
        }
        List<Integer> workers = named.with(TableOptions.Role.WORKER).isEmpty()
                ? new WorkerColumns(layout, named.others(), names, input).find()
                : named.with(TableOptions.Role.WORKER);
        if (workers == null) {
            return null;
        }
        workers.forEach(column -> input.log().use(column, "worker"));
        List<Integer> free = named.others().stream()
                .filter(column -> !workers.contains(column))
                .toList();
        DateColumns dates = new DateColumns(layout, named, free);
        SpellColumnFinder finder = new SpellColumnFinder(layout, named, dates, input);
        List<SpellColumns> columns = finder.find();
        if (columns == null) {
            return null;
        }
        if (columns.isEmpty()) {
            input.refuse(
                    "has no column of days; a spell needs its first and last day in a column each, as in `Ada,2027-03-01,2027-03-05`");
            return null;
        }
        LeaveList list = new LeaveList(layout, workers, columns, names, input);
        list.readRows(named, dates, new FurtherDates(layout, finder.unexplained(), input));
        return list;
    }

    /** Titles alone are no fault: the table then has no leave yet. */
    private static @Nullable LeaveList refuseShape(DataRow row, TableInput input) {
        if (row.filled(2) == 2
                || row.text(0).matches("(?s).*\\d.*")
                || input.sheet().table().rows().size() == 1) {
            input.problems()
                    .error(
                            Code.TABLE,
                            row.cell(0).span(),
                            "expected a worker, a first day and a last day, with a `,`, a `;` or a tab between them");
        }
        return null;
    }

    @Override
    public List<Spell> spells() {
        return Collections.unmodifiableList(spells);
    }

    @Override
    public List<Edit> without(Map<Integer, BitSet> freed) {
        return editor.without(freed);
    }

    private void readRows(NamedColumns named, DateColumns dates, FurtherDates further) {
        for (SpellColumns spell : columns) {
            input.log().use(spell.first(), spell.isOneDay() ? "day" : "first");
            input.log().use(spell.last(), "last");
            input.log().use(spell.back(), "return");
            input.log().use(spell.length(), "length");
        }
        int dayColumn = columns.get(0).first();
        MonthColumns months = MonthColumns.find(layout, named.others(), dayColumn, input);
        WeekdayColumns weekdays = new WeekdayColumns(layout, named.others(), input);
        RowFilter filter = new RowFilter(layout, named, input, true);
        List<DataRow> data =
                layout.data(dayColumn, dates::isDay, row -> names.find(WorkerColumns.parts(row, workers)) >= 0, input);
        List<WrittenSpell> written = readDays(data, filter.keep(data), months, weekdays);
        SpellEnds ends = new SpellEnds(layout, named.others(), written, input);
        editor.emptying(ends.timeColumns().boxed().toList());
        RowOwners owners = new RowOwners(names, input);

        String reference = layout.reference(workers.get(0));
        for (int index = 0; index < written.size() && !input.problems().hasGivenUp(); ) {
            DataRow row = written.get(index).row();
            Map<SpellColumns, SpellEnds.Days> days = new LinkedHashMap<>();
            IntStream.Builder dated = IntStream.builder();
            for (; index < written.size() && written.get(index).row().equals(row); index++) {
                WrittenSpell spell = written.get(index);
                dated.add(spell.first()).add(spell.end());
                if (runsForwards(spell)) {
                    SpellEnds.Days stretch = withLength(spell, ends.of(spell));
                    int first = stretch.first() + (spell.columns().eve() ? 1 : 0);
                    if (first <= stretch.last()) {
                        days.put(spell.columns(), new SpellEnds.Days(first, stretch.last()));
                    }
                }
            }
            further.warnIfNotLeave(row, days.values(), names.find(WorkerColumns.parts(row, workers)) >= 0);
            if (days.values().stream().noneMatch(this::reachesIn)) {
                input.log().skip(row, "outside the roster");
                continue;
            }
            int worker = owners.find(row, workers, reference);
            if (worker >= 0) {
                filter.warnIfInDoubt(row, columns.size() == 1 && columns.get(0).isOneDay());
                weekdays.warnIfContradicted(row, dated.build().toArray());
                take(row, worker, days);
            }
        }
    }

    private boolean reachesIn(SpellEnds.Days days) {
        return days.last() >= 0 && days.first() < input.horizon().days();
    }

    private void take(DataRow row, int worker, Map<SpellColumns, SpellEnds.Days> days) {
        SourceRef rule = row.row().rule(input.sheet().file());
        Map<SpellColumns, Spell> ofRow = new LinkedHashMap<>();
        days.forEach((place, stretch) -> {
            Spell spell = new Spell(worker, stretch.first(), stretch.last(), rule);
            ofRow.put(place, spell);
            if (reachesIn(stretch)) {
                spells.add(spell);
                input.log().take(row.row(), names.name(worker), input.name(spell.first(), spell.last()), null);
            }
        });
        editor.add(row.row(), ofRow);
    }

    /** The dates of rows that are left out still help to show whether the day or the month is first. */
    private List<WrittenSpell> readDays(
            List<DataRow> data, List<DataRow> kept, MonthColumns months, WeekdayColumns weekdays) {
        List<WrittenSpell> places = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (DataRow row : kept) {
            int before = places.size();
            for (SpellColumns spell : columns) {
                if (columns.size() == 1 || !spell.isEmptyIn(row)) {
                    places.add(new WrittenSpell(row, spell, 0, 0));
                    cells.add(months.whole(row, spell.first()));
                    cells.add(spell.end(row) < 0 ? cells.get(cells.size() - 1) : months.whole(row, spell.end(row)));
                }
            }
            if (places.size() == before) {
                input.log().skip(row, "no day");
            }
            if (places.size() > Limits.ROWS) {
                input.refuse(Spell.TOO_MANY);
                return List.of();
            }
        }
        cells.addAll(DayReader.evidence(
                data, kept, columns.get(0).first(), columns.get(0).last()));
        Predicate<int[]> forwards =
                days -> IntStream.range(0, places.size()).allMatch(at -> days[2 * at] <= days[2 * at + 1]);
        Predicate<int[]> fitsWeekdays = days -> columns.size() > 1
                || IntStream.range(0, places.size())
                        .allMatch(at -> !input.isInside(days[2 * at])
                                || weekdays.agree(places.get(at).row(), days[2 * at], days[2 * at + 1]));
        int[] days = new DayReader(input, layout.heading(columns.get(0).first()), cells, forwards, fitsWeekdays).read();
        return days == null
                ? List.of()
                : IntStream.range(0, places.size())
                        .mapToObj(at -> new WrittenSpell(
                                places.get(at).row(), places.get(at).columns(), days[2 * at], days[2 * at + 1]))
                        .toList();
    }

    private boolean runsForwards(WrittenSpell spell) {
        if (spell.end() < spell.first()) {
            input.problems()
                    .error(
                            Code.TABLE,
                            spell.endCell().span(),
                            "this leave ends before it starts: "
                                    + spell.endCell().quoted() + " is before "
                                    + spell.row().cell(spell.columns().first()).quoted());
        }
        return spell.end() >= spell.first();
    }

    private SpellEnds.Days withLength(WrittenSpell spell, SpellEnds.Days days) {
        Cell length = spell.row().cell(spell.columns().length());
        if (spell.columns().end(spell.row()) >= 0
                || spell.row().text(spell.columns().length()).isEmpty()) {
            return days;
        }
        double amount = length.text().matches("(?i)[\\d.,]+ ?(d|days?)?") ? Lengths.amount(length.text()) : -1;
        if (amount <= 0) {
            input.problems()
                    .error(Code.TABLE, length.span(), "expected a number of days, but found " + length.quoted());
            return days;
        }
        return new SpellEnds.Days(days.first(), days.first() + (int) Math.ceil(amount) - 1);
    }
}
