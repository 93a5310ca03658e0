package io.github.dodosp.internal.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The days of a roster.
 *
 * @param start the date of the first day, or null for days without dates, of which the first is a Monday
 */
public record Horizon(int days, @Nullable LocalDate start) {
    public DayOfWeek weekday(int day) {
        return (start == null ? DayOfWeek.MONDAY : start.getDayOfWeek()).plus(day);
    }

    public Optional<LocalDate> date(int day) {
        return start == null ? Optional.empty() : Optional.of(start.plusDays(day));
    }
}
