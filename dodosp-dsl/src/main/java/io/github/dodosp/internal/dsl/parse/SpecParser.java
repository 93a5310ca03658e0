package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses a spec into statements, and keeps track of its blocks so that one fault gives one error. */
public final class SpecParser {
    private final LogicalLines logicalLines;
    private final Problems problems;
    private final LineParser parser;
    private final Statements statements;
    private final Entries entries;
    private final Vocabulary vocabulary;
    private LogicalLine logicalLine;
    private int lastClosedOn;

    /** What stands between a block's braces. */
    record Body(List<Entry> entries, Span braces) {}

    private SpecParser(SourceText source, Problems problems) {
        this.logicalLines = new LogicalLines(source, problems);
        this.problems = problems;
        this.vocabulary = Vocabulary.of(source);
        this.parser = new LineParser(vocabulary, problems);
        this.statements = new Statements(problems);

        this.entries = new Entries(parser, vocabulary, problems);
        this.logicalLine = logicalLines.next();
    }

    /** The statements in the order of the text. What cannot be read is reported and left out. */
    public static List<Statement> parse(SourceText source, Problems problems) {
        return new SpecParser(source, problems).spec();
    }

    private List<Statement> spec() {
        List<Statement> spec = new ArrayList<>();
        while (!atEnd()) {
            LogicalLine head = advance();
            if (head.endsIn(RosterLexer.CLOSE_BRACE)) {
                problems.error(Code.SYNTAX, LogicalLine.span(head.end()), "this `}` closes no block");
            }
            if (!head.tokens().isEmpty()) {
                Statement statement = statement(head);
                if (statement != null) {
                    spec.add(statement);
                }
            } else if (head.endsIn(RosterLexer.OPEN_BRACE)) {
                problems.error(
                        Code.SYNTAX,
                        LogicalLine.span(head.end()),
                        "expected `shifts`, `requests`, `bounds` or `worker NAME` before this `{`");
                block(head, null);
            }
        }
        return spec;
    }

    private @Nullable Statement statement(LogicalLine head) {
        if (head.tokens().get(0).getLine() == lastClosedOn) {
            problems.error(
                    Code.SYNTAX,
                    LogicalLine.span(head.tokens().get(0)),
                    "expected the end of the line after `}`; each statement needs a line of its own");
        }
        StatementLine line = StatementLine.of(head, vocabulary, problems);
        StatementContext parsed = line == null ? null : parser.statement(UnquotedPaths.marked(line.rest()));
        // Read after parsing, which mends a misspelt first word.
        Statement.Keyword keyword = Statements.keyword(head.tokens());
        boolean headsBlock = keyword != null && keyword.headsBlock();
        boolean braced = head.endsIn(RosterLexer.OPEN_BRACE);
        if (parsed != null && braced != headsBlock) {
            problems.error(
                    Code.SYNTAX,
                    LogicalLine.span(head.end()),
                    braced
                            ? Hints.strayBrace(head)
                            : "expected `{` after "
                                    + Problems.quote(head.excerpt().text()),
                    Problems.fix(LogicalLine.span(head.tokens().get(0)), Hints.meansWorker(head) ? "worker" : null));
        }
        Body body = braced || headsBlock
                ? block(head, headsBlock ? keyword : null)
                : new Body(List.of(), LogicalLine.span(head.end()));
        if (keyword == null) {
            return null;
        }
        Statement statement = line == null || parsed == null || (braced && !headsBlock)
                ? null
                : statements.of(line, parsed, body, head.excerpt());
        return statement == null ? new Statement.Faulty(keyword, head.excerpt()) : statement;
    }

    /** Reads up to the closing brace, or to the next statement if that is missing. A block of no kind is skipped. */
    private Body block(LogicalLine head, Statement.@Nullable Keyword kind) {
        List<Entry> body = new ArrayList<>();
        while (!atEnd() && !atStatement()) {
            LogicalLine line = advance();
            Entry entry = kind == null || line.tokens().isEmpty() ? null : entries.of(line, kind, line.excerpt());
            if (entry != null) {
                body.add(entry);
            }
            if (line.endsIn(RosterLexer.CLOSE_BRACE)) {
                lastClosedOn = line.end().getLine();
                return new Body(body, LogicalLine.span(head.end(), line.end()));
            }
        }
        if (kind != null && head.endsIn(RosterLexer.OPEN_BRACE) && !problems.hasGivenUp()) {
            Token found = logicalLine.tokens().isEmpty()
                    ? logicalLine.end()
                    : logicalLine.tokens().get(0);
            String where = atEnd() ? "the end of the file" : "line " + found.getLine();
            problems.error(
                    Code.SYNTAX,
                    LogicalLine.span(head.end()),
                    "this block is not closed; expected `}` before " + where);
        }
        return new Body(body, LogicalLine.span(head.end()));
    }

    private boolean atStatement() {
        Statement.Keyword keyword = logicalLine.tokens().isEmpty() ? null : Statements.keyword(logicalLine.tokens());
        return logicalLine.endsIn(RosterLexer.OPEN_BRACE)
                || (keyword == Statement.Keyword.GROUP && !vocabulary.isKind("group"))
                || (keyword != null && !logicalLine.has(RosterLexer.COLON));
    }

    private boolean atEnd() {
        return problems.hasGivenUp() || (logicalLine.tokens().isEmpty() && logicalLine.endsIn(Token.EOF));
    }

    private LogicalLine advance() {
        LogicalLine taken = logicalLine;
        logicalLine = logicalLines.next();
        return taken;
    }
}
