package io.github.dodosp.internal.dsl.format;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A token or a comment, with the white space before it. The tokens that one name has on a line are a single lexeme.
 *
 * @param type the lexer's, or {@link #NAME}
 * @param breaks the line ends between it and the lexeme before
 * @param gap the white space before it on its line
 */
record Lexeme(int type, String text, int breaks, String gap) {
    /** A name, a path or a heading, whatever words and signs it is made of. */
    static final int NAME = Token.INVALID_TYPE;

    /** Takes the places of the text's names, in any order. */
    static List<Lexeme> all(SourceText source, List<Span> names) {
        Deque<Span> ahead = names.stream()
                .sorted(Comparator.comparingInt(Span::line).thenComparingInt(Span::column))
                .collect(Collectors.toCollection(ArrayDeque::new));
        CharStream text = CharStreams.fromString(source.text());
        RosterLexer lexer = new RosterLexer(text);
        List<Lexeme> lexemes = new ArrayList<>();
        int breaks = 0;
        int end = 0;
        Token token = lexer.nextToken();
        while (token.getType() != Token.EOF) {
            Token first = token;
            Token last = token;
            while (!ahead.isEmpty() && !isBefore(first, ahead.getFirst().end())) {
                ahead.removeFirst();
            }
            Span name =
                    ahead.isEmpty() || isBefore(first, ahead.getFirst()) || endsCode(first) ? null : ahead.getFirst();
            token = lexer.nextToken();
            while (name != null && !endsCode(token) && isBefore(token, name.end())) {
                last = token;
                token = lexer.nextToken();
            }
            if (first.getType() == RosterLexer.NEWLINE) {
                breaks++;
            } else {
                lexemes.add(new Lexeme(
                        name == null ? first.getType() : NAME,
                        text.getText(Interval.of(first.getStartIndex(), last.getStopIndex())),
                        breaks,
                        text.getText(Interval.of(end, first.getStartIndex() - 1))));
                breaks = 0;
            }
            end = last.getStopIndex() + 1;
        }
        return lexemes;
    }

    private static boolean isBefore(Token token, Span place) {
        return token.getLine() == place.line()
                ? token.getCharPositionInLine() + 1 < place.column()
                : token.getLine() < place.line();
    }

    private static boolean endsCode(Token token) {
        return token.getType() == RosterLexer.NEWLINE
                || token.getType() == RosterLexer.COMMENT
                || token.getType() == Token.EOF;
    }

    boolean is(int other) {
        return type == other;
    }
}
