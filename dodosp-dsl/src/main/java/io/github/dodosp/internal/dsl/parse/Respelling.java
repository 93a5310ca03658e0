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

/** Shows the right spelling of a date or a range that is written another way. */
final class Respelling {
    private static final String DASH = "(?:[-\u2010-\u2015\u2212\u2026]|to)";
    private static final String END = "(\\d{4}-\\d\\d-\\d\\d|\\d{1,10}|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6})";
    private static final Pattern DASHED = Pattern.compile(END + DASH + END, Pattern.CASE_INSENSITIVE);
    private static final Pattern LONE_DASH = Pattern.compile(DASH + END + "?", Pattern.CASE_INSENSITIVE);
    private static final Pattern AT_LEAST = Pattern.compile("(\\d{1,10})\\+");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4})[-/.\u2010-\u2015](\\d{1,2})[-/.\u2010-\u2015](\\d{1,4})");

    private Respelling() {}

    /** The message for a word, or null if it is neither. */
    static @Nullable String of(UnexpectedToken fault) {
        String word = fault.found().getText();
        IntervalSet expected = fault.expected();
        Matcher date = DATE.matcher(word);
        if (expected.contains(RosterLexer.DATE) && date.matches()) {
            return "dates are written year-month-day: " + isoSpelling(date.group(1), date.group(2), date.group(3));
        }
        Matcher dashed = DASHED.matcher(word);
        if (dashed.matches()
                && (expected.contains(RosterLexer.NUMBER)
                        || expected.contains(RosterLexer.DAILY)
                        || fault.logicalLine().tokens().get(0).getType() == RosterLexer.WEEKEND)) {
            return twoDots(dashed.group(1), dashed.group(2));
        }
        Matcher dash = LONE_DASH.matcher(word);
        List<Token> tokens = fault.logicalLine().tokens();
        if (expected.contains(RosterLexer.DOTS)
                && !expected.contains(RosterLexer.NUMBER)
                && !expected.contains(RosterLexer.DAILY)
                && dash.matches()) {
            String next = fault.index() + 1 < tokens.size()
                    ? tokens.get(fault.index() + 1).getText()
                    : "";
            return twoDots(tokens.get(fault.index() - 1).getText(), dash.group(1) == null ? next : dash.group(1));
        }
        if (word.equals(".")
                && fault.index() > 0
                && tokens.get(fault.index() - 1).getType() == RosterLexer.DOTS) {
            return "ranges are written with two dots, not three";
        }
        Matcher atLeast = AT_LEAST.matcher(word);
        return expected.contains(RosterLexer.DOTS) && !expected.contains(RosterLexer.DAILY) && atLeast.matches()
                ? twoDots(atLeast.group(1), "")
                : null;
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
