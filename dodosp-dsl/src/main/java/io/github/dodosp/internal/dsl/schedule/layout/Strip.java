package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row or a column of a sheet, so that days across and days down are read alike. Its cells have positions from 0. */
public final class Strip {
    private static final int ROW = -1;

    private final List<Row> rows;
    private final int column;

    private Strip(List<Row> rows, int column) {
        this.rows = rows;
        this.column = column;
    }

    static Strip of(Row row) {
        return new Strip(List.of(row), ROW);
    }

    static Strip column(List<Row> rows, int column) {
        return new Strip(rows, column);
    }

    public boolean isColumn() {
        return column != ROW;
    }

    public int width() {
        return isColumn() ? rows.size() : rows.get(0).width();
    }

    /** It is empty outside the strip. */
    public String cell(int at) {
        return at < 0 || at >= width() ? "" : row(at).cell(column(at));
    }

    /** The sheet's row that has this position, or else the nearest. */
    public Row row(int at) {
        return rows.get(isColumn() ? Math.max(0, Math.min(at, rows.size() - 1)) : 0);
    }

    /** The sheet's column that has this position. */
    public int column(int at) {
        return isColumn() ? column : Math.max(0, at);
    }

    public Cell place(int at) {
        return new Cell(row(at), column(at));
    }

    public Span span(int at) {
        return place(at).span();
    }

    /** Whether nothing lies between it and an earlier one, not even an empty row. */
    public boolean adjoins(Strip earlier) {
        return isColumn()
                ? column == earlier.column + 1
                : row(0).line() == earlier.row(0).span().endLine() + 1;
    }

    /** Its cells that hold anything. */
    public List<String> texts() {
        return IntStream.range(0, width())
                .mapToObj(this::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** What a certificate cites for it. A column is cited at its label. */
    public SourceRef rule(String file, int label) {
        if (!isColumn()) {
            return row(0).rule(file);
        }
        String text = IntStream.range(label, width()).mapToObj(this::cell).collect(Collectors.joining(","));
        return new SourceRef(file, span(label).line(), span(label).column(), CellWords.onOneLine(text));
    }

    /** What a message calls it. */
    public String noun() {
        return isColumn() ? "column" : "row";
    }

    /** What a message calls the strips that cross it. */
    public String crossNoun() {
        return isColumn() ? "row" : "column";
    }
}
