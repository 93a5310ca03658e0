package io.github.dodosp.internal.dsl.ical;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An event with its repetitions, less those that are left out or that another event of the same {@code UID} replaces. */
final class Series {

    /** An event that takes the place of one repetition, and with {@code RANGE=THISANDFUTURE} of all later ones too. */
    record Replacement(Component component, EventTime of, boolean onwards) {}

    private final Event event;
    private final List<Replacement> replacements;
    private final Zones zones;
    private final Recurrence recurrence;

    Series(Event event, List<Replacement> replacements, Zones zones, Recurrence recurrence) {
        this.event = event;
        this.replacements = replacements;
        this.zones = zones;
        this.recurrence = recurrence;
    }

    /** Those that reach into a period, and maybe more. The replacements themselves are not among them. */
    List<Event> repetitions(LocalDateTime from, LocalDateTime to) throws BadValue {
        Set<Object> gone = new HashSet<>();
        for (Property dates : event.component().all("EXDATE")) {
            for (Property date : dates.items()) {
                gone.add(key(EventTime.of(date)));
            }
        }
        Duration slack = event.length().abs();
        List<Replacement> onwards = new ArrayList<>();
        for (Replacement each : replacements) {
            gone.add(key(each.of()));
            if (each.onwards()) {
                onwards.add(each);
                slack = Event.isCancelled(each.component()) ? slack : slack.plus(reach(each));
            }
        }
        onwards.sort(Comparator.comparing(each -> each.of().local()));
        List<Event> kept = new ArrayList<>();
        for (Event each : all(from.minus(slack), onwards.isEmpty() ? to : to.plus(slack))) {
            boolean left = gone.contains(key(each.start()))
                    || gone.contains(each.start().local())
                    || gone.contains(each.start().local().toLocalDate());
            Event changed = left ? null : changed(each, onwards);
            if (changed != null) {
                kept.add(changed);
            }
        }
        return kept;
    }

    private Duration reach(Replacement replacement) throws BadValue {
        Event other = Event.of(replacement.component(), zones);
        return Duration.between(replacement.of().local(), other.start().local())
                .abs()
                .plus(other.length().abs());
    }

    /** What names a repetition: its date in a series of whole days, and else its instant or its time as it is written. */
    private Object key(EventTime time) throws BadValue {
        if (time.isDate() || event.start().isDate()) {
            return time.asDate().local().toLocalDate();
        }
        Instant instant = zones.instant(event.start()) == null ? null : zones.instant(time);
        return instant == null ? time.local() : instant;
    }

    private Collection<Event> all(LocalDateTime from, LocalDateTime to) throws BadValue {
        EventTime start = event.start();
        Map<Object, Event> all = new LinkedHashMap<>();
        all.put(key(start), event);
        for (Property rule : event.component().all("RRULE")) {
            for (LocalDateTime time : rule.value().isEmpty()
                    ? List.<LocalDateTime>of()
                    : recurrence.times(rule, start.local(), from, to, this::isAfter)) {
                all.put(key(start.at(time)), event.at(time));
            }
        }
        for (Property dates : event.component().all("RDATE")) {
            for (Property date : dates.items()) {
                Event further = further(date);
                all.put(key(further.start()), further);
            }
        }
        return all.values();
    }

    private boolean isAfter(LocalDateTime local, EventTime until) throws BadValue {
        if (until.isDate() || event.start().isDate()) {
            return local.toLocalDate().isAfter(lastDate(until));
        }
        return zones.compare(event.start().at(local), until) > 0;
    }

    /** Exchange ends a series of whole days at the midnight that begins the last, in UTC, which is the evening before in Europe and Asia. */
    private LocalDate lastDate(EventTime until) {
        boolean ofExchange = event.component().first("X-MICROSOFT-CDO-ALLDAYEVENT") != null
                && until.local().getSecond() == 0;
        return (ofExchange ? until.asDate() : until).local().toLocalDate();
    }

    /** An item of {@code RDATE}, which may be a period. */
    private Event further(Property date) throws BadValue {
        String[] ends = date.value().split("/", 2);
        EventTime start = EventTime.of(ends[0], date);
        if (ends.length == 2) {
            return new Event(
                    event.component(),
                    start,
                    ends[1].matches("(?i)\\+?P.*") ? start.plus(ends[1], date) : EventTime.of(ends[1], date));
        }
        return start.isDate() || event.start().isDate()
                ? event.at(start.asDate().local().with(event.start().local().toLocalTime()))
                : new Event(event.component(), start, start.at(start.local().plus(event.length())));
    }

    /** Returns null if the series has been cancelled by then. */
    private @Nullable Event changed(Event repetition, List<Replacement> onwards) throws BadValue {
        for (int index = onwards.size() - 1; index >= 0; index--) {
            Replacement change = onwards.get(index);
            EventTime since = event.start().isDate() ? change.of().asDate() : change.of();
            if (zones.compare(repetition.start(), since) >= 0) {
                if (Event.isCancelled(change.component())) {
                    return null;
                }
                Event other = Event.of(change.component(), zones);
                // Days, since the two may be written in different zones.
                long days = Math.round(
                        Duration.between(since.local(), repetition.start().local())
                                        .toHours()
                                / 24.0);
                return other.at(other.start().local().plusDays(days));
            }
        }
        return repetition;
    }
}
