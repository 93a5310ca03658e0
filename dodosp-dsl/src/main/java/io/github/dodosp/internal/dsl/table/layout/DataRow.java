package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One record of a table: a row of the file, or a column of it where the days run across the page. */
public final class DataRow {
    private final List<Row> rows;

    /** The column of the file, or -1 for a row. */
    private final int column;

    private DataRow(List<Row> rows, int column) {
        this.rows = rows;
        this.column = column;
    }

    public static List<DataRow> down(List<Row> rows) {
        return rows.stream().map(row -> new DataRow(List.of(row), -1)).toList();
    }

    /** The columns of some rows, with the row that names the days as their first field. */
    public static List<DataRow> across(List<Row> rows, int days) {
        List<Row> all = new ArrayList<>(rows);
        all.add(0, all.remove(days));
        return IntStream.range(0, all.stream().mapToInt(Row::width).max().orElse(0))
                .mapToObj(column -> new DataRow(all, column))
                .filter(each -> each.filled(1) > 0)
                .toList();
    }

    public int width() {
        return column < 0 ? rows.get(0).width() : rows.size();
    }

    /** Empty for a field of -1, and past the end. */
    public String text(int field) {
        return column < 0
                ? rows.get(0).cell(field)
                : field < 0 || field >= width() ? "" : rows.get(field).cell(column);
    }

    public Cell cell(int field) {
        return column < 0 ? new Cell(rows.get(0), field) : new Cell(rows.get(Math.min(field, width() - 1)), column);
    }

    /** The row of the file in which it starts. */
    public Row row() {
        return rows.get(0);
    }

    /** The number of fields that hold anything, counted up to {@code most}. */
    public int filled(int most) {
        int filled = 0;
        for (int field = 0; field < width() && filled < most; field++) {
            filled += text(field).isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
