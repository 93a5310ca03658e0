package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The {@code prefer} before a line and the {@code cost} after it, taken off.
 *
 * @param line what stands between them
 * @param under the place of the word {@code under}, if the line has it
 * @param hasOver whether the line says what a unit over costs
 */
record Preference(
        LogicalLine line, Strength strength, @Nullable Span under, boolean hasOver) {
    /** @param prefer whether the first token is that word */
    static Preference of(LogicalLine whole, boolean prefer, Problems problems) {
        List<Token> tokens = whole.tokens();
        int cost = tokens.size() - 1;
        while (cost > 0 && !startsCost(tokens, cost, prefer)) {
            cost--;
        }
        if (cost <= 0) {
            return new Preference(
                    prefer ? whole.part(1, tokens.size()) : whole,
                    prefer ? Strength.preferred(1, 1) : Strength.HARD,
                    null,
                    true);
        }
        TokenCursor cursor = new TokenCursor(whole, cost + 1, problems);
        if (!prefer) {
            throw cursor.fail(
                    LogicalLine.span(tokens.get(cost)),
                    "only a rule that may be broken has a cost; begin the line with `prefer`");
        }
        return sides(cursor, whole.part(1, cost));
    }

    /** A shift may be called {@code cost}, but then no number follows it. */
    private static boolean startsCost(List<Token> tokens, int index, boolean prefer) {
        if (!tokens.get(index).getText().equalsIgnoreCase("cost")
                || tokens.subList(0, index).stream().noneMatch(token -> token.getType() == RosterLexer.COLON)
                || tokens.get(0).getType() == RosterLexer.BEFORE) {
            return false;
        }
        return index + 1 < tokens.size()
                ? tokens.get(index + 1).getText().matches("[-+]?\\d.*")
                : prefer && tokens.get(index - 1).getType() == RosterLexer.NUMBER;
    }

    private static Preference sides(TokenCursor cursor, LogicalLine line) {
        int first = amount(cursor);
        if (cursor.atEnd()) {
            return new Preference(line, Strength.preferred(first, first), null, true);
        }
        Span firstSide = LogicalLine.span(cursor.peek());
        boolean underFirst = cursor.skip("under");
        if (!underFirst && !cursor.skip("over")) {
            cursor.requireEnd("under", "over");
        }
        int second = 1;
        Span secondSide = null;
        if (cursor.skip(RosterLexer.COMMA)) {
            second = amount(cursor);
            secondSide = LogicalLine.span(cursor.peek());
            String side = underFirst ? "over" : "under";
            if (!cursor.skip(side)) {
                throw cursor.expected("`" + side + "`", List.of(side));
            }
        }
        cursor.requireEnd(secondSide == null ? new String[] {","} : new String[0]);
        return underFirst
                ? new Preference(line, Strength.preferred(first, second), firstSide, secondSide != null)
                : new Preference(line, Strength.preferred(second, first), secondSide, true);
    }

    private static int amount(TokenCursor cursor) {
        String digits = cursor.peek().getText();
        if (!cursor.at(RosterLexer.NUMBER) || digits.length() > 9 || Integer.parseInt(digits) > Strength.MOST_COST) {
            throw cursor.expected(
                    "a cost, which is a whole number from 0 to " + Limits.show(Strength.MOST_COST), List.of());
        }
        cursor.take();
        return Integer.parseInt(digits);
    }

    /** The strength of a rule that has no range, and so one cost. */
    Strength withoutSides(Problems problems) {
        if (under == null) {
            return strength.hard() ? strength : Strength.preferred(strength.over(), strength.over());
        }
        int cost = hasOver ? strength.over() : strength.under();
        problems.warning(Code.SYNTAX, under, "this rule has no range to be under; each break of it costs " + cost);
        return Strength.preferred(cost, cost);
    }
}
