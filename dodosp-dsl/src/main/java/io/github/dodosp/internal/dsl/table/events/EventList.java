package io.github.dodosp.internal.dsl.table.events;

import io.github.dodosp.internal.dsl.ical.Agenda;
import io.github.dodosp.internal.dsl.ical.CalendarFile;
import io.github.dodosp.internal.dsl.ical.Component;
import io.github.dodosp.internal.dsl.ical.Occurrence;
import io.github.dodosp.internal.dsl.ical.Property;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.Span;
import io.github.dodosp.internal.source.TableSummary;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events of one statement's calendar that fall in a roster and pass its {@code where}, with a note of what becomes of each. */
public final class EventList {

    private static final List<String> FIELDS =
            List.of("SUMMARY", "DESCRIPTION", "CATEGORIES", "LOCATION", "STATUS", "ORGANIZER", "ATTENDEE");
    private static final Pattern MAILTO = Pattern.compile("(?i)^mailto:");
    private static final int EVENING = 17;
    private static final int MORNING = 9;
    private static final int HALF_A_SHIFT = 5;

    private final CalendarFile file;
    private final TableOptions options;
    private final Horizon horizon;
    private final LocalDate start;
    private final Problems problems;
    private final Agenda agenda;
    private final List<TableSummary.Taken> taken = new ArrayList<>();
    private final Map<Span, String> skipped = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private String field = "SUMMARY";

    private EventList(
            CalendarFile file, TableOptions options, Horizon horizon, LocalDate start, @Nullable ZoneId zone) {
        this.file = file;
        this.options = options;
        this.horizon = horizon;
        this.start = start;
        problems = file.problems();
        agenda = new Agenda(
                file, start, start.plusDays(horizon.days() - 1L), options.zone() == null ? zone : options.zone());
    }

    /**
     * Returns null after reporting that the statement does not fit a calendar.
     *
     * @param zone the spec's, which the statement's own replaces
     */
    public static @Nullable EventList of(
            Name path,
            CalendarFile file,
            TableOptions options,
            Horizon horizon,
            @Nullable ZoneId zone,
            Problems inSpec) {
        LocalDate start = horizon.start();
        if (start == null) {
            inSpec.error(
                    Code.TABLE,
                    path.span(),
                    "a calendar has dates and the roster has none; give the roster a first date, as in `days "
                            + horizon.days() + " from 2027-01-04`");
            return null;
        }
        int errors = inSpec.errors();
        EventList list = new EventList(file, options, horizon, start, zone);
        list.checkOptions(path, inSpec);
        return inSpec.errors() == errors ? list : null;
    }

    private void checkOptions(Name path, Problems inSpec) {
        int errors = inSpec.errors();
        for (Name heading : options.headings()) {
            String name = property(heading);
            if (!FIELDS.contains(name) && agenda.events().stream().allMatch(event -> event.first(name) == null)) {
                inSpec.error(
                        Code.UNKNOWN_COLUMN,
                        heading.span(),
                        "no event has " + Problems.quote(heading.text()) + "; the usual fields are "
                                + FIELDS.stream().map(Problems::quote).collect(Collectors.joining(", ")));
            }
        }
        Set<TableOptions.Role> ofText = EnumSet.of(
                TableOptions.Role.WORKER, TableOptions.Role.REQUEST, TableOptions.Role.MIN, TableOptions.Role.MAX);
        if (options.sheet() != null
                || options.dates() != null
                || options.columns().size() > 1
                || options.columns().stream().anyMatch(column -> !ofText.contains(column.role()))) {
            inSpec.error(
                    Code.TABLE,
                    path.span(),
                    Problems.quote(path.text())
                            + " is a calendar, whose events have their own days; it takes no `sheet` or `dates`, and `column` only for the field with the worker or the request");
        }
        options.columns().forEach(column -> field = property(column.heading()));
        for (TableOptions.Filter filter : options.filters()) {
            if (inSpec.errors() == errors
                    && !filter.negated()
                    && !agenda.events().isEmpty()
                    && agenda.events().stream().noneMatch(event -> matches(event, filter))) {
                inSpec.warning(
                        Code.TABLE,
                        filter.heading().span(),
                        "no event has " + Problems.quote(filter.values().get(0).text()) + " in "
                                + Problems.quote(property(filter.heading())));
            }
        }
    }

