package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Cuts a spec at its line breaks and braces. Only one logical line's tokens are held at a time. */
public final class LogicalLines {
    /** Room for the longest list of workers, at several words a name. */
    static final int MAX_TOKENS = 10 * Limits.NAMED_WORKERS;

    static final String TOO_LONG = "this line is too long to read; the limits are " + Limits.show(Limits.NAMED_WORKERS)
            + " workers by name and " + Limits.show(MAX_TOKENS) + " words and signs a line";

    private final RosterLexer lexer;
    private final Problems problems;
    private Token next;

    LogicalLines(SourceText source, Problems problems) {
        this.lexer = new RosterLexer(CharStreams.fromString(source.text()));
        this.problems = problems;
        this.next = visible();
    }

    /** The next logical line. A line goes on after a comma, and up to an opening brace. */
    LogicalLine next() {
        List<Token> tokens = new ArrayList<>();
        while (true) {
            Token token = take();
            int type = token.getType();
            if (type == RosterLexer.NEWLINE) {
                while (next.getType() == RosterLexer.NEWLINE) {
                    take();
                }
                if (!goesOn(tokens)) {
                    return new LogicalLine(tokens, token);
                }
            } else if (type == RosterLexer.OPEN_BRACE || type == RosterLexer.CLOSE_BRACE || type == Token.EOF) {
                return new LogicalLine(tokens, token);
            } else if (tokens.size() < MAX_TOKENS) {
                tokens.add(token);
            } else {
                problems.giveUp(LogicalLine.span(tokens.get(0)), TOO_LONG);
                return new LogicalLine(List.of(), token);
            }
        }
    }

    private boolean goesOn(List<Token> tokens) {
        if (next.getType() == RosterLexer.CLOSE_BRACE || next.getType() == Token.EOF || tokens.isEmpty()) {
            return false;
        }
        return next.getType() == RosterLexer.OPEN_BRACE
                || tokens.get(tokens.size() - 1).getType() == RosterLexer.COMMA;
    }

    private Token take() {
        Token token = next;
        next = visible();
        return token;
    }

    private Token visible() {
        Token token = lexer.nextToken();
        return token.getChannel() == Token.HIDDEN_CHANNEL ? lexer.nextToken() : token;
    }

    /** The comments, which the lexer keeps on its hidden channel. */
    public static List<Excerpt> comments(SourceText source) {
        RosterLexer lexer = new RosterLexer(CharStreams.fromString(source.text()));
        List<Excerpt> comments = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getChannel() == Token.HIDDEN_CHANNEL) {
                comments.add(new Excerpt(LogicalLine.span(token), token.getText()));
            }
        }
        return comments;
    }
}
