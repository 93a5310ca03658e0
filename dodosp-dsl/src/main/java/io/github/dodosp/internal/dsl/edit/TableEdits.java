package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.table.LeaveTable;
import io.github.dodosp.internal.model.Edit;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the changes that fall on rows of tables. */
final class TableEdits {

    private TableEdits() {}

    /** In the order of the files and their lines. */
    static List<Edit> of(Tables tables, SpecIndex spec, List<Change> changes) {
        List<Edit> edits = new ArrayList<>();
        Map<Integer, BitSet> freed = new HashMap<>();
        for (Change change : changes) {
            if (change instanceof Change.FreeDay day) {
                freed.computeIfAbsent(day.worker(), first -> new BitSet()).set(day.day());
            } else if (change instanceof Change.WiderRequest request) {
                tables.requests().stream()
                        .filter(table -> request.from().equals(table.byDay().get(request.day())))
                        .findFirst()
                        .ifPresent(table -> edits.addAll(table.widen(request.day(), request.to())));
            }
        }
        for (LeaveTable table : tables.leave()) {
            for (LeaveTable.Spell spell : table.spells()) {
                BitSet days = freed.getOrDefault(spec.worker(spell.worker()), new BitSet());
                if (!days.get(Math.max(0, spell.first()), spell.last() + 1).isEmpty()) {
                    edits.add(table.without(spell, days));
                }
            }
        }
        return edits.stream()
                .distinct()
                .sorted(Comparator.comparing(Edit::file).thenComparingInt(Edit::line))
                .toList();
    }
}
