package io.github.dodosp.internal.report.ics;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.report.words.UserText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A calendar for each worker, with an all-day event for each day on. An event a day keeps its UID whatever becomes of the others. */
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
     */
    public static void write(
            String spec, Roster roster, Schedule schedule, int worker, String spelling, OutputStream out)
            throws IOException {
        String name = roster.staff().name(worker);
        String owner = owner(spec, roster.title(), spelling);
        out.write(OPENING.getBytes(StandardCharsets.US_ASCII));
        ContentLines lines = new ContentLines(out);
        lines.put("CALSCALE:GREGORIAN");
        lines.text("X-WR-CALNAME", roster.title() + ": " + name);
        DaySet days = schedule.daysOn(worker);
        for (int day = days.next(0); day >= 0; day = days.next(day + 1)) {
            LocalDate date = roster.horizon().date(day).orElseThrow();
            lines.put("BEGIN:VEVENT");
            lines.put("UID:" + compact(date) + "-" + owner + "@dodosp");
            // An event with a given UID never changes, so any fixed time will do.
            lines.put("DTSTAMP:20000101T000000Z");
            lines.put("DTSTART;VALUE=DATE:" + compact(date));
            lines.put("DTEND;VALUE=DATE:" + compact(date.plusDays(1)));
            lines.text("SUMMARY", roster.title() + ": " + name + " on duty");
            lines.put("END:VEVENT");
        }
        if (days.isEmpty()) {
            for (String line : FILLER) {
                lines.put(line);
            }
        }
        lines.put("END:VCALENDAR");
    }

    private static String compact(LocalDate date) {
        return DateTimeFormatter.BASIC_ISO_DATE.format(date);
    }
}
