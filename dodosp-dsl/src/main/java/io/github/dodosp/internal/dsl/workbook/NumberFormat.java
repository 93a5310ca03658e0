package io.github.dodosp.internal.dsl.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a cell's format makes of its number. A workbook stores dates and times as days since an epoch. */
enum NumberFormat {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    TIME,
    /** Hours that go on past 24. */
    DURATION,
    /** A date of which only the weekday shows. */
    WEEKDAY,
    /** A date of which the day does not show, as in a title. */
    MONTH;

    private static final int DAY = 86_400;
    private static final int LAST_SERIAL = 2_957_003;

    /** Smaller numbers are no real dates, but such things as the result of {@code WEEKDAY}. */
    private static final int FIRST_SERIAL = 367;

    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /** Formats with small ids are fixed by ECMA-376, and have no code in the file. */
    static NumberFormat of(int id, @Nullable String code) {
        if (code != null) {
            return of(code);
        }
        return switch (id) {
            case 14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58 -> DATE;
            case 17 -> MONTH;
            case 18, 19, 20, 21, 32, 33, 45, 47 -> TIME;
            case 22 -> DATE_AND_TIME;
            case 46 -> DURATION;
            default -> NUMBER;
        };
    }

    private static NumberFormat of(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        String letters = lower.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|am/pm|a/p", "")
                .replaceAll(";.*", "");
        if (lower.matches(".*\\[h+].*")) {
            return DURATION;
        }
        if (letters.matches(".*[#?].*")
                || (letters.contains("0") && !letters.contains("s.0"))
                || letters.equals("standard")) {
            return NUMBER;
        }
        boolean time = letters.contains("h") || letters.contains("s");
        boolean weekday = letters.contains("ddd") || letters.contains("aaa");
        if (letters.replaceAll("d{3,}", "").contains("d")) {
            return time ? DATE_AND_TIME : DATE;
        }
        if (time) {
            return weekday ? DATE_AND_TIME : TIME;
        }
        return weekday ? WEEKDAY : letters.contains("m") ? MONTH : letters.contains("y") ? DATE : NUMBER;
    }

    /** The number as a table would have it, with a date in the order year, month, day. */
    String text(double number, boolean from1904) {
        if (this == NUMBER || number < 0 || number > LAST_SERIAL) {
            return plain(number);
        }
        long seconds = Math.round(number * DAY);
        if (this == TIME || this == DURATION) {
            return clock(this == TIME && seconds != DAY ? seconds % DAY : seconds);
        }
        LocalDate date = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(seconds / DAY);
        if (number < FIRST_SERIAL) {
            return this == WEEKDAY ? name(date.getDayOfWeek()) : plain(number);
        }
        return switch (this) {
            case DATE_AND_TIME -> date + " " + clock(seconds % DAY);
            case MONTH -> capitalised(date.getMonth().name()) + " " + date.getYear();
            default -> date.toString();
        };
    }

    static String name(DayOfWeek day) {
        return capitalised(day.name().substring(0, 3));
    }

    private static String capitalised(String word) {
        return word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT);
    }

    private static String clock(long seconds) {
        return twoDigits(seconds / 3_600) + ":" + twoDigits(seconds / 60 % 60)
                + (seconds % 60 == 0 ? "" : ":" + twoDigits(seconds % 60));
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    private static String plain(double number) {
        BigDecimal shown = BigDecimal.valueOf(number).round(SHOWN_DIGITS).stripTrailingZeros();
        // A table's 2.125 could also be 2125.
        return shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
    }
}
