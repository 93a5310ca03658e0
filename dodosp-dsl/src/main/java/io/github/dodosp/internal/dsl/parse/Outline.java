package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Span;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses a spec into statements, and keeps track of its blocks so that one fault gives one error. */
public final class Outline {
    private final Pieces pieces;
    private final Problems problems;
    private final PieceParser parser;
    private final Statements statements;
    private final Entries entries;
    private Piece piece;
    private int lastClosedOn;

    /** What stands between a block's braces. */
    record Body(List<Entry> entries, Span braces) {}

    private Outline(Source source, Problems problems) {
        this.pieces = new Pieces(source, problems);
        this.problems = problems;
        this.parser = new PieceParser(problems);
        this.statements = new Statements(problems);
        this.entries = new Entries(problems);
        this.piece = pieces.next();
    }

    /** The statements in the order of the text. What cannot be read is reported and left out. */
    public static List<Statement> parse(Source source, Problems problems) {
        return new Outline(source, problems).spec();
    }

    private List<Statement> spec() {
        List<Statement> spec = new ArrayList<>();
        while (!atEnd()) {
            Piece head = advance();
            if (head.endsIn(RosterLexer.CLOSE_BRACE)) {
                problems.error(Piece.span(head.end()), "this `}` closes no block");
            }
            if (!head.tokens().isEmpty()) {
                Statement statement = statement(head);
                if (statement != null) {
                    spec.add(statement);
                }
            } else if (head.endsIn(RosterLexer.OPEN_BRACE)) {
                problems.error(
                        Piece.span(head.end()), "expected `requests`, `bounds` or `worker NAME` before this `{`");
                block(head, null);
            }
        }
        return spec;
    }

    private @Nullable Statement statement(Piece head) {
        if (head.tokens().get(0).getLine() == lastClosedOn) {
            problems.error(
                    Piece.span(head.tokens().get(0)),
                    "expected the end of the line after `}`; each statement needs a line of its own");
        }
        UnquotedPaths.mark(head.tokens());
        StatementContext parsed = parser.statement(head);
        // Read after parsing, which mends a misspelt first word.
        Statement.Keyword keyword = Statements.keyword(head.tokens());
        boolean headsBlock = keyword != null && keyword.headsBlock();
        boolean braced = head.endsIn(RosterLexer.OPEN_BRACE);
        if (parsed != null && braced != headsBlock) {
            problems.error(
                    Piece.span(head.end()),
                    braced
                            ? Hints.strayBrace(head)
                            : "expected `{` after "
                                    + Problems.quote(head.excerpt().text()));
        }
        Body body = braced || headsBlock
                ? block(head, headsBlock ? keyword : null)
                : new Body(List.of(), Piece.span(head.end()));
        if (keyword == null) {
            return null;
        }
        Statement statement =
                parsed == null || (braced && !headsBlock) ? null : statements.of(parsed, body, head.excerpt());
        return statement == null ? new Statement.Faulty(keyword, head.excerpt()) : statement;
    }

    /** Reads up to the closing brace, or to the next statement if that is missing. A block of no kind is skipped. */
    private Body block(Piece head, Statement.@Nullable Keyword kind) {
        List<Entry> body = new ArrayList<>();
        while (!atEnd() && !atStatement()) {
            Piece line = advance();
            Entry entry = kind == null || line.tokens().isEmpty() ? null : entry(line, kind);
            if (entry != null) {
                body.add(entry);
            }
            if (line.endsIn(RosterLexer.CLOSE_BRACE)) {
                lastClosedOn = line.end().getLine();
                return new Body(body, Piece.span(head.end(), line.end()));
            }
        }
        if (kind != null && head.endsIn(RosterLexer.OPEN_BRACE) && !problems.hasGivenUp()) {
            Token found =
                    piece.tokens().isEmpty() ? piece.end() : piece.tokens().get(0);
            String where = atEnd() ? "the end of the file" : "line " + found.getLine();
            problems.error(Piece.span(head.end()), "this block is not closed; expected `}` before " + where);
        }
        return new Body(body, Piece.span(head.end()));
    }

    private @Nullable Entry entry(Piece line, Statement.Keyword kind) {
        ParserRuleContext parsed = parser.entry(line, kind);
        return parsed == null ? null : entries.of(parsed, line.excerpt());
    }

    private boolean atStatement() {
        Statement.Keyword keyword = piece.tokens().isEmpty() ? null : Statements.keyword(piece.tokens());
        return piece.endsIn(RosterLexer.OPEN_BRACE)
                || keyword == Statement.Keyword.GROUP
                || (keyword != null && !piece.has(RosterLexer.COLON));
    }

    private boolean atEnd() {
        return problems.hasGivenUp() || (piece.tokens().isEmpty() && piece.endsIn(Token.EOF));
    }

    private Piece advance() {
        Piece taken = piece;
        piece = pieces.next();
        return taken;
    }
}
