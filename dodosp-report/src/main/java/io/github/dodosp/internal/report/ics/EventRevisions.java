package io.github.dodosp.internal.report.ics;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the events of a calendar so that one which has changed outranks its earlier self: RFC 5545, section 3.8.7.4. The
 * numbers follow from what was published before and never from the clock, so writing a calendar again gives the same bytes.
 */
public final class EventRevisions {
    /** For a calendar that has not been published before. */
    public static final EventRevisions FIRST = new EventRevisions("", 0);

    private static final Instant FIRST_STAMP = Instant.ofEpochSecond(946_684_800);

    private final Map<String, WrittenCalendar.Event> published = new HashMap<>();
    private final int next;

    /**
     * @param earlier the text of the file that is replaced, or empty
     * @param least the least number for an event that this text does not have as it is now
     */
    public EventRevisions(String earlier, int least) {
        WrittenCalendar calendar = earlier.isEmpty() ? null : WrittenCalendar.parse(earlier.replace("\r", ""));
        int above = least;
        if (calendar != null) {
            for (WrittenCalendar.Event event : calendar.events()) {
                published.put(event.uid(), event);
                above = Math.max(above, event.sequence() + 1);
            }
        }
        next = above;
    }

    /** The {@code DTSTAMP} and {@code SEQUENCE} of an event with these other lines. Some programs compare only the first. */
    List<String> lines(String uid, List<String> content) {
        WrittenCalendar.Event earlier = published.get(uid);
        int sequence = earlier != null && earlier.content().equals(content) ? earlier.sequence() : next;
        return List.of("DTSTAMP:" + EventTimes.utc(FIRST_STAMP.plusSeconds(60L * sequence)), "SEQUENCE:" + sequence);
    }
}
