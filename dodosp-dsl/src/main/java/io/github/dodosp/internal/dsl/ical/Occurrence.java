package io.github.dodosp.internal.dsl.ical;

import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * One time that an event takes place, by the clock of the roster.
 *
 * @param end the first moment that is not in it
 * @param inUtc whether the times are in UTC, since the roster's zone is not known
 */
public record Occurrence(Component event, LocalDateTime start, LocalDateTime end, boolean inUtc) {

    public LocalDate firstDay() {
        return start.toLocalDate();
    }

    /** An event without a length is on the day of its start. */
    public LocalDate lastDay() {
        return end.isAfter(start) ? end.minusSeconds(1).toLocalDate() : firstDay();
    }
}
