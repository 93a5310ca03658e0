package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/**
 * The tokens of one statement, block head or entry.
 *
 * @param end the line break, brace or end of the file that follows them
 */
record LogicalLine(List<Token> tokens, Token end) {
    boolean endsIn(int type) {
        return end.getType() == type;
    }

    /** Whether it is written as a key and a value, where messages must not speak of braces. */
    boolean keyed() {
        return end instanceof PlacedToken;
    }

    /** Some of its tokens, from {@code from} to just before {@code to}. */
    LogicalLine part(int from, int to) {
        return new LogicalLine(tokens.subList(from, to), end);
    }

    boolean has(int type) {
        for (Token token : tokens) {
            if (token.getType() == type) {
                return true;
            }
        }
        return false;
    }

    Excerpt excerpt() {
        StringBuilder text = new StringBuilder();
        Token first = tokens.get(0);
        Token last = first;
        for (Token token : tokens) {
            if (token.getLine() != first.getLine()) {
                text.append(text(first, last)).append(' ');
                first = token;
            }
            last = token;
        }
        return new Excerpt(
                span(tokens.get(0), last), text.append(text(first, last)).toString());
    }

    static String text(Token first, Token last) {
        return first.getInputStream().getText(Interval.of(first.getStartIndex(), last.getStopIndex()));
    }

    static Span span(ParserRuleContext phrase) {
        return span(phrase.start, phrase.stop);
    }

    static Span span(Token token) {
        return span(token, token);
    }

    static Span span(Token first, Token last) {
        if (last instanceof PlacedToken placed) {
            Span end = placed.place();
            return new Span(first.getLine(), first.getCharPositionInLine() + 1, end.endLine(), end.endColumn());
        }
        int end = last.getCharPositionInLine() + last.getStopIndex() - last.getStartIndex() + 2;
        return new Span(first.getLine(), first.getCharPositionInLine() + 1, last.getLine(), end);
    }
}
