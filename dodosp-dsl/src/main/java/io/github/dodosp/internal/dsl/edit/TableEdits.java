package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.table.CellEdits;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the changes that fall on rows of tables. */
final class TableEdits {

    private TableEdits() {}

    /** In the order of the files and their lines. */
    static List<Edit> of(Tables tables, List<Change> changes) {
        List<Edit> edits = new ArrayList<>();
        CellEdits cells = new CellEdits();
        for (Tables.RequestsRead read : tables.requests()) {
            Map<Integer, Range> wanted = new HashMap<>();
            for (Change change : changes) {
                if (change instanceof Change.WiderRequest request
                        && isFor(read, request)
                        && request.from().equals(read.table().byDay().get(request.day()))) {
                    wanted.put(request.day(), request.to());
                }
            }
            read.table().widen(wanted, cells);
        }
        edits.addAll(cells.edits());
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

    private static boolean isFor(Tables.RequestsRead read, Change.WiderRequest request) {
        Name group = read.group();
        return read.kind().name().equals(request.kind().name())
                && Spelling.key(group == null ? "" : group.text())
                        .equals(Spelling.key(Objects.requireNonNullElse(request.group(), "")));
    }
}
