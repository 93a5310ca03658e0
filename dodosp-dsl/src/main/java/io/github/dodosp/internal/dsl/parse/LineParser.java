package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Runs the grammar on one logical line. A misspelt word is reported and mended, so that the rest is still read. */
final class LineParser {
    private static final int MAX_MENDED = 10;

    /** What is kept of this many logical lines, and of this many tokens, still fits a heap of 256 MB. */
    private static final int MAX_LINES = 400_000;

    private static final int MAX_TOKENS = 1_500_000;

    private final RosterParser parser = new RosterParser(null);
    private final Strategy strategy = new Strategy();
    private final Vocabulary vocabulary;
    private final Problems problems;
    private int lines;
    private int tokens;

    LineParser(Vocabulary vocabulary, Problems problems) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        parser.removeErrorListeners();
        parser.setErrorHandler(strategy);
    }

    @Nullable
    StatementContext statement(LogicalLine line) {
        return admits(line) ? parse(line, 0, RosterParser::statement) : null;
    }

    /** Parses a line from the cursor on, and abandons it after reporting a fault. */
    <T> T part(TokenCursor cursor, Function<RosterParser, T> rule) {
        T parsed = parse(cursor.line, cursor.index(), rule);
        if (parsed == null) {
            throw new TokenCursor.Abandoned();
        }
        return parsed;
    }

    /** Reports a first word that starts no statement, and mends it if it is misspelt. */
    void reportOpening(LogicalLine line) {
        IntervalSet openings =
                parser.getATN().nextTokens(parser.getATN().ruleToStartState[RosterParser.RULE_statement]);
        new UnexpectedToken(line, 0, openings, vocabulary).report(problems);
    }

    /** Counts a line against the limits of a file, and reports the first that is past them. */
    boolean admits(LogicalLine line) {
        lines++;
        tokens += line.tokens().size();
        if (lines > MAX_LINES || tokens > MAX_TOKENS) {
            problems.giveUp(
                    LogicalLine.span(line.tokens().get(0)),
                    "the file is above the limit of "
                            + (lines > MAX_LINES
                                    ? Limits.show(MAX_LINES) + " statements and entries"
                                    : Limits.show(MAX_TOKENS) + " words and signs"));
            return false;
        }
        return true;
    }

    private <T> @Nullable T parse(LogicalLine line, int start, Function<RosterParser, T> rule) {
        strategy.careful = false;
        for (int mended = 0; mended < MAX_MENDED; ) {
            try {
                CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(line.tokens()));
                stream.fill();
                parser.setTokenStream(stream);
                stream.seek(start);
                parser.setState(-1);
                return rule.apply(parser);
            } catch (ParseCancellationException e) {
                if (strategy.careful) {
                    UnexpectedToken mismatch = new UnexpectedToken(
                            line, parser.getCurrentToken().getTokenIndex(), strategy.expected, vocabulary);
                    if (!mismatch.report(problems)) {
                        return null;
                    }
                    mended++;
                }
                strategy.careful = true;
            }
        }
        return null;
    }

    /**
     * Stops at the first fault. A careful run, which is slower, stops before an optional part is passed over, and so
     * knows all that could have stood there.
     */
    private static final class Strategy extends BailErrorStrategy {
        private boolean careful;
        private IntervalSet expected = new IntervalSet();

        @Override
        public void sync(Parser parser) {
            if (careful
                    && !parser.getExpectedTokens()
                            .contains(parser.getCurrentToken().getType())) {
                throw new InputMismatchException(parser);
            }
        }

        @Override
        public void reportError(Parser parser, RecognitionException e) {
            expected = parser.getExpectedTokens();
        }

        @Override
        public Token recoverInline(Parser parser) {
            throw new InputMismatchException(parser);
        }
    }
}
