package io.github.dodosp.internal.lsp.text;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Compares ranges. Both ends count as inside, since a cursor just after a word is on that word. */
public final class Ranges {

    private Ranges() {}

    public static boolean contains(Range range, Position position) {
        return !isBefore(position, range.getStart()) && !isBefore(range.getEnd(), position);
    }

    public static boolean contains(Range outer, Range inner) {
        return contains(outer, inner.getStart()) && contains(outer, inner.getEnd());
    }

    public static boolean shareALine(Range one, Range other) {
        return one.getStart().getLine() <= other.getEnd().getLine()
                && other.getStart().getLine() <= one.getEnd().getLine();
    }

    private static boolean isBefore(Position one, Position other) {
        return one.getLine() == other.getLine()
                ? one.getCharacter() < other.getCharacter()
                : one.getLine() < other.getLine();
    }
}
