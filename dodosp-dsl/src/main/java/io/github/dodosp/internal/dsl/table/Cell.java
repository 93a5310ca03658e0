package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Span;
import io.github.dodosp.internal.dsl.text.Problems;

/** A place in a table. */
record Cell(Row row, int column) {

    String text() {
        return row.cell(column);
    }

    Span span() {
        return row.span(column);
    }

    /** As a message shows it. */
    String quoted() {
        return Problems.quote(text());
    }
}
