package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Span;
import io.github.dodosp.internal.dsl.text.Problems;

/** A place in a table. */
public record Cell(Row row, int column) {

    public String text() {
        return row.cell(column);
    }

    public Span span() {
        return row.span(column);
    }

    /** As a message shows it. */
    public String quoted() {
        return Problems.quote(text());
    }
}
