package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A row below a schedule: how many are on duty or have a shift, or how many the requests ask for.
 *
 * @param label printable, but not escaped for any markup
 * @param figures one for each day; none where the requests set no limit
 * @param counted whether it counts the schedule, and is not a request
 */
public record CoverRow(String label, List<OptionalInt> figures, boolean counted) {
    /** The rows for each {@link Cover}. Those on duty who have since left get one of their own. */
    public static List<CoverRow> all(Roster roster, Schedule schedule) {
        List<CoverRow> rows = new ArrayList<>();
        for (Cover cover : Cover.all(roster)) {
            int[] counts = cover.counts(schedule, schedule::line, roster.days());
            rows.add(new CoverRow(
                    cover.label(),
                    Arrays.stream(counts).mapToObj(OptionalInt::of).toList(),
                    true));
            addRequests(
                    "",
                    IntStream.range(0, counts.length)
                            .mapToObj(cover::requiredOn)
                            .toList(),
                    rows);
            addRequests(
                    "prefer ",
                    IntStream.range(0, counts.length)
                            .mapToObj(cover::preferredOn)
                            .toList(),
                    rows);
        }
        if (!schedule.leavers().isEmpty()) {
            int[] left = new Schedule.Lines(List.of(), schedule.leavers()).onDuty(roster.days());
            List<OptionalInt> figures = Arrays.stream(left)
                    .mapToObj(count -> count == 0 ? OptionalInt.empty() : OptionalInt.of(count))
                    .toList();
            rows.add(1, new CoverRow("since left", figures, true));
        }
        return rows;
    }

    /** The figure of a day, or no text. */
    public String text(int day) {
        OptionalInt figure = figures.get(day);
        return figure.isPresent() ? Integer.toString(figure.getAsInt()) : "";
    }

    private static void addRequests(String prefix, List<Range> ranges, List<CoverRow> rows) {
        if (ranges.stream().allMatch(range -> range.equals(Range.ANY) || range.min() == range.max())) {
            addRequest(prefix + "exactly", ranges, Range::hasMax, Range::max, rows);
        } else {
            addRequest(prefix + "at least", ranges, range -> range.min() > 0, Range::min, rows);
            addRequest(prefix + "at most", ranges, Range::hasMax, Range::max, rows);
        }
    }

    private static void addRequest(
            String label, List<Range> ranges, Predicate<Range> binds, ToIntFunction<Range> end, List<CoverRow> rows) {
        if (ranges.stream().anyMatch(binds)) {
            List<OptionalInt> figures = ranges.stream()
                    .map(range -> binds.test(range) ? OptionalInt.of(end.applyAsInt(range)) : OptionalInt.empty())
                    .toList();
            rows.add(new CoverRow(label, figures, false));
        }
    }
}
