package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Walks the tokens of a line whose words are not fixed by the grammar, and reports the first that does not fit. */
final class TokenCursor {
    /** Unwinds the reading of a line once its fault has been reported. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    final LogicalLine line;
    final Problems problems;
    private int index;

    TokenCursor(LogicalLine line, int index, Problems problems) {
        this.line = line;
        this.index = index;
        this.problems = problems;
    }

    /** A token's text without its quotes. */
    static String text(Token token) {
        String text = token.getText();
        return token.getType() == RosterLexer.QUOTED ? unquoted(text) : text;
    }

    static String unquoted(String text) {
        return text.substring(1, text.length() - 1).replaceAll("\\\\(.)", "$1").replace('\u00A0', ' ');
    }

    int index() {
        return index;
    }

    void seek(int other) {
        index = other;
    }

    boolean atEnd() {
        return index >= line.tokens().size();
    }

    Token peek() {
        return atEnd() ? line.end() : line.tokens().get(index);
    }

    Token take() {
        Token token = peek();
        index++;
        return token;
    }

    boolean at(int type) {
        return !atEnd() && peek().getType() == type;
    }

    boolean at(String word) {
        return !atEnd() && peek().getText().equalsIgnoreCase(word);
    }

    /** Takes the next token if it is of this type. */
    boolean skip(int type) {
        boolean found = at(type);
        index += found ? 1 : 0;
        return found;
    }

    boolean skip(String word) {
        boolean found = at(word);
        index += found ? 1 : 0;
        return found;
    }

    /** The tokens from an earlier place up to here, as they are written. */
    String since(int start) {
        return line.part(start, index).excerpt().text();
    }

    /** Some of the line's tokens as one name. */
    Name name(int from, int to) {
        List<Token> tokens = line.tokens();
        return new Name(
                to == from + 1
                        ? text(tokens.get(from))
                        : line.part(from, to).excerpt().text(),
                LogicalLine.span(tokens.get(from), tokens.get(to - 1)));
    }

    Name takeName(int length) {
        index += length;
        return name(index - length, index);
    }

    Span spanSince(int start) {
        return LogicalLine.span(line.tokens().get(start), line.tokens().get(index - 1));
    }

    void requireEnd(String... others) {
        if (!atEnd()) {
            List<String> choices =
                    new ArrayList<>(Arrays.stream(others).map(Problems::quote).toList());
            choices.add("the end of the line");
            throw expected(UnexpectedToken.either(choices), List.of(others));
        }
    }

    /** Reports that the next token is none of these words, with the one that may have been meant. */
    Abandoned expected(String what, List<String> words) {
        problems.expect(LogicalLine.span(peek()), words);
        String meant = meant(words);
        return meant != null
                ? misspelt(meant)
                : fail(
                        LogicalLine.span(peek()),
                        at(RosterLexer.UNCLOSED_QUOTE)
                                ? "this quote is not closed; expected `\"` before the end of the line"
                                : "expected " + what + ", but found "
                                        + (atEnd() ? "the end of the line" : Problems.quote(peek().getText())));
    }

    @Nullable
    String meant(List<String> words) {
        boolean word = at(RosterLexer.WORD)
                || at(RosterLexer.QUOTED)
                || at(RosterLexer.WEEK)
                || at(RosterLexer.WEEKEND)
                || at(RosterLexer.WEEKDAYS)
                || at(RosterLexer.DAY)
                || at(RosterLexer.DAYS);
        return word
                        && !text(peek()).isEmpty()
                        && Character.isLetter(text(peek()).codePointAt(0))
                ? UnexpectedToken.meant(text(peek()), words)
                : null;
    }

    Abandoned misspelt(String meant) {
        Span at = LogicalLine.span(peek());
        return fail(
                Code.MISSPELT,
                at,
                Problems.quote(peek().getText()) + " does not fit here; did you mean " + Problems.quote(meant) + "?",
                Names.written(meant));
    }

    Abandoned fail(Span at, String message) {
        return fail(Code.SYNTAX, at, message, null);
    }

    Abandoned fail(Code code, Span at, String message, @Nullable String replacement) {
        problems.error(code, at, message, Problems.fix(at, replacement));
        return new Abandoned();
    }
}
