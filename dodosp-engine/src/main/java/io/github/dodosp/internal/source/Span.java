package io.github.dodosp.internal.source;

import org.jspecify.annotations.Nullable;

/** A stretch of a file. Lines and columns count from 1, columns in code points, and the end is not included. */
public record Span(int line, int column, int endLine, int endColumn) {

    /** From the start of this stretch to the end of a later one. */
    public Span through(Span last) {
        return new Span(line, column, last.endLine, last.endColumn);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span span
                && line == span.line
                && column == span.column
                && endLine == span.endLine
                && endColumn == span.endColumn;
    }

    @Override
    public int hashCode() {
        return 31 * line + column;
    }

    /** The empty stretch where it begins. */
    public Span start() {
        return new Span(line, column, line, column);
    }

    /** The empty stretch where it ends. */
    public Span end() {
        return new Span(endLine, endColumn, endLine, endColumn);
    }
}
