package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;

/** The days as the columns of a table. */
public final class DayColumns {
    private DayColumns() {}

    /** The day of the month, or the day's number where there are no dates. */
    public static String number(Horizon horizon, int day) {
        return Integer.toString(horizon.date(day).map(LocalDate::getDayOfMonth).orElse(day + 1));
    }

    /** The day after a table that starts at {@code first} and has at most so many calendar weeks. */
    public static int end(Horizon horizon, int first, int weeks) {
        return Math.min(horizon.days(), horizon.startOfWeek(first) + 7 * weeks);
    }
}
