package io.github.dodosp.internal.report.ics;

import io.github.dodosp.internal.model.basic.Shift;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** When a shift on a date starts and ends, as the properties of an event. */
final class EventTimes {
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private EventTimes() {}

    static List<String> allDay(LocalDate date) {
        return List.of("DTSTART;VALUE=DATE:" + compact(date), "DTEND;VALUE=DATE:" + compact(date.plusDays(1)));
    }

    /** In UTC, which needs no rules for the zone in the file. Without a zone the times are floating. */
    static List<String> of(Shift shift, LocalDate date, @Nullable ZoneId zone) {
        if (!shift.hasTimes()) {
            return allDay(date);
        }
        LocalDateTime start = date.atStartOfDay().plusMinutes(shift.start());
        LocalDateTime end = date.atStartOfDay().plusMinutes(shift.end());
        if (zone == null) {
            return List.of("DTSTART:" + LOCAL.format(start), "DTEND:" + LOCAL.format(end));
        }
        // As in RFC 5545, a time that comes twice is the first, and one that is skipped has the offset before the gap.
        Instant first = start.atZone(zone).toInstant();
        Instant last = end.atZone(zone).toInstant();
        // A start within the gap can so land after the end.
        return List.of(
                "DTSTART:" + utc(first),
                "DTEND:" + utc(last.isAfter(first) ? last : first.plus(Duration.between(start, end))));
    }

    static String compact(LocalDate date) {
        return DateTimeFormatter.BASIC_ISO_DATE.format(date);
    }

    static String utc(Instant instant) {
        return LOCAL.format(instant.atOffset(ZoneOffset.UTC)) + "Z";
    }
}
