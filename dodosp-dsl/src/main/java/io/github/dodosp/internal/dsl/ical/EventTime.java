package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.dsl.text.Problems;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, or a time by some clock.
 *
 * @param zone a {@code TZID}, {@link #UTC}, an offset, or empty for a date and for a time that names no zone
 */
record EventTime(LocalDateTime local, boolean isDate, String zone) {

    static final String UTC = "Z";

    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:T(\\d\\d):?(\\d\\d):?(\\d\\d)?(?:\\.\\d+)?)?(Z|[+-]\\d\\d:?\\d\\d)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DURATION = Pattern.compile(
            "\\+?P(?=.*\\d)(?:(\\d{1,5})W)?(?:(\\d{1,6})D)?T?(?:(\\d{1,7})H)?(?:(\\d{1,8})M)?(?:(\\d{1,9})S)?",
            Pattern.CASE_INSENSITIVE);

    static EventTime of(Property property) throws BadValue {
        return of(property.value(), property);
    }

    /** @param text all or a part of the property's value */
    static EventTime of(String text, Property property) throws BadValue {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new BadValue(
                    property.span(),
                    "expected a date such as `20270301` or a time such as `20270301T080000`, but found "
                            + Problems.quote(text));
        }
        try {
            LocalDateTime midnight = LocalDate.of(number(time, 1), number(time, 2), number(time, 3))
                    .atStartOfDay();
            if (time.group(4) == null
                    || (property.parameter("VALUE").equalsIgnoreCase("DATE")
                            && number(time, 4) == 0
                            && text.equals(property.value()))) {
                return new EventTime(midnight, true, "");
            }
            LocalDateTime local = number(time, 4) == 24 && number(time, 5) == 0
                    ? midnight.plusDays(1)
                    : midnight.with(LocalTime.of(number(time, 4), number(time, 5), Math.min(59, number(time, 6))));
            return new EventTime(
                    local,
                    false,
                    time.group(7) == null
                            ? property.parameter("TZID")
                            : time.group(7).toUpperCase(Locale.ROOT));
        } catch (DateTimeException e) {
            throw new BadValue(property.span(), "there is no date or time " + Problems.quote(text));
        }
    }

    private static int number(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }

    /** So much later, by a duration such as {@code P3D} or {@code PT8H}. */
    EventTime plus(String duration, Property property) throws BadValue {
        Matcher parts = DURATION.matcher(duration);
        if (!parts.matches()
                || (parts.group(4) != null && !duration.toUpperCase(Locale.ROOT).contains("T"))) {
            throw new BadValue(
                    property.span(),
                    "expected a duration such as `P3D` or `PT8H`, but found " + Problems.quote(duration));
        }
        return at(local.plusWeeks(number(parts, 1))
                .plusDays(number(parts, 2))
                .plusHours(number(parts, 3))
                .plusMinutes(number(parts, 4))
                .plusSeconds(number(parts, 5)));
    }

    EventTime at(LocalDateTime other) {
        return new EventTime(other, isDate, zone);
    }

    /** The date that it stands for in an all-day event. A time in UTC is then some zone's midnight. */
    EventTime asDate() {
        return new EventTime(
                (zone.equals(UTC) ? local.plusHours(13) : local).toLocalDate().atStartOfDay(), true, "");
    }
}
