package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.text.Problems;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Messages for the slips that people often make, which say more than a list of what was expected. */
final class Hints {
    private static final String DASH = "(?:[-\u2010-\u2015\u2212\u2026]|to)";
    private static final String END = "(\\d{4}-\\d\\d-\\d\\d|\\d{1,10}|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6})";
    private static final Pattern DASHED = Pattern.compile(END + DASH + END, Pattern.CASE_INSENSITIVE);
    private static final Pattern LONE_DASH = Pattern.compile(DASH + END + "?", Pattern.CASE_INSENSITIVE);
    private static final Pattern AT_LEAST = Pattern.compile("(\\d{1,10})\\+");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4})[-/.\u2010-\u2015](\\d{1,2})[-/.\u2010-\u2015](\\d{1,4})");
    private static final String QUOTE_IT = "a name or title with `,` `:` `{` `}` or `#` in it needs quotes";

    private Hints() {}

    /** The message for a fault, or null if it is none of the known slips. */
    static @Nullable String of(Mismatch fault) {
        IntervalSet expected = fault.expected();
        Piece piece = fault.piece();
        int found = fault.found().getType();
        if (expected.contains(RosterLexer.ROSTER)) {
            return piece.has(RosterLexer.COLON) && startsEntry(found)
                    ? "this line belongs inside a block: `requests { }`, `bounds { }` or `worker NAME { }`"
                    : null;
        }
        if (found == RosterLexer.COLON
                && fault.index() == 1
                && Statements.keyword(piece.tokens().get(0)) != null) {
            return "no `:` follows " + Problems.quote(piece.tokens().get(0).getText());
        }
        if (expected.contains(RosterLexer.WORD) && expected.contains(Token.EOF)) {
            return Problems.quote(fault.found().getText()) + " does not fit here; " + QUOTE_IT;
        }
        if (expected.contains(RosterLexer.TOTAL) && !expected.contains(RosterLexer.LEAVE) && isWorkersOwn(piece)) {
            return "this line belongs inside `worker NAME { }`";
        }
        if (fault.index() > 0 && fault.index() < piece.tokens().size()) {
            Token previous = piece.tokens().get(fault.index() - 1);
            if (previous.getType() == RosterLexer.COMMA
                    && previous.getLine() < fault.found().getLine()
                    && !expected.contains(RosterLexer.WORD)
                    && found != RosterLexer.WORD) {
                return "line " + previous.getLine()
                        + " ends in a comma, so it goes on here; remove the comma if it should not";
            }
        }
        return found == RosterLexer.WORD ? spelling(fault) : null;
    }

    /** The message for a brace after a statement that takes none. */
    static String strayBrace(Piece head) {
        Token last = head.tokens().get(head.tokens().size() - 1);
        for (int i = 1; i < head.tokens().size(); i++) {
            Token before = head.tokens().get(i - 1);
            if (before.getType() == RosterLexer.COMMA
                    && before.getLine() < last.getLine()
                    && head.tokens().get(i).getLine() == last.getLine()) {
                return "line " + before.getLine()
                        + " ends in a comma, so it goes on here; remove the comma if it should not";
            }
        }
        boolean plural = head.tokens().get(0).getType() == RosterLexer.WORKERS;
        return "only `requests`, `bounds` and `worker NAME` take a block" + (plural ? "; did you mean `worker`?" : "");
    }

    private static boolean startsEntry(int type) {
        return switch (type) {
            case RosterLexer.CONSECUTIVE,
                    RosterLexer.TOTAL,
                    RosterLexer.ON,
                    RosterLexer.OFF,
                    RosterLexer.LEAVE,
                    RosterLexer.BEFORE,
                    RosterLexer.DAILY,
                    RosterLexer.WEEKDAYS,
                    RosterLexer.WEEKENDS,
                    RosterLexer.WEEKDAY,
                    RosterLexer.DATE,
                    RosterLexer.DAY -> true;
            default -> false;
        };
    }

    private static boolean isWorkersOwn(Piece piece) {
        int type = piece.tokens().get(0).getType();
        return (type == RosterLexer.ON
                        || type == RosterLexer.OFF
                        || type == RosterLexer.LEAVE
                        || type == RosterLexer.BEFORE)
                && piece.tokens().size() > 1
                && piece.tokens().get(1).getType() == RosterLexer.COLON;
    }

    private static @Nullable String spelling(Mismatch fault) {
        String word = fault.found().getText();
        IntervalSet expected = fault.expected();
        Matcher date = DATE.matcher(word);
        if (expected.contains(RosterLexer.DATE) && date.matches()) {
            return "dates are written year-month-day: " + isoSpelling(date.group(1), date.group(2), date.group(3));
        }
        Matcher dashed = DASHED.matcher(word);
        if (dashed.matches() && (expected.contains(RosterLexer.NUMBER) || expected.contains(RosterLexer.DAILY))) {
            return twoDots(dashed.group(1), dashed.group(2));
        }
        Matcher dash = LONE_DASH.matcher(word);
        List<Token> tokens = fault.piece().tokens();
        if (expected.contains(RosterLexer.DOTS) && !expected.contains(RosterLexer.NUMBER) && dash.matches()) {
            String next = fault.index() + 1 < tokens.size()
                    ? tokens.get(fault.index() + 1).getText()
                    : "";
            return twoDots(tokens.get(fault.index() - 1).getText(), dash.group(1) == null ? next : dash.group(1));
        }
        Matcher atLeast = AT_LEAST.matcher(word);
        return expected.contains(RosterLexer.DOTS) && atLeast.matches() ? twoDots(atLeast.group(1), "") : null;
    }

    private static String twoDots(String first, String last) {
        return "ranges are written with two dots: " + Problems.quote(first + ".." + last);
    }

    /** Every date that the three numbers can mean. */
    private static String isoSpelling(String first, String second, String third) {
        List<String> readings = new ArrayList<>();
        if (first.length() == 4) {
            addReading(readings, first, second, third);
        } else if (third.length() == 4) {
            addReading(readings, third, second, first);
            addReading(readings, third, first, second);
        }
        return readings.isEmpty() ? "for example `2027-01-04`" : String.join(" or ", readings);
    }

    private static void addReading(List<String> readings, String year, String month, String day) {
        LocalDate date = Values.dateOrNull(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
        if (date != null && !readings.contains("`" + date + "`")) {
            readings.add("`" + date + "`");
        }
    }
}
