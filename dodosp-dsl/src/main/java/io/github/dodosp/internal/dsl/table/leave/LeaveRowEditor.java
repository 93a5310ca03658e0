package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.DateStyle;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Edit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Takes days out of the spells in a list of leave, which leaves a row for each stretch between them. */
final class LeaveRowEditor {
    private record RowSpells(Row row, List<SpellColumns> columns, List<Spell> spells) {}

    private final TableInput input;
    private final List<RowSpells> rows = new ArrayList<>();
    private List<Integer> times = List.of();

    LeaveRowEditor(TableInput input) {
        this.input = input;
    }

    /** The columns of times, which would change the meaning of the whole days that are written. */
    void emptying(List<Integer> timeColumns) {
        times = timeColumns;
    }

    void add(Row row, Map<SpellColumns, Spell> spells) {
        rows.add(new RowSpells(row, List.copyOf(spells.keySet()), List.copyOf(spells.values())));
    }

    List<Edit> without(Map<Integer, BitSet> freed) {
        List<Edit> edits = new ArrayList<>();
        DateStyle style = new DateStyle(showsOrder(Map.of()) && !showsOrder(freed) ? List.of() : samples());
        for (RowSpells row : rows) {
            BitSet days = freed.get(row.spells().get(0).worker());
            if (days != null && row.spells().stream().anyMatch(spell -> spell.hasAnyOf(days))) {
                edits.add(input.sheet().replace(row.row(), rewritten(row, days, style)));
            }
        }
        return edits;
    }

    private List<String> rewritten(RowSpells row, BitSet freed, DateStyle style) {
        List<List<SpellEnds.Days>> stretches =
                row.spells().stream().map(spell -> stretches(spell, freed)).toList();
        List<String> texts = new ArrayList<>();
        int count = stretches.stream().mapToInt(List::size).max().orElse(0);
        for (int copy = 0; copy < count; copy++) {
            Map<Integer, String> cells = new HashMap<>();
            for (int index = 0; index < stretches.size(); index++) {
                SpellColumns columns = row.columns().get(index);
                Spell spell = row.spells().get(index);
                if (copy >= stretches.get(index).size()) {
                    columns.columns().forEach(column -> cells.put(column, ""));
                } else if (spell.hasAnyOf(freed)) {
                    write(stretches.get(index).get(copy), columns, naming(row.row(), columns, spell, style), cells);
                }
            }
            texts.add(row.row().with(cells, input.sheet().table().separator()));
        }
        return texts;
    }

    private void write(
            SpellEnds.Days days, SpellColumns columns, IntFunction<String> name, Map<Integer, String> cells) {
        cells.put(columns.first(), name.apply(days.first() - (columns.eve() ? 1 : 0)));
        cells.put(columns.last(), name.apply(days.last()));
        cells.put(columns.back(), name.apply(days.last() + 1));
        cells.put(columns.length(), Integer.toString(days.last() - days.first() + 1));
        cells.remove(-1);
        times.forEach(column -> cells.put(column, ""));
    }

    /** Days are written as the row writes them: by the roster's numbers, as days of the month, or as dates. */
    private IntFunction<String> naming(Row row, SpellColumns columns, Spell spell, DateStyle style) {
        Horizon horizon = input.horizon();
        int number = DayCells.number(row.cell(columns.first()));
        if (horizon.start() == null || number == spell.first() + 1) {
            return day -> Integer.toString(day + 1);
        }
        return number == horizon.date(spell.first()).orElseThrow().getDayOfMonth()
                ? day -> Integer.toString(horizon.date(day).orElseThrow().getDayOfMonth())
                : day -> style.write(horizon.date(day).orElseThrow(), start(row, columns, spell));
    }

    /** Whether a spell still starts or ends after the 12th of a month, which tells the reader where a date has its day. */
    private boolean showsOrder(Map<Integer, BitSet> freed) {
        return rows.stream()
                .flatMap(row -> row.spells().stream())
                .flatMap(spell -> stretches(spell, freed.getOrDefault(spell.worker(), new BitSet())).stream())
                .flatMap(days -> Stream.of(days.first(), days.last()))
                .flatMap(day -> input.horizon().date(day).stream())
                .anyMatch(date -> date.getDayOfMonth() > 12);
    }

    /** The cell that starts a spell. The roster must have dates. */
    private DateStyle.Sample start(Row row, SpellColumns columns, Spell spell) {
        return sample(row, columns.first(), spell.first() - (columns.eve() ? 1 : 0));
    }

    private DateStyle.Sample sample(Row row, int column, int day) {
        return new DateStyle.Sample(row.cell(column), input.horizon().date(day).orElseThrow());
    }

    private List<DateStyle.Sample> samples() {
        List<DateStyle.Sample> samples = new ArrayList<>();
        for (RowSpells row : input.horizon().start() == null ? List.<RowSpells>of() : rows) {
            for (int index = 0; index < row.spells().size(); index++) {
                SpellColumns columns = row.columns().get(index);
                Spell spell = row.spells().get(index);
                samples.add(start(row.row(), columns, spell));
                if (columns.last() >= 0) {
                    samples.add(sample(row.row(), columns.last(), spell.last()));
                }
            }
        }
        return samples;
    }

    private static List<SpellEnds.Days> stretches(Spell spell, BitSet freed) {
        List<SpellEnds.Days> stretches = new ArrayList<>();
        for (int first = spell.first(); first <= spell.last(); ) {
            int gap = freed.nextSetBit(Math.max(0, first));
            int end = gap < 0 ? spell.last() + 1 : Math.min(gap, spell.last() + 1);
            if (first < end) {
                stretches.add(new SpellEnds.Days(first, end - 1));
            }
            first = end + 1;
        }
        return stretches;
    }
}
