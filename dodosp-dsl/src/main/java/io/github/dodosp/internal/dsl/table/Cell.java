package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place in a table.
 *
 * @param reading what stands in for its text, or null
 */
public record Cell(Row row, int column, @Nullable String reading) {

    public Cell(Row row, int column) {
        this(row, column, null);
    }

    public String text() {
        return reading == null ? row.cell(column) : reading;
    }

    /** This place, with a text that other cells have added to. */
    public Cell readAs(String text) {
        return new Cell(row, column, text);
    }

    public Span span() {
        return row.span(column);
    }

    /** As a message shows it. */
    public String quoted() {
        return Problems.quote(text());
    }
}
