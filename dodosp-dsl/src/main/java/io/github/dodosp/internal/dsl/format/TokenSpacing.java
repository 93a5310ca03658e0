package io.github.dodosp.internal.dsl.format;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import java.util.List;

/** The spaces within a line: one between words and after a comma or a key's colon, and none in a range or a time. */
final class TokenSpacing {
    private TokenSpacing() {}

    /** What stands before a lexeme, other than the first, of one statement, head of a block or entry. */
    static String before(List<Lexeme> line, int index) {
        Lexeme left = line.get(index - 1);
        Lexeme right = line.get(index);
        if (index > 1 && line.get(0).is(RosterLexer.ROSTER)) {
            // A title is the rest of its line.
            return right.gap();
        }
        boolean joined = right.is(RosterLexer.COMMA)
                || right.is(RosterLexer.COLON)
                || (right.is(RosterLexer.DOTS) && canEndRange(left))
                || (left.is(RosterLexer.DOTS) && (canEndRange(right) || right.is(RosterLexer.DAY)))
                || (left.is(RosterLexer.COLON) && isInTime(line, index - 1));
        return joined ? "" : " ";
    }

    private static boolean canEndRange(Lexeme lexeme) {
        return lexeme.is(RosterLexer.WEEKDAY)
                || (!lexeme.is(Lexeme.NAME) && Character.isDigit(lexeme.text().charAt(0)));
    }

    /** Only the first colon of a line follows a key, and not one in a zone such as {@code +01:00}. */
    private static boolean isInTime(List<Lexeme> line, int colon) {
        return line.subList(0, colon).stream()
                .anyMatch(earlier -> earlier.is(RosterLexer.COLON) || earlier.is(RosterLexer.ZONE));
    }
}
