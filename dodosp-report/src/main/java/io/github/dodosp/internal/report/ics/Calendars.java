package io.github.dodosp.internal.report.ics;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.words.UserText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A calendar for each worker, with an event for each day on. It keeps its UID whatever its shift is, and whatever becomes of the others. */
public final class Calendars {
    public static final String OPENING = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//dodosp//roster//EN\r\n";

    private static final int MOST_WORKERS = 10_000;
    private static final int LAST_YEAR = 9999;
    private static final int UID_DIGITS = 32;

    /** A calendar must have a component, and this one shows nothing. */
    static final List<String> FILLER = List.of(
            "BEGIN:VTIMEZONE",
            "TZID:UTC",
            "BEGIN:STANDARD",
            "DTSTART:19700101T000000",
            "TZOFFSETFROM:+0000",
            "TZOFFSETTO:+0000",
            "END:STANDARD",
            "END:VTIMEZONE");

    private Calendars() {}

    /** Why the roster cannot have calendars, or null if it can. */
    public static @Nullable String refusal(Roster roster) {
        LocalDate start = roster.horizon().start();
        if (start == null) {
            return "calendars need dates, and this roster has none. Give its days as in `days 2027-03-01..2027-03-28`.";
        }
        if (start.plusDays(roster.days()).getYear() > LAST_YEAR) {
            return "a calendar cannot go beyond 30 December 9999.";
        }
        if (roster.shifts().zone() != null && start.plusDays(roster.days() + 1L).getYear() > LAST_YEAR) {
            return "a calendar with a zone cannot go beyond 29 December 9999.";
        }
        if (roster.workers() > MOST_WORKERS) {
            return "a calendar for each of " + roster.workers() + " workers is past the limit of 10,000 files.";
        }
        Map<String, Integer> owners = new HashMap<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            String slug = CalendarFileName.of(roster.staff().name(worker));
            Integer other = owners.putIfAbsent(slug, worker);
            if (other != null) {
                return UserText.worker(roster, other) + " and " + UserText.worker(roster, worker) + " would both get "
                        + slug + ".ics. Rename one of them.";
            }
        }
        return null;
    }

    /** The name of a worker's file. */
    public static String fileName(String worker) {
        return CalendarFileName.of(worker) + ".ics";
    }

    /** What all UIDs of one calendar share. */
    static String owner(String spec, String title, String worker) {
        String stem = spec.replaceFirst("(?i)\\.roster(\\.ya?ml)?$", "");
        return CalendarFileName.hash(String.join("\0", stem, title, worker), UID_DIGITS);
    }

    /**
     * Writes one worker's calendar.
     *
     * @param spec the path within the source folder, which with the title tells this roster's events from all others
     * @param spelling that of the worker's name in the UIDs; what people read has the spec's
     * @param revisions used only with shifts, since no other event ever changes
     */
    public static void write(
            String spec,
            Roster roster,
            Schedule schedule,
            int worker,
            String spelling,
            EventRevisions revisions,
            OutputStream out)
            throws IOException {
        String name = roster.staff().name(worker);
        String owner = owner(spec, roster.title(), spelling);
        out.write(OPENING.getBytes(StandardCharsets.US_ASCII));
        ContentLines lines = new ContentLines(out);
        lines.put("CALSCALE:GREGORIAN");
        String heading = roster.title() + ": " + name;
        lines.put(ContentLines.text("X-WR-CALNAME", heading));
        Shifts shifts = roster.shifts();
        Line planned = schedule.line(worker);
        DaySet days = planned.on();
        for (int day = days.next(0); day >= 0; day = days.next(day + 1)) {
            LocalDate date = roster.horizon().date(day).orElseThrow();
            String uid = EventTimes.compact(date) + "-" + owner + "@dodosp";
            List<String> event = new ArrayList<>(List.of("BEGIN:VEVENT", "UID:" + uid));
            if (shifts.areDeclared()) {
                Shift shift = shifts.of(planned.value(day));
                List<String> content = new ArrayList<>(EventTimes.of(shift, date, shifts.zone()));
                // The shift comes first, since a phone shows only the start.
                content.add(ContentLines.text("SUMMARY", shift.name() + " (" + heading + ")"));
                event.addAll(revisions.lines(uid, content));
                event.addAll(content);
            } else {
                event.add("DTSTAMP:20000101T000000Z");
                event.addAll(EventTimes.allDay(date));
                event.add(ContentLines.text("SUMMARY", heading + " on duty"));
            }
            event.add("END:VEVENT");
            for (String line : event) {
                lines.put(line);
            }
        }
        if (days.isEmpty()) {
            for (String line : FILLER) {
                lines.put(line);
            }
        }
        lines.put("END:VCALENDAR");
    }
}
