package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What takes place in a calendar from one day to another, and why its other events do not count. */
public final class Agenda {

    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private final LocalDate first;
    private final LocalDate last;
    private final @Nullable ZoneId zone;
    private final Problems problems;
    private final Recurrence recurrence = new Recurrence();
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final List<Component> events = new ArrayList<>();
    private final Map<Span, String> reasons = new HashMap<>();
    private final Set<String> unknownZones = new HashSet<>();

    /**
     * Faults are reported in the file's problems, and their events left out.
     *
     * @param zone the roster's. Without it, times are taken as they are written, and those in UTC by the calendar's own zone.
     */
    public Agenda(CalendarFile file, LocalDate first, LocalDate last, @Nullable ZoneId zone) {
        this.first = first;
        this.last = last;
        this.zone = zone;
        this.problems = file.problems();
        file.calendars().forEach(this::read);
        occurrences.sort(
                Comparator.comparing((Occurrence each) -> each.event().span().line())
                        .thenComparing(Occurrence::start));
    }

    /** In the order of the file. */
    public List<Occurrence> occurrences() {
        return Collections.unmodifiableList(occurrences);
    }

    /** All, whether or not they take place. */
    public List<Component> events() {
        return Collections.unmodifiableList(events);
    }

    /** Why an event takes place at no time, or null if it does at some. */
    public @Nullable String whyVoid(Component event) {
        return reasons.get(event.span());
    }

    private void read(Component calendar) {
        Zones zones = new Zones(calendar, recurrence, last.plusYears(1).atStartOfDay());
        events.addAll(calendar.parts("VEVENT"));
        Map<String, List<Component>> byId = new LinkedHashMap<>();
        for (Component event : calendar.parts("VEVENT")) {
            if (calendar.text("METHOD").equalsIgnoreCase("CANCEL")) {
                reasons.put(event.span(), "cancelled");
            } else {
                String id = event.text("UID");
                byId.computeIfAbsent(id.isEmpty() ? "\n" + event.span().line() : id, absent -> new ArrayList<>())
                        .add(event);
            }
        }
        for (List<Component> same : byId.values()) {
            try {
                if (!problems.hasGivenUp()) {
                    read(newest(same), calendar, zones);
                }
            } catch (BadValue e) {
                e.report(problems);
            }
        }
    }

    /** Of the versions of one event, those with the highest {@code SEQUENCE}. Some feeds give all their events one {@code UID}. */
    private List<Component> newest(List<Component> same) {
        Map<String, Long> highest = new HashMap<>();
        same.forEach(event -> highest.merge(event.text("RECURRENCE-ID"), sequence(event), Math::max));
        List<Component> newest = new ArrayList<>();
        for (Component event : same) {
            if (sequence(event) < highest.getOrDefault(event.text("RECURRENCE-ID"), 0L)) {
                reasons.put(event.span(), "replaced by a later version");
            } else {
                newest.add(event);
            }
        }
        return newest;
    }

    private static long sequence(Component event) {
        return NUMBER.matcher(event.text("SEQUENCE")).matches() ? Long.parseLong(event.text("SEQUENCE")) : 0;
    }

    private void read(List<Component> same, Component calendar, Zones zones) throws BadValue {
        List<Series.Replacement> replacements = new ArrayList<>();
        List<Component> originals = new ArrayList<>();
        for (Component event : same) {
            Property replaced = event.first("RECURRENCE-ID");
            if (replaced == null) {
                originals.add(event);
            } else {
                replacements.add(new Series.Replacement(
                        event,
                        EventTime.of(replaced),
                        replaced.parameter("RANGE").equalsIgnoreCase("THISANDFUTURE")));
            }
        }
        boolean allCancelled = !originals.isEmpty() && originals.stream().allMatch(Event::isCancelled);
        for (Component event : same) {
            if (allCancelled || Event.isCancelled(event)) {
                reasons.put(event.span(), "cancelled");
            } else if (event.first("RECURRENCE-ID") != null) {
                add(Event.of(event, zones), calendar, zones);
            } else {
                // Two days cover the difference between any two zones.
                Series series = new Series(Event.of(event, zones), replacements, zones, recurrence);
                for (Event each : series.repetitions(
                        first.minusDays(2).atStartOfDay(), last.plusDays(3).atStartOfDay())) {
                    add(each, calendar, zones);
                }
            }
        }
    }

    private void add(Event event, Component calendar, Zones zones) throws BadValue {
        if (event.start().local().toLocalDate().isAfter(last.plusDays(2))
                || event.end().local().toLocalDate().isBefore(first.minusDays(2))) {
            return;
        }
        boolean utc =
                event.start().zone().equals(EventTime.UTC) || event.end().zone().equals(EventTime.UTC);
        ZoneId target = zone == null && utc ? Zones.named(calendar.text("X-WR-TIMEZONE")) : zone;
        Occurrence occurrence = new Occurrence(
                event.component(),
                in(target, event.start(), event, zones),
                in(target, event.end(), event, zones),
                utc && target == null);
        if (!occurrence.firstDay().isAfter(last) && !occurrence.lastDay().isBefore(first)) {
            occurrences.add(occurrence);
        }
        if (occurrences.size() > Limits.ROWS) {
            problems.giveUp(
                    event.component().span(),
                    "this is above the limit of " + Limits.show(Limits.ROWS) + " events within the roster");
        }
    }

    private LocalDateTime in(@Nullable ZoneId target, EventTime time, Event event, Zones zones) throws BadValue {
        Instant instant = target == null ? null : zones.instant(time);
        if (target != null && instant == null && !time.zone().isEmpty() && unknownZones.add(time.zone())) {
            problems.warning(
                    Code.TABLE,
                    event.component().span(),
                    "the calendar does not describe the zone " + Problems.quote(time.zone())
                            + ", so its times are taken as they are written");
        }
        return instant == null || target == null ? time.local() : LocalDateTime.ofInstant(instant, target);
    }
}
