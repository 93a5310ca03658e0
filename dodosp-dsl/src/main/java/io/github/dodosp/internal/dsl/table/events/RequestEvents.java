package io.github.dodosp.internal.dsl.table.events;

import io.github.dodosp.internal.dsl.ical.Occurrence;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The requests in a calendar. An event's title is the request, such as {@code 3}, {@code Late: 2..3} or {@code min 4 staff}. */
public final class RequestEvents {

    private static final Pattern RANGE = Pattern.compile(
            "(?<![\\d.,])(?:(\\d{1,9})(?:\\s*(\\.\\.|\\p{Pd}|to\\b|\\+)\\s*(\\d{1,9})?)?|\\.\\.\\s*(\\d{1,9}))(?![.,]?\\d)");

    /** @param kind null where the title names no shift */
    private record Request(@Nullable Kind kind, Range range) {}

    private RequestEvents() {}

    /**
     * The requests by kind and day. Faults are reported, and their events left out.
     *
     * @param stated the kind that the statement names, or null
     * @param shifts the kinds that an event may name
     */
    public static Map<Kind, SortedMap<Integer, Bound>> read(
            EventList events, @Nullable Kind stated, List<Kind> shifts) {
        Map<Kind, SortedMap<Integer, Bound>> byKind = new LinkedHashMap<>();
        for (Occurrence each : events.occurrences()) {
            Request request = parse(events.text(each), shifts, end(events.options()));
            // As a shift does, an event of up to a day belongs to the day on which it starts.
            LocalDate last = each.end().isAfter(each.start().plusDays(1)) ? each.lastDay() : each.firstDay();
            if (!events.isInside(Math.max(events.day(each.firstDay()), Math.min(0, events.day(last))))) {
                continue;
            }
            if (request == null) {
                events.problems()
                        .error(
                                Code.TABLE,
                                events.span(each.event()),
                                "expected a request such as `3`, `3..5`"
                                        + (shifts.isEmpty()
                                                ? ""
                                                : ", "
                                                        + Problems.quote(
                                                                shifts.get(0).name() + ": 2"))
                                        + " or `min 3`, but found " + Problems.quote(events.text(each))
                                        + "; `where` can leave other events out");
            } else if (stated != null
                    && request.kind() != null
                    && !request.kind().equals(stated)) {
                events.skip(each, "for another shift");
            } else {
                Kind kind = request.kind() != null ? request.kind() : Objects.requireNonNullElse(stated, Kind.ON);
                add(each, last, request.range(), byKind.computeIfAbsent(kind, first -> new TreeMap<>()), events);
            }
        }
        return byKind;
    }

    private static TableOptions.End end(TableOptions options) {
        TableOptions.Role role = options.columns().isEmpty()
                ? TableOptions.Role.REQUEST
                : options.columns().get(0).role();
        return role == TableOptions.Role.MIN
                ? TableOptions.End.MIN
                : role == TableOptions.Role.MAX ? TableOptions.End.MAX : options.end();
    }

    private static void add(Occurrence each, LocalDate last, Range range, Map<Integer, Bound> byDay, EventList events) {
        Bound bound = new Bound(range, events.rule(each));
        events.take(
                each,
                last,
                null,
                range.min() == range.max()
                        ? "" + range.min()
                        : range.min() + ".." + (range.hasMax() ? range.max() : ""));
        for (int day : events.days(each.firstDay(), last).toArray()) {
            Bound earlier = byDay.putIfAbsent(day, bound);
            if (earlier != null && !earlier.range().equals(range)) {
                events.problems()
                        .error(
                                Code.DUPLICATE,
                                events.span(each.event()),
                                each.firstDay().plusDays(day - (long) events.day(each.firstDay()))
                                        + " is given twice, with different values; the first is on line "
                                        + earlier.source().line());
                return;
            }
        }
    }

    /** Returns null unless all that the title has beside one range is a shift, and words for a need. */
    private static @Nullable Request parse(String title, List<Kind> shifts, TableOptions.End stated) {
        String text = Spelling.key(title)
                .replace("at least", "min")
                .replace("at most", "max")
                .replace("up to", "max");
        Kind kind = null;
        for (Kind shift : shifts.stream()
                .sorted(Comparator.comparingInt(each -> -each.name().length()))
                .toList()) {
            Matcher named = Pattern.compile(
                            "(?<![\\p{L}\\d])" + Pattern.quote(Spelling.key(shift.name())) + "(?![\\p{L}\\d])")
                    .matcher(text);
            if (kind == null && named.find()) {
                kind = shift;
                text = named.replaceFirst(" ");
            }
        }
        Matcher found = RANGE.matcher(text);
        if (!found.find() || text.substring(0, found.start()).matches("(.*\\s)?-")) {
            return null;
        }
        String rest = (text.substring(0, found.start()) + " " + text.substring(found.end()))
                .replaceAll("\\b(shifts?|cover|x|on|duty)\\b", "");
        Heading words = new Heading(rest);
        if (rest.matches(".*[\\d<>\u2264\u2265].*")
                || !(Spelling.words(rest).isEmpty()
                        || words.isOnly(HeadingWord.DEMAND, HeadingWord.PERSON, HeadingWord.MIN, HeadingWord.MAX))) {
            return null;
        }
        int min = found.group(1) == null ? 0 : Integer.parseInt(found.group(1));
        String top = found.group(3) == null ? found.group(4) : found.group(3);
        boolean open = top == null && ("..".equals(found.group(2)) || "+".equals(found.group(2)));
        int max = top != null ? Integer.parseInt(top) : open ? Range.NO_MAX : min;
        boolean onlyMin = words.has(HeadingWord.MIN) || stated == TableOptions.End.MIN;
        boolean onlyMax = words.has(HeadingWord.MAX) || stated == TableOptions.End.MAX;
        return max < min || (onlyMin && onlyMax) || ((onlyMin || onlyMax) && min != max)
                ? null
                : new Request(kind, new Range(onlyMax ? 0 : min, onlyMin ? Range.NO_MAX : max));
    }
}
