package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.source.Span;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/** A token of a line that was put together from fragments, with the place in the file that it came from. */
final class PlacedToken extends CommonToken {
    private static final long serialVersionUID = 1;

    private final int endLine;
    private final int endColumn;

    PlacedToken(int type, int start, int stop, Span place) {
        super(EMPTY_SOURCE, type, DEFAULT_CHANNEL, start, stop);
        setLine(place.line());
        setCharPositionInLine(place.column() - 1);
        endLine = place.endLine();
        endColumn = place.endColumn();
    }

    /** The text is known only once the line is whole. Its tokens, of which there can be a million, share one pair. */
    void setSource(Pair<TokenSource, CharStream> joined) {
        source = joined;
    }

    Span place() {
        return new Span(getLine(), getCharPositionInLine() + 1, endLine, endColumn);
    }
}
