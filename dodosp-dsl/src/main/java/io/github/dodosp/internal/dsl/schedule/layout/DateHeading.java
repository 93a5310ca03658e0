package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.CellCache;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Months;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.text.Limits;
import java.time.LocalDate;
import java.time.Month;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heading that is a date, such as {@code 2027-03-01}, {@code Mon - 24/02} or {@code 3月1日(月)}.
 *
 * @param text the date as {@link DayCells} reads it
 * @param weekday empty where it names none
 */
public record DateHeading(String text, String weekday) {
    private static final int LONGEST = 64;
    private static final int LONGEST_SPELL = 366;
    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);
    private static final Pattern WEEKDAY_FIRST =
            Pattern.compile("(\\p{L}+)[-–.,:/\\h]*\\(?(\\d.*?|\\p{L}.*\\d.*?)\\)?");
    private static final Pattern WEEKDAY_LAST = Pattern.compile("(.*\\d.*?)[-–,\\h]*[(（\\h](\\p{L}+)\\.?[)）]?");
    private static final Pattern WITHOUT_YEAR = Pattern.compile("(\\d\\d?)[-.](\\d\\d?)");
    private static final Pattern TWO_PAIRS = Pattern.compile("(?:0[1-9]|[12]\\d|3[01])[-.](?:0[1-9]|1[0-2])");
    private static final Pattern MONTH_AND_DAY = Pattern.compile("(\\d\\d?)[月월] ?(\\d\\d?)[日일]");
    private static final CellCache<@Nullable DateHeading> CACHE =
            new CellCache<>(cell -> single(DateRange.start(cell)));

    /** Returns null if the cell is no date. Of a {@link DateRange} it is the first. */
    public static @Nullable DateHeading of(String cell) {
        return cell.length() < 3 || cell.length() > LONGEST ? null : CACHE.get(cell);
    }

    static @Nullable DateHeading single(String written) {
        if (!CellWords.hasDigit(written)) {
            return null;
        }
        String cell = CellWords.onOneLine(written);
        Matcher first = WEEKDAY_FIRST.matcher(cell);
        Matcher last = WEEKDAY_LAST.matcher(cell);
        DateHeading named = first.matches() ? named(cell, first.group(1), first.group(2)) : null;
        named = named == null && last.matches() ? named(cell, last.group(2), last.group(1)) : named;
        String date = named == null ? date(cell, TWO_PAIRS.matcher(cell).matches()) : null;
        return date == null ? named : new DateHeading(date, "");
    }

    private static @Nullable DateHeading named(String cell, String word, String rest) {
        // A letter before a month's name is part of that name, and the `Mar` of `Mar 3-27` is no Tuesday.
        boolean isMonth = Months.month(CellWords.bare(word)) > 0;
        String date = HeaderWeekdays.isWeekday(word) ? date(rest, !isMonth) : null;
        if (date == null) {
            return null;
        }
        WrittenDate whole = WrittenDate.of(cell);
        return new DateHeading(whole != null && whole.weekday() != null ? cell : date, word);
    }

    private static @Nullable String date(String text, boolean mayLackYear) {
        Matcher kanji = MONTH_AND_DAY.matcher(text);
        int month = kanji.matches() ? Integer.parseInt(kanji.group(1)) : 0;
        if (month >= 1 && month <= 12) {
            return kanji.group(2) + " " + Month.of(month).name();
        }
        Matcher pair = WITHOUT_YEAR.matcher(text);
        if (mayLackYear && pair.matches()) {
            return pair.group(1) + "/" + pair.group(2);
        }
        WrittenDate date = WrittenDate.of(text);
        if (date == null) {
            return DayCells.number(text) > Limits.DAYS ? text : null;
        }
        boolean onlyMonth = date.numbers().size() == 1 && date.numbers().get(0).length() > 2;
        return onlyMonth ? null : text;
    }

    public boolean hasYear() {
        WrittenDate date = WrittenDate.of(text);
        return date == null || date.hasYear();
    }

    /** The date under one order, whatever its weekday, or null. A missing year is the nearest to {@code near}. */
    public @Nullable LocalDate read(WrittenDate.Order order, LocalDate near) {
        WrittenDate date = WrittenDate.of(text);
        return date == null
                ? SERIAL_ORIGIN.plusDays(DayCells.number(text))
                : new WrittenDate(date.numbers(), date.month(), null).read(order, near);
    }

    /** The days from a start, which was read as {@code first}, to an end within a year that has the same order, or -1. */
    public static int daysBetween(String start, String end, LocalDate first) {
        DateHeading from = of(start);
        DateHeading to = of(end);
        return from == null || to == null
                ? -1
                : Stream.of(WrittenDate.Order.values())
                        .filter(order -> first.equals(from.read(order, first)))
                        .flatMap(order -> Stream.ofNullable(to.read(order, first)))
                        .mapToLong(last -> last.toEpochDay() - first.toEpochDay())
                        .filter(days -> days >= 0 && days <= LONGEST_SPELL)
                        .mapToInt(Math::toIntExact)
                        .min()
                        .orElse(-1);
    }
}
