package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Runs the grammar on one piece. A misspelt word is reported and mended, so that the rest is still read. */
final class PieceParser {
    private static final int MAX_MENDED = 10;

    /** What is kept of this many pieces, and of this many tokens, still fits a heap of 256 MB. */
    private static final int MAX_PIECES = 400_000;

    private static final int MAX_TOKENS = 1_500_000;

    private final RosterParser parser = new RosterParser(null);
    private final Strategy strategy = new Strategy();
    private final Problems problems;
    private int pieces;
    private int tokens;

    PieceParser(Problems problems) {
        this.problems = problems;
        parser.removeErrorListeners();
        parser.setErrorHandler(strategy);
    }

    @Nullable
    StatementContext statement(Piece piece) {
        return (StatementContext) parse(piece, null);
    }

    @Nullable
    ParserRuleContext entry(Piece piece, Statement.Keyword block) {
        return parse(piece, block);
    }

    /** Reports a first word that starts no statement, and mends it if it is misspelt. */
    void reportOpening(Piece piece) {
        IntervalSet openings =
                parser.getATN().nextTokens(parser.getATN().ruleToStartState[RosterParser.RULE_statement]);
        new Mismatch(piece, 0, openings).report(problems);
    }

    private @Nullable ParserRuleContext parse(Piece piece, Statement.@Nullable Keyword block) {
        pieces++;
        tokens += piece.tokens().size();
        if (pieces > MAX_PIECES || tokens > MAX_TOKENS) {
            problems.giveUp(
                    Piece.span(piece.tokens().get(0)),
                    "the file is above the limit of "
                            + (pieces > MAX_PIECES
                                    ? Limits.show(MAX_PIECES) + " statements and entries"
                                    : Limits.show(MAX_TOKENS) + " words and signs"));
            return null;
        }
        strategy.careful = false;
        for (int mended = 0; mended < MAX_MENDED; ) {
            try {
                return run(piece, block);
            } catch (ParseCancellationException e) {
                if (strategy.careful) {
                    Mismatch mismatch =
                            new Mismatch(piece, parser.getCurrentToken().getTokenIndex(), strategy.expected);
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

    private ParserRuleContext run(Piece piece, Statement.@Nullable Keyword block) {
        parser.setTokenStream(new CommonTokenStream(new ListTokenSource(piece.tokens())));
        parser.setState(-1);
        if (block == null) {
            return parser.statement();
        }
        return switch (block) {
            case REQUESTS -> parser.requestsEntry();
            case BOUNDS -> parser.boundsEntry();
            case WORKER -> parser.workerEntry();
            case ROSTER, DAYS, WORKERS, EDGES, WEEK, GROUP, CONTINUES, LEAVE_FROM, REQUESTS_FROM ->
                throw new IllegalArgumentException(block + " heads no block");
        };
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
