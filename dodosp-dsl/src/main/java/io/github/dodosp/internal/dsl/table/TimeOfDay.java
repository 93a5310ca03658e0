package io.github.dodosp.internal.dsl.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time in a cell, alone or after a date.
 *
 * @param second of the day, up to a whole day for {@code 24:00}
 * @param offset from UTC, where the cell gives one
 */
public record TimeOfDay(int second, @Nullable ZoneOffset offset) {
    public static final int HOUR = 3_600;
    private static final int DAY = 24 * HOUR;
    private static final int LONGEST = 64;
    private static final Pattern TIME = Pattern.compile(
            "(?<![\\d:])(\\d\\d?):([0-5]\\d)(?::([0-5]\\d)(?:[.,]\\d+)?)?\\h*(?:([ap])\\.?m\\.?)?\\h*(z|[a-z]{3,4})?\\h*([+-]\\d\\d:?(?:\\d\\d)?)?$",
            Pattern.CASE_INSENSITIVE);

    private static final CellCache<@Nullable TimeOfDay> CACHE = new CellCache<>(TimeOfDay::parse);

    /** Returns null if the cell does not end in a time. */
    public static @Nullable TimeOfDay of(String cell) {
        return cell.length() > LONGEST || cell.indexOf(':') < 0
                ? null
                : CACHE.get(cell.substring(Math.max(0, plainStart(cell))));
    }

    /** Where a closing `8:30` or `08:30:00` starts after a space, or -1. It spares most cells the patterns. */
    static int plainStart(String cell) {
        int start = cell.lastIndexOf(' ') + 1;
        int length = cell.length() - start;
        boolean plain = start > 0 && (length == 4 || length == 5 || length == 7 || length == 8);
        for (int back = 0; plain && back < length; back++) {
            char sign = cell.charAt(cell.length() - 1 - back);
            plain = back % 3 == 2 ? sign == ':' : sign >= '0' && sign <= '9';
        }
        return plain ? start : -1;
    }

    private static @Nullable TimeOfDay parse(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.find()) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = hour * HOUR
                + Integer.parseInt(time.group(2)) * 60
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
        try {
            ZoneOffset offset = time.group(6) != null
                    ? ZoneOffset.of(time.group(6).replace(":", ""))
                    : String.valueOf(time.group(5)).matches("(?i)z|utc|gmt") ? ZoneOffset.UTC : null;
            return second > DAY ? null : new TimeOfDay(second, offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Whether the cell is a time with no date. */
    public static boolean isAlone(String cell) {
        return cell.length() <= LONGEST
                && cell.indexOf(':') > 0
                && TIME.matcher(cell).matches();
    }

    public boolean isUtc() {
        return ZoneOffset.UTC.equals(offset);
    }

    /** Whether it is the last minute of a day, by which exports mean all of that day. */
    public boolean endsDay() {
        return second >= DAY - 60;
    }

    /** This time on a date, by the clocks of a zone. One with no offset is taken to be in that zone already. */
    public LocalDateTime in(@Nullable ZoneId zone, LocalDate date) {
        LocalDateTime written = date.atStartOfDay().plusSeconds(second);
        return zone == null || offset == null
                ? written
                : written.atOffset(offset).atZoneSameInstant(zone).toLocalDateTime();
    }
}
