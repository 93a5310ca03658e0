package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/** Puts fragments together as the line that a {@code .roster} file would have. */
final class LineAssembler {
    private final RosterLexer lexer;
    private final StringBuilder line = new StringBuilder();
    private final List<Token> tokens = new ArrayList<>();
    private int length;

    LineAssembler(RosterLexer lexer) {
        this.lexer = lexer;
    }

    /** Adds a stretch of a fragment as words of the language, in which no sign starts a comment or a block. */
    void words(String text, int from, int to, Fragment.Ruler ruler) {
        String words = text.substring(from, to).replace('\n', ' ');
        lexer.setInputStream(
                CharStreams.fromString(words.replace('#', '_').replace('{', '_').replace('}', '_')));
        int index = 0;
        int passed = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF && !isTooLong(); token = lexer.nextToken()) {
            int start = words.offsetByCodePoints(index, token.getStartIndex() - passed);
            passed = token.getStopIndex() + 1;
            index = words.offsetByCodePoints(start, passed - token.getStartIndex());
            tokens.add(new PlacedToken(
                    token.getType(),
                    length + token.getStartIndex(),
                    length + token.getStopIndex(),
                    ruler.place(from + start, from + index)));
        }
        append(words);
    }

    void words(Fragment fragment) {
        words(fragment.text(), 0, fragment.text().length(), fragment.ruler());
    }

    /** Adds text that is one name, whatever is in it. */
    void quoted(String text, Span place) {
        String oneLine = text.strip().replace('\n', ' ');
        sign(RosterLexer.QUOTED, '"' + oneLine.replace("\\", "\\\\").replace("\"", "\\\"") + '"', place);
    }

    void sign(int type, String text, Span place) {
        int start = length;
        append(text);
        tokens.add(new PlacedToken(type, start, length - 1, place));
    }

    void space() {
        append(" ");
    }

    boolean isTooLong() {
        return tokens.size() > LogicalLines.MAX_TOKENS;
    }

    /** @param whole its end is where a line that ends too soon is at fault */
    LogicalLine logicalLine(Span whole) {
        Pair<TokenSource, CharStream> joined = new Pair<>(null, CharStreams.fromString(line.toString()));
        for (Token token : tokens) {
            ((PlacedToken) token).setSource(joined);
        }
        Span place = new Span(whole.endLine(), whole.endColumn(), whole.endLine(), whole.endColumn());
        PlacedToken end = new PlacedToken(Token.EOF, length, length - 1, place);
        end.setSource(joined);
        return new LogicalLine(tokens, end);
    }

    private void append(String text) {
        line.append(text);
        length += text.codePointCount(0, text.length());
    }
}
