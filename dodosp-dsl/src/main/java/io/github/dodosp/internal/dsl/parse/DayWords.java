package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Marks the words in a list of days that the lexer cannot know: the names that the spec gives to days, and {@code first} to
 * {@code last}. Anywhere else they stay ordinary words.
 */
final class DayWords {

    static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth", "last");

    private static final String WEEKDAY = "(mon|tue|wed|thu|fri|sat|sun)|(mon|tues|wednes|thurs|fri|satur|sun)day";
    private static final Pattern TAKEN = Pattern.compile("daily|weekdays|weekends|day( \\d+)?|[-\\d]+|.*\\.\\..*|(("
            + String.join("|", ORDINALS) + ") )?(" + WEEKDAY + ")");

    private DayWords() {}

    /** Whether a text names days without being declared. */
    static boolean namesDays(String name) {
        return TAKEN.matcher(Spelling.key(name)).matches();
    }

    /** Marks the list that starts at a token, and ends at a colon or with the line. */
    static void mark(TokenCursor cursor, int from, Vocabulary vocabulary) {
        List<Token> tokens = cursor.line.tokens();
        int start = from;
        for (int end = from; end <= tokens.size(); end++) {
            int type = end < tokens.size() ? tokens.get(end).getType() : RosterLexer.COLON;
            if (type != RosterLexer.COMMA && type != RosterLexer.COLON) {
                continue;
            }
            if (start < end
                    && !vocabulary.dayNames().isEmpty()
                    && vocabulary.isDayName(cursor.name(start, end).text())) {
                tokens.subList(start, end).forEach(token -> ((CommonToken) token).setType(RosterParser.DAY_NAME));
            } else if (start < end
                    && tokens.get(start).getType() == RosterLexer.WORD
                    && ordinal(tokens.get(start)) != 0) {
                ((CommonToken) tokens.get(start)).setType(RosterParser.ORDINAL);
            }
            if (type == RosterLexer.COLON) {
                return;
            }
            start = end + 1;
        }
    }

    /** As {@link DayItem.Monthly} has it, or 0 for any other word. */
    static int ordinal(Token token) {
        String word = token.getText().toLowerCase(Locale.ROOT);
        return word.equals("last") ? DayItem.Monthly.LAST : ORDINALS.indexOf(word) + 1;
    }

    /** A word that was marked as a name, with the quotes that it may have. */
    static Name name(Token first, Token last) {
        String text = LogicalLine.text(first, last);
        if (first.equals(last) && text.length() > 1 && text.matches("(?s)[\"\u201C-\u201E].*")) {
            text = TokenCursor.unquoted(text);
        }
        return new Name(text, LogicalLine.span(first, last));
    }
}
