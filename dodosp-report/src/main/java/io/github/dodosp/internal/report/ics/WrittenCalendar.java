package io.github.dodosp.internal.report.ics;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text that has exactly the form of one of our calendars.
 *
 * @param heading the roster's title and the worker's name
 * @param owner what its UIDs share, or empty if it has no events
 */
public record WrittenCalendar(String heading, String owner, List<Event> events) {
    /**
     * One day on.
     *
     * @param content the lines of its times and its summary, unfolded; none if it is from a roster without shifts
     */
    public record Event(String uid, int sequence, List<String> content) {}

    private static final String SEPARATOR = ": ";
    private static final Pattern START = Pattern.compile(
            Pattern.quote(Calendars.OPENING.replace("\r", "")) + "CALSCALE:GREGORIAN\nX-WR-CALNAME:([^\n]*+)\n");
    private static final Pattern EVENT = Pattern.compile("""
            BEGIN:VEVENT
            UID:(\\d{8})-(\\p{XDigit}++)@dodosp
            DTSTAMP:20000101T000000Z
            DTSTART;VALUE=DATE:\\1
            DTEND;VALUE=DATE:\\d{8}
            SUMMARY:([^\\n]*) on duty
            END:VEVENT
            """);

    private static final Pattern SHIFT = Pattern.compile("""
            BEGIN:VEVENT
            UID:(\\d{8})-(\\p{XDigit}++)@dodosp
            DTSTAMP:\\d{8}T\\d{6}Z
            SEQUENCE:(\\d{1,9})
            (DTSTART(?:;VALUE=DATE:\\1|:\\d{8}T\\d{6}Z?)
            DTEND(?:;VALUE=DATE:\\d{8}|:\\d{8}T\\d{6}Z?)
            SUMMARY:[^\\n]*+)
            END:VEVENT
            """);

    /** Null if the text, whose lines end in line feeds, has any other form. */
    public static @Nullable WrittenCalendar parse(String text) {
        String unfolded = text.replace("\n ", "");
        Matcher start = START.matcher(unfolded);
        if (!start.lookingAt()) {
            return null;
        }
        int at = start.end();
        String owner = "";
        List<Event> events = new ArrayList<>();
        Matcher event = EVENT.matcher(unfolded);
        while (event.region(at, unfolded.length()).lookingAt() && event.group(3).equals(start.group(1))) {
            events.add(new Event(uid(event), 0, List.of()));
            owner = event.group(2);
            at = event.end();
        }
        event = SHIFT.matcher(unfolded);
        while (event.region(at, unfolded.length()).lookingAt()
                && event.group(4).endsWith(" (" + start.group(1) + ")")) {
            events.add(new Event(
                    uid(event),
                    Integer.parseInt(event.group(3)),
                    event.group(4).lines().toList()));
            owner = event.group(2);
            at = event.end();
        }
        String end = (owner.isEmpty() ? String.join("\n", Calendars.FILLER) + "\n" : "") + "END:VCALENDAR\n";
        return unfolded.substring(at).equals(end)
                ? new WrittenCalendar(start.group(1).replaceAll("\\\\(.)", "$1"), owner, events)
                : null;
    }

    private static String uid(Matcher event) {
        return event.group(1) + "-" + event.group(2) + "@dodosp";
    }

    /** The worker for whom the spec would have written it under this name, or null if it is a copy or another spec's. */
    public @Nullable String worker(String spec, String fileName) {
        for (int cut = heading.indexOf(SEPARATOR); cut >= 0; cut = heading.indexOf(SEPARATOR, cut + 1)) {
            String name = heading.substring(cut + SEPARATOR.length());
            if (Calendars.fileName(name).equals(fileName)
                    && (owner.isEmpty() || owner.equals(Calendars.owner(spec, heading.substring(0, cut), name)))) {
                return name;
            }
        }
        return null;
    }
}
