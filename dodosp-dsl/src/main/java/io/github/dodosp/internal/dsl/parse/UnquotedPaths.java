package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser;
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
        if (!continues
                && keyword != Statement.Keyword.LEAVE_FROM
                && keyword != Statement.Keyword.REQUESTS_FROM
                && !isDatesFrom(tokens)) {
            return;
        }
        boolean unquoted = true;
        for (int index = continues ? 1 : 2; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            if (!unquoted && !continues && startsOption(tokens, index)) {
                ((CommonToken) token)
                        .setType(token.getType() == RosterLexer.FOR ? RosterParser.OWNER : RosterParser.SHEET);
            }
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

    /** The name has been taken off by now. */
    private static boolean isDatesFrom(List<Token> tokens) {
        return tokens.size() > 1
                && tokens.get(0).getType() == RosterLexer.DATES
                && tokens.get(1).getType() == RosterLexer.FROM;
    }

    /** Beside a quoted text or after a comma, {@code sheet} and {@code for} cannot be a part of another option's words. */
    private static boolean startsOption(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        int before = tokens.get(index - 1).getType();
        return (token.getType() == RosterLexer.FOR || token.getText().equalsIgnoreCase("sheet"))
                && (before == RosterLexer.QUOTED
                        || before == RosterLexer.COMMA
                        || (index + 1 < tokens.size() && tokens.get(index + 1).getType() == RosterLexer.QUOTED));
    }
}
