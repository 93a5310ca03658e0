package io.github.dodosp.internal.dsl.ical;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The zones of one calendar: those that Java knows by their names, and those that only its {@code VTIMEZONE} describes, as Outlook's. */
final class Zones {

    /** Programs put their own names before that of a zone, as in {@code /mozilla.org/20050126_1/Europe/Berlin}. */
    private static final Pattern PREFIX = Pattern.compile("^[^/]*/");

    private final Component calendar;
    private final Recurrence recurrence;
    private final LocalDateTime to;
    private final Map<String, Optional<Function<LocalDateTime, Instant>>> known = new HashMap<>();

    /** @param to no later time matters */
    Zones(Component calendar, Recurrence recurrence, LocalDateTime to) {
        this.calendar = calendar;
        this.recurrence = recurrence;
        this.to = to;
    }

    /** Null if Java knows none by this name. */
    static @Nullable ZoneId named(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            return name.contains("/") && name.length() < 100
                    ? named(PREFIX.matcher(name).replaceFirst(""))
                    : null;
        }
    }

    /** Null for a date, and for a time whose zone is not given or not known. */
    @Nullable
    Instant instant(EventTime time) throws BadValue {
        if (time.zone().isEmpty()) {
            return null;
        }
        Optional<Function<LocalDateTime, Instant>> zone = known.get(time.zone());
        if (zone == null) {
            zone = Optional.ofNullable(find(time.zone()));
            known.put(time.zone(), zone);
        }
        return zone.map(each -> each.apply(time.local())).orElse(null);
    }

    /** By their instants where both have one, and else as they are written. */
    int compare(EventTime one, EventTime other) throws BadValue {
        Instant first = one.zone().equals(other.zone()) ? null : instant(one);
        Instant second = first == null ? null : instant(other);
        return first == null || second == null ? one.local().compareTo(other.local()) : first.compareTo(second);
    }

    private @Nullable Function<LocalDateTime, Instant> find(String name) throws BadValue {
        ZoneId zone = named(name);
        if (zone != null) {
            return local -> local.atZone(zone).toInstant();
        }
        NavigableMap<LocalDateTime, ZoneOffset> changes = new TreeMap<>();
        for (Component described : calendar.parts("VTIMEZONE")) {
            if (described.text("TZID").equalsIgnoreCase(name)) {
                for (Component season : described.parts()) {
                    addChanges(season, changes);
                }
            }
        }
        return changes.isEmpty()
                ? null
                : local -> local.toInstant(Objects.requireNonNullElse(changes.floorEntry(local), changes.firstEntry())
                        .getValue());
    }

    private void addChanges(Component season, Map<LocalDateTime, ZoneOffset> changes) throws BadValue {
        Property start = season.first("DTSTART");
        if (start == null) {
            throw new BadValue(season.span(), "this part of a zone has no `DTSTART`");
        }
        ZoneOffset before = offset(season, "TZOFFSETFROM");
        ZoneOffset after = offset(season, "TZOFFSETTO");
        LocalDateTime first = EventTime.of(start).local();
        changes.put(first, after);
        for (Property rule : season.all("RRULE")) {
            recurrence
                    .times(
                            rule,
                            first,
                            first,
                            to,
                            (local, until) ->
                                    local.minusSeconds(before.getTotalSeconds()).isAfter(until.local()))
                    .forEach(time -> changes.put(time, after));
        }
        for (Property dates : season.all("RDATE")) {
            for (Property date : dates.items()) {
                changes.put(EventTime.of(date).local(), after);
            }
        }
    }

    private static ZoneOffset offset(Component season, String property) throws BadValue {
        try {
            return ZoneOffset.of(season.text(property));
        } catch (DateTimeException e) {
            throw new BadValue(season.span(), "this part of a zone needs an offset such as `" + property + ":+0100`");
        }
    }
}
