package io.github.dodosp.internal.run.options;

import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The first day that is not yet past, as users give it.
 *
 * @param number counted from 1, where there is no date
 */
public record FirstOpenDay(@Nullable LocalDate date, int number) {

    /** No day is past. */
    public static final FirstOpenDay NONE = new FirstOpenDay(null, 1);

    /** What is wrong where {@link #past} is -1. */
    public static final String NO_DATES = "from is a date, and this roster has none; give a day's number instead";

    /**
     * Reads a date or a day's number. An empty text means {@link #NONE}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static FirstOpenDay parse(String text) {
        if (text.isBlank()) {
            return NONE;
        }
        String number = text.strip().toLowerCase(Locale.ROOT).replace("day", "").strip();
        try {
            return number.matches("0*[1-9]\\d{0,8}")
                    ? new FirstOpenDay(null, Integer.parseInt(number))
                    : new FirstOpenDay(LocalDate.parse(text.strip()), 1);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "from must be a date such as 2027-01-11 or a day's number from 1, not \"" + text + "\".", e);
        }
    }

    /** How many days of a horizon are past, or -1 if this is a date and the horizon has none. */
    public int past(Horizon horizon) {
        LocalDate start = horizon.start();
        if (date == null) {
            return Math.min(number - 1, horizon.days());
        }
        return start == null ? -1 : (int) Math.max(0, Math.min(date.toEpochDay() - start.toEpochDay(), horizon.days()));
    }

    @Override
    public String toString() {
        return date == null ? Integer.toString(number) : date.toString();
    }
}
