package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A row below a schedule: how many are on duty, or how many the requests ask for.
 *
 * @param label printable, but not escaped for any markup
 * @param figures one for each day; none where the requests set no limit
 * @param counted whether it counts the schedule, and is not a request
 */
public record CoverRow(String label, List<OptionalInt> figures, boolean counted) {
    /** The rows for all workers, with how many of those on duty have since left, and then for each group that has requests. */
    public static List<CoverRow> all(Roster roster, Schedule schedule) {
        List<CoverRow> rows = new ArrayList<>();
        add("on duty", schedule.onDuty(roster.days()), roster.requests(), rows);
        if (!schedule.leavers().isEmpty()) {
            int[] left = new Schedule.Lines(List.of(), schedule.leavers()).onDuty(roster.days());
            List<OptionalInt> figures = Arrays.stream(left)
                    .mapToObj(count -> count == 0 ? OptionalInt.empty() : OptionalInt.of(count))
                    .toList();
            rows.add(1, new CoverRow("since left", figures, true));
        }
        for (Group group : roster.groups()) {
            int[] counts = group.part(schedule::line).onDuty(roster.days());
            add(UserText.clipped(group.name(), 30) + " on duty", counts, roster.requests(group.name()), rows);
        }
        return rows;
    }

    /** The figure of a day, or no text. */
    public String text(int day) {
        OptionalInt figure = figures.get(day);
        return figure.isPresent() ? Integer.toString(figure.getAsInt()) : "";
    }

    private static void add(String label, int[] counts, Requests requests, List<CoverRow> rows) {
        rows.add(new CoverRow(
                label, Arrays.stream(counts).mapToObj(OptionalInt::of).toList(), true));
        List<Range> ranges =
                IntStream.range(0, counts.length).mapToObj(requests::range).toList();
        if (ranges.stream().allMatch(range -> range.equals(Range.ANY) || range.min() == range.max())) {
            addRequest("exactly", ranges, Range::hasMax, Range::max, rows);
        } else {
            addRequest("at least", ranges, range -> range.min() > 0, Range::min, rows);
            addRequest("at most", ranges, Range::hasMax, Range::max, rows);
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
