package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.grammar.RosterParser.DayItemContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.DaysContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.RangeContext;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Turns parsed numbers, dates, ranges and days into values. One that cannot be is reported and replaced by a stand-in,
 * so that the rest of its line is still looked at; the caller then drops the line.
 */
final class Values {
    private static final String WEEKDAYS = "montuewedthufrisatsun";

    private final Problems problems;

    Values(Problems problems) {
        this.problems = problems;
    }

    int number(Token token) {
        String digits = token.getText();
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = 10 * value + (digits.charAt(i) - '0');
            if (value > Limits.NUMBER) {
                problems.error(
                        Code.LIMIT,
                        LogicalLine.span(token),
                        Problems.quote(digits) + " is above the limit of " + Limits.show(Limits.NUMBER)
                                + " for any number");
                return Limits.NUMBER;
            }
        }
        return (int) value;
    }

    /** A number that must not be 0, for the reason given. */
    int positive(Token token, String reason) {
        int value = number(token);
        if (value == 0) {
            problems.error(Code.BAD_VALUE, LogicalLine.span(token), reason);
        }
        return value;
    }

    LocalDate date(Token token) {
        String text = token.getText();
        LocalDate date = dateOrNull(
                Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10));
        if (date == null) {
            problems.error(
                    Code.BAD_VALUE,
                    LogicalLine.span(token),
                    "there is no date `" + text + "`; dates are written year-month-day");
            return LocalDate.EPOCH;
        }
        return date;
    }

    static @Nullable LocalDate dateOrNull(int year, int month, int day) {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            return null;
        }
    }

    DayItem.Dates dates(Token first, Token last) {
        int errors = problems.errors();
        LocalDate from = date(first);
        LocalDate to = last.equals(first) ? from : date(last);
        if (problems.errors() == errors && to.isBefore(from)) {
            backwards(first, last);
        }
        return new DayItem.Dates(from, to, LogicalLine.span(first, last));
    }

    RangeValue range(RangeContext range) {
        int errors = problems.errors();
        int min = range.min == null ? 0 : number(range.min);
        int max = range.max != null ? number(range.max) : range.DOTS() == null ? min : Range.NO_MAX;
        if (problems.errors() == errors && max < min) {
            backwards(range.min, range.max);
        }
        return new RangeValue(new Range(min, Math.max(min, max)), LogicalLine.span(range));
    }

    List<DayItem> days(DaysContext days) {
        List<DayItem> items = new ArrayList<>();
        for (DayItemContext item : days.dayItem()) {
            items.add(dayItem(item));
        }
        return List.copyOf(items);
    }

    private DayItem dayItem(DayItemContext item) {
        Span span = LogicalLine.span(item);
        return switch (item.start.getType()) {
            case RosterLexer.DAILY -> new DayItem.Daily(span);
            case RosterLexer.WEEKDAYS -> new DayItem.PartOfWeek(false, span);
            case RosterLexer.WEEKENDS -> new DayItem.PartOfWeek(true, span);
            case RosterLexer.WEEKDAY -> new DayItem.Weekdays(weekday(item.first), weekday(item.stop), span);
            case RosterParser.ORDINAL -> new DayItem.Monthly(DayWords.ordinal(item.start), weekday(item.first), span);
            case RosterParser.DAY_NAME -> new DayItem.Named(DayWords.name(item.start, item.stop));
            default -> stretch(item, span);
        };
    }

    private DayItem stretch(DayItemContext item, Span span) {
        Token first = item.first == null ? item.last : item.first;
        Token last = item.last == null ? item.first : item.last;
        DayItem closed = first.getType() == RosterLexer.DATE ? dates(first, last) : numbers(first, last, span);
        return item.DOTS() != null && first.equals(last) ? new DayItem.Open(closed, item.last == null, span) : closed;
    }

    private DayItem numbers(Token first, Token last, Span span) {
        int errors = problems.errors();
        int from = positive(first, "there is no day 0; days count from 1");
        int to = last.equals(first) ? from : number(last);
        if (problems.errors() == errors && to < from) {
            backwards(first, last);
        }
        return new DayItem.Numbers(from, to, span);
    }

    /** Returns null after reporting that there is none of that name. */
    @Nullable
    ZoneId zone(Name name) {
        try {
            return ZoneId.of(name.text());
        } catch (DateTimeException e) {
            String nearest = Spelling.nearest(name.text(), List.copyOf(new TreeSet<>(ZoneId.getAvailableZoneIds())));
            problems.error(
                    Code.BAD_VALUE,
                    name.span(),
                    "there is no zone " + Problems.quote(name.text()) + "; "
                            + (nearest == null
                                    ? "write one such as `Europe/Berlin`"
                                    : "did you mean `" + nearest + "`?"),
                    Problems.fix(name.span(), nearest));
            return null;
        }
    }

    static DayOfWeek weekday(Token token) {
        return DayOfWeek.of(WEEKDAYS.indexOf(token.getText().substring(0, 3).toLowerCase(Locale.ROOT)) / 3 + 1);
    }

    private void backwards(Token first, Token last) {
        problems.error(
                Code.BAD_VALUE,
                LogicalLine.span(first, last),
                Problems.quote(LogicalLine.text(first, last)) + " runs backwards; did you mean "
                        + Problems.quote(last.getText() + ".." + first.getText()) + "?",
                Problems.fix(LogicalLine.span(first, last), last.getText() + ".." + first.getText()));
    }
}
