package io.github.dodosp.internal.model.basic;

import java.time.LocalTime;

/**
 * One shift. Times are in minutes from the midnight that begins its day, so a night ends after 24 hours.
 *
 * @param start {@link #NO_TIME} if it has only a length; so is {@code end}
 * @param minutes what it counts towards a worker's hours
 */
public record Shift(String name, int start, int end, int minutes) {
    public static final int NO_TIME = -1;
    public static final int DAY = 24 * 60;

    public static Shift ofLength(String name, int minutes) {
        return new Shift(name, NO_TIME, NO_TIME, minutes);
    }

    public boolean hasTimes() {
        return start != NO_TIME;
    }

    /** A number of minutes as a spec writes it, such as {@code 7h30}. */
    public static String hours(long minutes) {
        return minutes / 60 + "h" + (minutes % 60 == 0 ? "" : (minutes % 60 < 10 ? "0" : "") + minutes % 60);
    }

    /** A time by the clock, such as {@code 07:30}. */
    public static String clock(int minute) {
        return LocalTime.ofSecondOfDay(minute % DAY * 60L).toString();
    }
}