    private static String property(Name heading) {
        return heading.text().strip().toUpperCase(Locale.ROOT);
    }

    /** A value may be any whole words of a field, since a title holds the worker and the sort of leave together. */
    private static boolean matches(Component event, TableOptions.Filter filter) {
        List<String> words = Spelling.words(Spelling.key(text(event, property(filter.heading()))));
        return filter.values().stream()
                .map(value -> Spelling.words(Spelling.key(value.text())))
                .anyMatch(value -> value.isEmpty() ? words.isEmpty() : Collections.indexOfSubList(words, value) >= 0);
    }

    /** People are given by their names where the field has them. */
    private static String text(Component event, String property) {
        return event.all(property).stream()
                .map(each -> each.parameter("CN").isEmpty()
                        ? MAILTO.matcher(each.text()).replaceFirst("")
                        : each.parameter("CN"))
                .collect(Collectors.joining(" & "));
    }

    /** Those that count, in the order of the file. A doubt about their zone or their status is reported. */
    List<Occurrence> occurrences() {
        List<Occurrence> kept = new ArrayList<>();
        for (Occurrence each : agenda.occurrences()) {
            Optional<TableOptions.Filter> failed = options.filters().stream()
                    .filter(filter -> matches(each.event(), filter) == filter.negated())
                    .findFirst();
            failed.ifPresentOrElse(
                    filter -> skip(each, "left out by `where` on " + Problems.quote(property(filter.heading()))),
                    () -> kept.add(each));
        }
        return kept;
    }

    TableOptions options() {
        return options;
    }

    Problems problems() {
        return problems;
    }

    /** Whether the statement has a {@code where} or an {@code ignore} on a field. */
    boolean isSpokenFor(String property) {
        return Stream.concat(
                        options.ignored().stream(),
                        options.filters().stream()
                                .filter(filter -> !filter.negated())
                                .map(TableOptions.Filter::heading))
                .anyMatch(heading -> property(heading).equals(property));
    }

    /** The field that has the worker or the request. */
    String field() {
        return field;
    }

    String text(Occurrence occurrence) {
        return text(occurrence.event(), field);
    }

    /** The line of that field, or else the event's first. */
    Span span(Component event) {
        Property line = event.first(field);
        return line == null ? event.span() : line.span();
    }

    SourceRef rule(Occurrence occurrence) {
        return new SourceRef(
                problems.file(),
                span(occurrence.event()).line(),
                1,
                text(occurrence).isEmpty() ? "BEGIN:VEVENT" : field + ":" + text(occurrence));
    }

    /** Counted from the roster's first. */
    int day(LocalDate date) {
        return (int) (date.toEpochDay() - start.toEpochDay());
    }

    boolean isInside(int day) {
        return day >= 0 && day < horizon.days();
    }

    /** The days from one date to another that are in the roster. */
    IntStream days(LocalDate first, LocalDate last) {
        return IntStream.rangeClosed(Math.max(0, day(first)), Math.min(horizon.days() - 1, day(last)));
    }

    void skip(Occurrence occurrence, String reason) {
        skipped.put(occurrence.event().span(), reason);
    }

