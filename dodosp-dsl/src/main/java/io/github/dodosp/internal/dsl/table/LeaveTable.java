package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.model.Edit;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The spells of leave in a table that reach into a horizon. Other rows are not held to anything but their dates. */
public final class LeaveTable {

    /** One row. Its days count from the horizon's first, and may reach outside. */
    public record Spell(Name worker, int first, int last, Rule rule, Row row) {}

    private final Sheet sheet;
    private final Horizon horizon;
    private final @Nullable LeaveColumns columns;
    private final List<Spell> spells = new ArrayList<>();

    /** Faults are reported, and their rows left out. */
    public LeaveTable(Sheet sheet, Horizon horizon, Predicate<String> isWorker) {
        this.sheet = sheet;
        this.horizon = horizon;
        columns = LeaveColumns.find(sheet, cell -> !cell.isEmpty() && isWorker.test(unmarked(cell, isWorker)));
        if (columns != null) {
            read(columns, isWorker);
        }
    }

    /** A name without the apostrophe that keeps a spreadsheet from taking it for a formula or a number. */
    static String unmarked(String cell, Predicate<String> isWorker) {
        return cell.startsWith("'") && (isWorker.test(cell.substring(1)) || !isWorker.test(cell))
                ? cell.substring(1)
                : cell;
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<Spell> spells() {
        return Collections.unmodifiableList(spells);
    }

    /** Whether it lacks even a header, or has rows of which none is for a day of the horizon. */
    public boolean isBeside() {
        return (columns != null || sheet.table().rows().stream().allMatch(row -> row.filled(2) < 2))
                && spells.isEmpty()
                && sheet.problems().errors() == 0;
    }

    /** The edit that takes days out of a spell, which leaves a row for each stretch between them. */
    public Edit without(Spell spell, BitSet freed) {
        LeaveColumns at = Objects.requireNonNull(columns);
        int firstColumn = at.layout().dayColumn();
        int number = DayCells.number(spell.row().cell(firstColumn));
        IntFunction<String> name = day -> horizon.start() == null || number == spell.first() + 1
                ? Integer.toString(day + 1)
                : horizon.date(day).orElseThrow().toString();
        List<String> rows = new ArrayList<>();
        for (int first = spell.first(); first <= spell.last(); ) {
            int gap = freed.nextSetBit(Math.max(0, first));
            int end = gap < 0 ? spell.last() + 1 : Math.min(gap, spell.last() + 1);
            if (first < end) {
                rows.add(spell.row()
                        .with(
                                Map.of(firstColumn, name.apply(first), at.last(), name.apply(end - 1)),
                                sheet.table().separator()));
            }
            first = end + 1;
        }
        return sheet.replace(spell.row(), rows);
    }

    private void read(LeaveColumns at, Predicate<String> isWorker) {
        List<Cell> cells = new ArrayList<>();
        for (Row row : at.layout().data()) {
            cells.add(new Cell(row, at.layout().dayColumn()));
            cells.add(row.cell(at.last()).isEmpty() ? cells.get(cells.size() - 1) : new Cell(row, at.last()));
        }
        int[] days = DayCells.read(cells, horizon, LeaveTable::runsForwards, sheet.problems());
        for (int index = 0;
                days != null && index < days.length && !sheet.problems().hasGivenUp();
                index += 2) {
            Row row = cells.get(index).row();
            if (days[index + 1] < days[index]) {
                sheet.problems()
                        .error(
                                cells.get(index + 1).span(),
                                "this leave ends before it starts: "
                                        + cells.get(index + 1).quoted() + " is before "
                                        + cells.get(index).quoted());
            } else if (days[index + 1] >= 0 && days[index] < horizon.days()) {
                Name worker = new Name(unmarked(row.cell(at.worker()), isWorker), row.span(at.worker()));
                spells.add(new Spell(worker, days[index], days[index + 1], row.rule(sheet.file()), row));
            }
        }
    }

    private static boolean runsForwards(int[] days) {
        return IntStream.range(0, days.length / 2).allMatch(spell -> days[2 * spell] <= days[2 * spell + 1]);
    }
}
