package io.github.dodosp.internal.dsl.ical;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/**
 * A {@code VEVENT} with its times.
 *
 * @param end the first moment that is not in it
 */
record Event(Component component, EventTime start, EventTime end) {

    private static final Pattern CANCELLED = Pattern.compile("(?i)CANCELL?ED");
    private static final Pattern CALLED_OFF =
            Pattern.compile("(?i)(cancell?ed|abgesagt|annul\u00E9|cancelado)( event)? ?:");

    static Event of(Component component, Zones zones) throws BadValue {
        Property first = component.first("DTSTART");
        Property last = component.first("DTEND");
        Property duration = component.first("DURATION");
        Property obsolete = component.first("EXRULE");
        if (first == null) {
            throw new BadValue(component.span(), "this event has no `DTSTART`");
        }
        if (obsolete != null) {
            throw new BadValue(
                    obsolete.span(),
                    "`EXRULE` is no longer a part of iCalendar, and is not read; list the days in `EXDATE`");
        }
        EventTime start = EventTime.of(first);
        EventTime end =
                last != null ? EventTime.of(last) : duration != null ? start.plus(duration.value(), duration) : start;
        if (last != null
                && zones.compare(start, end) > 0
                && !(end.isDate()
                        && end.local().toLocalDate().equals(start.local().toLocalDate()))) {
            throw new BadValue(last.span(), "this event ends before it starts");
        }
        if (component.text("X-MICROSOFT-CDO-ALLDAYEVENT").equalsIgnoreCase("TRUE")
                && !start.isDate()
                && end.local().getMinute() != 59) {
            return new Event(component, start.asDate(), end.asDate());
        }
        return new Event(component, start, end);
    }

    /** Outlook keeps a cancelled event, and says so only in its title. */
    static boolean isCancelled(Component component) {
        return CANCELLED.matcher(component.text("STATUS")).matches()
                || CALLED_OFF.matcher(component.text("SUMMARY")).lookingAt();
    }

    Duration length() {
        return Duration.between(start.local(), end.local());
    }

    /** The same event at another time by the clock of its start. */
    Event at(LocalDateTime other) {
        return new Event(component, start.at(other), end.at(other.plus(length())));
    }
}
