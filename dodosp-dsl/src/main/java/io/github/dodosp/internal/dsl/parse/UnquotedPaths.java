package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.syntax.Statement;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * A path or heading without quotes runs up to {@code column} or {@code as}, and may hold commas and the words of any other
 * option. Within one, those are made plain words before the grammar sees them.
 */
final class UnquotedPaths {
    private UnquotedPaths() {}

    static LogicalLine marked(LogicalLine line) {
        mark(line.tokens());
        return line;
    }

    private static void mark(List<Token> tokens) {
        boolean continues = tokens.get(0).getType() == RosterLexer.CONTINUES;
        Statement.Keyword keyword = Statements.keyword(tokens);
        if (!continues && keyword != Statement.Keyword.LEAVE_FROM && keyword != Statement.Keyword.REQUESTS_FROM) {
            return;
        }
        boolean unquoted = true;
        for (Token token : tokens.subList(continues ? 1 : 2, tokens.size())) {
            switch (token.getType()) {
                case RosterLexer.COLUMN -> unquoted = true;
                case RosterLexer.AS, RosterLexer.QUOTED -> unquoted = false;
                case RosterLexer.COMMA,
                        RosterLexer.WHERE,
                        RosterLexer.IS,
                        RosterLexer.NOT,
                        RosterLexer.OR,
                        RosterLexer.AND,
                        RosterLexer.IGNORE,
                        RosterLexer.DATES,
                        RosterLexer.ZONE ->
                    ((CommonToken) token).setType(unquoted ? RosterLexer.WORD : token.getType());
                default -> {}
            }
        }
    }
}
