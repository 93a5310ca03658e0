package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.table.requests.RequestTable;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Edit;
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
    static List<Edit> of(Tables tables, List<Change> changes) {
        List<Edit> edits = new ArrayList<>();
        for (RequestTable table : tables.requests()) {
            Map<Integer, Range> wanted = new HashMap<>();
            for (Change change : changes) {
                if (change instanceof Change.WiderRequest request
                        && request.from().equals(table.byDay().get(request.day()))) {
                    wanted.put(request.day(), request.to());
                }
            }
            edits.addAll(wanted.isEmpty() ? List.of() : table.widen(wanted));
        }
        Map<Integer, BitSet> freed = new HashMap<>();
        for (Change change : changes) {
            if (change instanceof Change.FreeDay day) {
                freed.computeIfAbsent(day.worker(), first -> new BitSet()).set(day.day());
            }
        }
        tables.leave().forEach(table -> edits.addAll(table.without(freed)));
        return edits.stream()
                .distinct()
                .sorted(Comparator.comparing(Edit::file).thenComparingInt(Edit::line))
                .toList();
    }
}
