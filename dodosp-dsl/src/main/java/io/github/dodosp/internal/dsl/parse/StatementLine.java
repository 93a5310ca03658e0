package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * A statement with the words taken off that the grammar cannot tell from a name or a path.
 *
 * @param rest what is left for the grammar
 * @param kind after {@code requests on}, or the name after {@code dates}
 * @param group after {@code for}, where a table follows it
 * @param strength of {@code apart}
 * @param wholeWeeks whether {@code continues} ends in {@code with weeks}
 */
record StatementLine(
        LogicalLine rest, @Nullable Name kind, @Nullable Name group, Strength strength, boolean wholeWeeks) {
    /** Returns null after reporting a fault. */
    static @Nullable StatementLine of(LogicalLine line, Vocabulary vocabulary, Problems problems) {
        List<Token> tokens = line.tokens();
        int first = tokens.get(0).getType();
        try {
            if (Statements.keyword(tokens) == Statement.Keyword.APART) {
                Preference preference = Preference.of(line, first == RosterLexer.PREFER, problems);
                return new StatementLine(preference.line(), null, null, preference.withoutSides(problems), false);
            }
            if (first == RosterLexer.CONTINUES
                    && tokens.size() > 2
                    && tokens.get(1).getType() == RosterLexer.QUOTED
                    && tokens.get(2).getText().equalsIgnoreCase("with")) {
                TokenCursor cursor = new TokenCursor(line, 3, problems);
                if (!cursor.skip("weeks")) {
                    throw cursor.expected("`weeks`", List.of("weeks"));
                }
                cursor.requireEnd();
                return new StatementLine(line.part(0, 2), null, null, Strength.HARD, true);
            }
            if (first == RosterLexer.DATES) {
                return dates(new TokenCursor(line, 1, problems), vocabulary);
            }
            if (Statements.keyword(tokens) == Statement.Keyword.LEAVE_COUNTS) {
                DayWords.mark(new TokenCursor(line, 0, problems), 4, vocabulary);
            }
            return first == RosterLexer.REQUESTS
                    ? requests(new TokenCursor(line, 1, problems), vocabulary)
                    : new StatementLine(line, null, null, Strength.HARD, false);
        } catch (TokenCursor.Abandoned e) {
            return null;
        }
    }

    private static StatementLine requests(TokenCursor cursor, Vocabulary vocabulary) {
        List<Token> tokens = cursor.line.tokens();
        if (!cursor.skip(RosterLexer.ON)) {
            return new StatementLine(cursor.line, null, null, Strength.HARD, false);
        }
        int length = vocabulary.lengthOfKind(cursor);
        if (length == 0) {
            throw cursor.expected(
                    vocabulary.hasShifts() ? "a shift" : "a shift that `shifts { }` lists", vocabulary.kinds());
        }
        Name kind = cursor.takeName(length);
        int table = tableAt(tokens);
        Name group = null;
        if (table > cursor.index() + 1 && cursor.skip(RosterLexer.FOR)) {
            group = cursor.takeName(table - cursor.index());
        }
        if (table < 0 && cursor.at(RosterLexer.FROM)) {
            throw cursor.fail(
                    LogicalLine.span(cursor.peek()),
                    "put quotes round the path after `from`, or round the shift's name");
        }
        if (table >= 0 && table != cursor.index()) {
            throw cursor.expected("`for` and a group, or `from`", List.of("for", "from"));
        }
        List<Token> rest = new ArrayList<>(tokens.subList(0, 1));
        rest.addAll(tokens.subList(cursor.index(), tokens.size()));
        return new StatementLine(new LogicalLine(rest, cursor.line.end()), kind, group, Strength.HARD, false);
    }

    /** Where {@code from} begins a table in {@code requests on KIND ...}, or -1. After a group, the path must have quotes. */
    static int tableAt(List<Token> tokens) {
        for (int index = 3; index < tokens.size() && tokens.get(1).getType() == RosterLexer.ON; index++) {
            if (tokens.get(index).getType() == RosterLexer.FROM
                    && (index == 3
                            || (index + 1 < tokens.size()
                                    ? tokens.get(index + 1).getType() == RosterLexer.QUOTED
                                    : tokens.get(index) instanceof PlacedToken))) {
                return index;
            }
        }
        return -1;
    }

    private static StatementLine dates(TokenCursor cursor, Vocabulary vocabulary) {
        List<Token> tokens = cursor.line.tokens();
        int end = endOfDaysName(tokens);
        if (end == 1 || end == tokens.size()) {
            throw cursor.fail(
                    LogicalLine.span(cursor.peek()),
                    cursor.line.keyed()
                            ? "expected a name for the days, as in `dates holidays:` or `dates holidays from:`"
                            : "expected a name and its days, as in `dates holidays: 2027-03-26` or `dates holidays from \"holidays.ics\"`");
        }
        Name name = cursor.takeName(end - 1);
        if (DayWords.namesDays(name.text())) {
            throw cursor.fail(
                    Code.BAD_NAME,
                    name.span(),
                    Problems.quote(name.text()) + " names days already; choose another name",
                    null);
        }
        if (name.text().isBlank()
                || name.text().chars().anyMatch(Character::isISOControl)
                || (end > 2 && tokens.subList(1, end).stream().anyMatch(StatementLine::needsQuotes))) {
            throw cursor.fail(
                    Code.BAD_NAME,
                    name.span(),
                    "expected one name for these days; put quotes round the whole of one that has a `,` or a quote in it",
                    null);
        }
        if (cursor.at(RosterLexer.COLON)) {
            DayWords.mark(cursor, end + 1, vocabulary);
        }
        List<Token> rest = new ArrayList<>(tokens.subList(0, 1));
        rest.addAll(tokens.subList(end, tokens.size()));
        return new StatementLine(new LogicalLine(rest, cursor.line.end()), name, null, Strength.HARD, false);
    }

    private static boolean needsQuotes(Token token) {
        return token.getType() == RosterLexer.COMMA
                || token.getType() == RosterLexer.QUOTED
                || token.getType() == RosterLexer.UNCLOSED_QUOTE;
    }

    /** Where the name after {@code dates} ends: at a colon, at the {@code from} before a path, or with the line. */
    static int endOfDaysName(List<Token> tokens) {
        int bareFrom = tokens.size();
        for (int index = 1; index < tokens.size(); index++) {
            int type = tokens.get(index).getType();
            if (type == RosterLexer.COLON
                    || (type == RosterLexer.FROM
                            && (index + 1 == tokens.size()
                                    || tokens.get(index + 1).getType() == RosterLexer.QUOTED))) {
                return index;
            }
            if (type == RosterLexer.FROM && !(tokens.get(index) instanceof PlacedToken)) {
                bareFrom = Math.min(bareFrom, index);
            }
        }
        return bareFrom;
    }
}