    /** Notes that an occurrence counts up to a day, and warns if that may not be meant. */
    void take(Occurrence occurrence, LocalDate last, @Nullable String worker, @Nullable String request) {
        Component event = occurrence.event();
        taken.add(new TableSummary.Taken(span(event).line(), worker, name(occurrence.firstDay(), last), request));
        if (event.text("STATUS").equalsIgnoreCase("TENTATIVE") && !isSpokenFor("STATUS")) {
            warn(
                    "status",
                    event,
                    "events count though they are tentative; to leave them out, "
                            + TableInput.write("where \"STATUS\" is not TENTATIVE") + ", or else `ignore \"STATUS\"`");
        }
        // Midnight in most zones falls at these hours of UTC.
        int end = occurrence.end().toLocalTime().toSecondOfDay();
        if (occurrence.inUtc() && (occurrence.start().getHour() >= 13 || (end > 0 && end <= 11 * TimeOfDay.HOUR))) {
            warn("zone", event, TableInput.UTC_WARNING);
        }
    }

    /** Warns, once, of an event that has only a few hours of a day that it is taken for. */
    void warnOfPart(Occurrence occurrence) {
        LocalDateTime from = occurrence.start();
        LocalTime to = occurrence.end().toLocalTime();
        boolean part = occurrence.firstDay().equals(occurrence.lastDay())
                ? occurrence.end().isAfter(from) && occurrence.end().isBefore(from.plusHours(HALF_A_SHIFT))
                : from.getHour() >= EVENING
                        || (to.isAfter(LocalTime.MIDNIGHT) && !to.isAfter(LocalTime.of(MORNING, 0)));
        if (part && !warned.contains("zone") && !isSpokenFor("DTSTART")) {
            warn(
                    "part",
                    occurrence.event(),
                    "this event covers only part of a day, and is taken as all of "
                            + name(occurrence.firstDay(), occurrence.lastDay())
                            + "; so is any like it. If that is right, " + TableInput.write("ignore \"DTSTART\""));
        }
    }

    void warn(String kind, Component event, String message) {
        if (warned.add(kind)) {
            problems.warning(Code.TABLE, span(event), message);
        }
    }

    private static String name(LocalDate first, LocalDate last) {
        return first + (first.equals(last) ? "" : ".." + last);
    }

    /** The days of the roster that have any event. */
    public BitSet days(Name path, Problems inSpec) {
        if (agenda.occurrences().isEmpty()
                && problems.errors() == 0
                && new Agenda(file, start.withDayOfYear(1), start.withDayOfYear(start.lengthOfYear()), null)
                        .occurrences()
                        .isEmpty()) {
            TableInput.warnOfOtherYears(path, start, inSpec);
        }
        BitSet days = new BitSet();
        for (Occurrence each : occurrences()) {
            days(each.firstDay(), each.lastDay()).forEach(days::set);
            take(each, each.lastDay(), null, null);
            warnOfPart(each);
            if (each.event().text("DESCRIPTION").startsWith("Observance") && !isSpokenFor("DESCRIPTION")) {
                warn(
                        "observance",
                        each.event(),
                        "this event counts, though it is an observance and no public holiday; to leave such events out, "
                                + TableInput.write("where \"DESCRIPTION\" is not Observance"));
            }
        }
        return days;
    }

    /** What was read. {@code use} is what the field was read as, or empty if only the days count. */
    public TableSummary summary(SourceRef statement, String use) {
        Set<Integer> lines = taken.stream().map(TableSummary.Taken::line).collect(Collectors.toSet());
        Map<String, List<Integer>> byReason = new LinkedHashMap<>();
        for (Component event : agenda.events()) {
            if (!lines.contains(span(event).line())) {
                String reason = Objects.requireNonNullElse(
                        agenda.whyVoid(event), skipped.getOrDefault(event.span(), "outside the roster"));
                byReason.computeIfAbsent(reason, absent -> new ArrayList<>())
                        .add(span(event).line());
            }
        }
        return new TableSummary(
                problems.file(),
                statement,
                false,
                List.of(
                        new TableSummary.Column(1, field, use),
                        new TableSummary.Column(2, "DTSTART", "first"),
                        new TableSummary.Column(3, "DTEND", "return")),
                "dates",
                taken,
                byReason.entrySet().stream()
                        .map(each -> new TableSummary.Skipped(each.getKey(), each.getValue()))
                        .toList());
    }
}
