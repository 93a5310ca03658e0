package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.source.Edit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** New texts for cells of tables. Several statements may read one table, and each of its rows still gets one edit. */
public final class CellEdits {
    private record RowEdit(TableFile sheet, Row row, Map<Integer, String> cells) {}

    private final Map<Map.Entry<String, Integer>, RowEdit> rows = new LinkedHashMap<>();

    public void put(TableFile sheet, Cell cell, String text) {
        rows.computeIfAbsent(
                        Map.entry(sheet.file(), cell.row().line()),
                        first -> new RowEdit(sheet, cell.row(), new HashMap<>()))
                .cells()
                .put(cell.column(), text);
    }

    public List<Edit> edits() {
        return rows.values().stream()
                .map(each -> each.sheet()
                        .replace(
                                each.row(),
                                List.of(each.row()
                                        .with(each.cells(), each.sheet().table().separator()))))
                .toList();
    }
}
