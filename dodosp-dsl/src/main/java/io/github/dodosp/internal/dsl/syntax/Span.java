package io.github.dodosp.internal.dsl.syntax;

/** A stretch of a file. Lines and columns count from 1, columns in code points, and the end is not included. */
public record Span(int line, int column, int endLine, int endColumn) {

    /** From the start of this stretch to the end of a later one. */
    public Span through(Span last) {
        return new Span(line, column, last.endLine, last.endColumn);
    }
}
