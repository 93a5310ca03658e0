package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.CellCache;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A first and a last date in one cell, such as {@code 1-7 March} or {@code 01/03/2027 to 07/03/2027}.
 *
 * @param first with the month and the year that only the last one names
 */
public record DateRange(String first, String separator, String last) {
    private static final int LONGEST = 64;
    private static final int MOST_DAYS = 190;
    private static final LocalDate LEAP_YEAR = LocalDate.of(2028, 7, 1);
    private static final Pattern SEPARATOR = Pattern.compile(" ?[-–—~〜] ?| (?:to|bis|au|al|t/m) ");
    private static final Pattern DAY = Pattern.compile("(?:\\p{L}{2,9}\\.? )?(\\d\\d?)(?:st|nd|rd|th|\\.)?");
    private static final Pattern AFTER_DAY =
            Pattern.compile("(?:\\p{L}{2,9}\\.? )?\\d\\d?(?:st|nd|rd|th)?(\\.? \\p{L}{3,}.*|\\.\\d\\d?\\..*)");
    private static final Pattern MONTH_FIRST = Pattern.compile("(\\p{L}{3,})\\.? \\d\\d?");
    private static final Pattern DAY_AND_YEAR = Pattern.compile("(\\d\\d?)(,? \\d{4})?");
    private static final Pattern YEAR = Pattern.compile("[-/. ](\\d{4})$");
    private static final CellCache<@Nullable DateRange> CACHE = new CellCache<>(DateRange::parse);

    /** Returns null if the cell is no such range. */
    public static @Nullable DateRange of(String cell) {
        return cell.length() < 7 || cell.length() > LONGEST || !CellWords.hasDigit(cell) ? null : CACHE.get(cell);
    }

    private static @Nullable DateRange parse(String written) {
        String cell = CellWords.onOneLine(written);
        Matcher gap = SEPARATOR.matcher(cell);
        while (gap.find()) {
            DateRange range = completed(cell.substring(0, gap.start()), gap.group(), cell.substring(gap.end()));
            if (range != null) {
                return range;
            }
        }
        return null;
    }

    private static @Nullable DateRange completed(String left, String separator, String right) {
        Matcher day = DAY.matcher(left);
        Matcher rest = AFTER_DAY.matcher(right);
        if (day.matches() && rest.matches() && DateHeading.single(left) == null) {
            return checked(day.group(1) + rest.group(1), separator, right);
        }
        Matcher month = MONTH_FIRST.matcher(left);
        Matcher end = DAY_AND_YEAR.matcher(right);
        if (month.matches() && end.matches()) {
            // `Mar 3-27` is a date with its year.
            boolean isYear = separator.equals("-")
                    && end.group(2) == null
                    && month.group(1).length() <= 4
                    && Integer.parseInt(end.group(1)) >= 20;
            return isYear ? null : withYear(left, separator, month.group(1) + " " + right);
        }
        // `10.10-12.10` are times.
        return right.matches("\\d\\d?[-.]\\d\\d?") ? null : withYear(left, separator, right);
    }

    private static @Nullable DateRange withYear(String left, String separator, String right) {
        DateHeading first = DateHeading.single(left);
        Matcher year = YEAR.matcher(right);
        if (first == null || first.hasYear() || !year.find()) {
            return checked(left, separator, right);
        }
        String start = left + (left.endsWith(".") ? "" : year.group().substring(0, 1));
        DateRange same = checked(start + year.group(1), separator, right);
        return same != null ? same : checked(start + (Integer.parseInt(year.group(1)) - 1), separator, right);
    }

    private static @Nullable DateRange checked(String first, String separator, String last) {
        DateHeading from = DateHeading.single(first);
        DateHeading to = DateHeading.single(last);
        if (from == null || to == null || CellWords.isFigure(first)) {
            return null;
        }
        for (WrittenDate.Order order : WrittenDate.Order.values()) {
            LocalDate start = from.read(order, LEAP_YEAR);
            LocalDate end = start == null ? null : to.read(order, start);
            if (start != null && end != null && !end.isBefore(start) && end.isBefore(start.plusDays(MOST_DAYS))) {
                return new DateRange(first, separator, last);
            }
        }
        return null;
    }

    /** The first date of a range, or else the cell. */
    public static String start(String cell) {
        DateRange range = of(cell);
        return range == null ? cell : range.first;
    }
}
