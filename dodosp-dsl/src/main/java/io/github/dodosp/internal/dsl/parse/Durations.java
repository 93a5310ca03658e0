package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/** Reads lengths of time, ranges of them, and times by the clock. All are in minutes. */
final class Durations {
    private static final Pattern HOURS =
            Pattern.compile("(\\d{1,7})h(?:(\\d\\d?)(?:m|min)?)?|(\\d{1,7})(?:m|min)", Pattern.CASE_INSENSITIVE);
    private static final Pattern DECIMAL = Pattern.compile("(\\d{1,7})\\.(\\d\\d?)h?", Pattern.CASE_INSENSITIVE);
    private static final Pattern DASHED = Pattern.compile("(\\d\\w*)[-\u2010-\u2015](\\d\\w*)");
    private static final int HOUR = 60;

    private Durations() {}

    static int length(TokenCursor cursor) {
        String text = cursor.atEnd() ? "" : cursor.peek().getText();
        Span at = LogicalLine.span(cursor.peek());
        Matcher hours = HOURS.matcher(text);
        Matcher decimal = DECIMAL.matcher(text);
        Matcher dashed = DASHED.matcher(text);
        if (hours.matches() && hours.group(3) != null) {
            cursor.take();
            return Integer.parseInt(hours.group(3));
        }
        if (hours.matches()) {
            String minutes = Objects.requireNonNullElse(hours.group(2), "00");
            if (minutes.length() < 2 || Integer.parseInt(minutes) >= HOUR) {
                throw cursor.fail(
                        Code.BAD_VALUE, at, "minutes take two digits, from 00 to 59, as in `7h05` or `7h30`", null);
            }
            cursor.take();
            return Integer.parseInt(hours.group(1)) * HOUR + Integer.parseInt(minutes);
        }
        if (text.equals("0")) {
            cursor.take();
            return 0;
        }
        if (decimal.matches()) {
            throw cursor.fail(
                    Code.BAD_VALUE,
                    at,
                    "hours are written with their minutes: `"
                            + Shift.hours(
                                    Math.round(Double.parseDouble(decimal.group(1) + "." + decimal.group(2)) * HOUR))
                            + "`",
                    null);
        }
        if (dashed.matches()) {
            throw cursor.fail(
                    Code.BAD_VALUE,
                    at,
                    "ranges are written with two dots: " + Problems.quote(dashed.group(1) + ".." + dashed.group(2)),
                    dashed.group(1) + ".." + dashed.group(2));
        }
        throw cursor.at(RosterLexer.NUMBER)
                ? cursor.fail(
                        Code.BAD_VALUE,
                        at,
                        "hours are written with an `h`, as in " + Problems.quote(text + "h") + " or `7h30`",
                        text + "h")
                : cursor.expected("hours such as `8h` or `7h30`", List.of());
    }

    static RangeValue range(TokenCursor cursor) {
        int start = cursor.index();
        if (cursor.atEnd()) {
            throw cursor.expected("a range of hours such as `30h..37h30`, `11h..` or `..48h`", List.of());
        }
        boolean fromZero = cursor.at(RosterLexer.DOTS);
        int min = fromZero ? 0 : length(cursor);
        int max = !cursor.skip(RosterLexer.DOTS) ? min : cursor.atEnd() && !fromZero ? Range.NO_MAX : length(cursor);
        if (max < min) {
            throw cursor.fail(
                    Code.BAD_VALUE,
                    cursor.spanSince(start),
                    Problems.quote(cursor.since(start)) + " runs backwards; did you mean `" + Shift.hours(max) + ".."
                            + Shift.hours(min) + "`?",
                    Shift.hours(max) + ".." + Shift.hours(min));
        }
        return new RangeValue(new Range(min, max), cursor.spanSince(start));
    }

    /** All that follows the name and the colon of a shift. */
    static Shift shift(String name, TokenCursor cursor) {
        int from = cursor.index();
        List<Token> tokens = cursor.line.tokens();
        if (from + 1 >= tokens.size() || tokens.get(from + 1).getType() != RosterLexer.COLON) {
            if (cursor.atEnd() || !cursor.peek().getText().matches("(?i).*\\d[hm]\\w*") || from + 1 < tokens.size()) {
                throw cursor.fail(
                        Code.BAD_VALUE,
                        LogicalLine.span(cursor.peek()),
                        "expected times such as `07:00..15:00`, or only a length such as `7h30`",
                        null);
            }
            return Shift.ofLength(name, withinADay(cursor));
        }
        int start = clock(cursor);
        if (start == Shift.DAY) {
            throw cursor.fail(
                    Code.BAD_VALUE,
                    cursor.spanSince(from),
                    "a shift belongs to the day on which it starts, so one from midnight starts at `00:00`",
                    null);
        }
        if (!cursor.skip(RosterLexer.DOTS)) {
            throw cursor.expected("`..` and the time at which it ends", List.of());
        }
        int end = clock(cursor);
        end += end <= start ? Shift.DAY : 0;
        boolean counts = cursor.skip(RosterLexer.COUNTS);
        int minutes = counts ? withinADay(cursor) : end - start;
        cursor.requireEnd(counts ? new String[0] : new String[] {"counts"});
        return new Shift(name, start, end, minutes);
    }

    static int withinADay(TokenCursor cursor) {
        Span at = LogicalLine.span(cursor.peek());
        int minutes = length(cursor);
        if (minutes > 2 * Shift.DAY) {
            throw cursor.fail(Code.LIMIT, at, "this is above the limit of 48h for what one day counts", null);
        }
        return minutes;
    }

    private static int clock(TokenCursor cursor) {
        int start = cursor.index();
        Span at = LogicalLine.span(cursor.peek());
        String hour = cursor.atEnd() ? "" : cursor.take().getText();
        String minute = cursor.skip(RosterLexer.COLON) && !cursor.atEnd()
                ? cursor.take().getText()
                : "";
        if (minute.matches("\\d\\d[-\u2010-\u2015]\\d*")) {
            throw cursor.fail(
                    Code.BAD_VALUE,
                    cursor.spanSince(start),
                    "times are joined by two dots, as in `07:00..15:00`",
                    null);
        }
        if (!(hour + ":" + minute).matches("([01]?\\d|2[0-3]):[0-5]\\d|24:00")) {
            throw cursor.fail(
                    Code.BAD_VALUE,
                    hour.isEmpty() ? at : cursor.spanSince(start),
                    "expected a time from `00:00` to `24:00`, but found "
                            + (hour.isEmpty() ? "the end of the line" : Problems.quote(cursor.since(start))),
                    null);
        }
        return Integer.parseInt(hour) * HOUR + Integer.parseInt(minute);
    }
}
