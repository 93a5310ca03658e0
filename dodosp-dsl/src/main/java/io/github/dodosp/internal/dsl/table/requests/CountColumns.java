package io.github.dodosp.internal.dsl.table.requests;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns for each end of the requests, or -1. They are the same for a column of ranges.
 */
record CountColumns(int min, int max) {

    /** Where there is a choice, the spec must make it. Returns null after reporting a fault. */
    static @Nullable CountColumns find(TableLayout layout, NamedColumns named, TableInput input) {
        List<Integer> both = named.with(TableOptions.Role.REQUEST);
        List<Integer> mins = named.with(TableOptions.Role.MIN);
        List<Integer> maxes = named.with(TableOptions.Role.MAX);
        if (both.size() + Math.max(mins.size(), maxes.size()) > 1) {
            input.refuse("can give requests from one column, or from one `as min` and one `as max`");
            return null;
        }
        if (!both.isEmpty()) {
            return single(layout, both.get(0), input);
        }
        if (!mins.isEmpty() || !maxes.isEmpty()) {
            return new CountColumns(mins.isEmpty() ? -1 : mins.get(0), maxes.isEmpty() ? -1 : maxes.get(0));
        }
        List<Integer> free = named.others().stream()
                .filter(column ->
                        !input.log().isUsed(column) && !layout.profile(column).isDates())
                .filter(column -> input.options().filters().stream()
                        .noneMatch(filter -> named.column(filter.heading()) == column))
                .toList();
        return unnamed(layout, free, input);
    }

    private static @Nullable CountColumns unnamed(TableLayout layout, List<Integer> free, TableInput input) {
        List<Integer> numeric = free.stream()
                .filter(column -> layout.profile(column).hasCounts())
                .toList();
        List<Integer> choices =
                numeric.stream().filter(column -> !isLabel(layout, column)).toList();
        List<Integer> mins = free.stream()
                .filter(column -> layout.heading(column).has(HeadingWord.MIN))
                .toList();
        List<Integer> maxes = free.stream()
                .filter(column -> layout.heading(column).has(HeadingWord.MAX))
                .toList();
        if (mins.size() == 1 && maxes.size() == 1 && !mins.equals(maxes)) {
            List<Integer> rest = choices.stream()
                    .filter(column -> !mins.contains(column) && !maxes.contains(column))
                    .toList();
            if (rest.stream().noneMatch(column -> isRival(layout, column, mins.get(0), maxes.get(0)))) {
                TableOptions.End end = input.options().end();
                return new CountColumns(
                        end == TableOptions.End.MAX ? -1 : mins.get(0),
                        end == TableOptions.End.MIN ? -1 : maxes.get(0));
            }
            input.refuse(
                    "is ambiguous: the requests can be in " + layout.list(rest) + " or from " + layout.name(mins.get(0))
                            + " to " + layout.name(maxes.get(0)) + "; "
                            + TableInput.write(
                                    "column " + layout.reference(rest.get(0)),
                                    layout.option(mins.get(0), TableOptions.Role.MIN) + " "
                                            + layout.option(maxes.get(0), TableOptions.Role.MAX)));
            return null;
        }
        // A column that is headed as the requests is a choice even if it has no numbers, so that its faults show.
        List<Integer> all = free.stream()
                .filter(column -> choices.contains(column)
                        || (isDemand(layout.heading(column))
                                && choices.stream().noneMatch(other -> isAboutStaff(layout.heading(other)))))
                .toList();
        if (all.isEmpty()) {
            all = numeric.stream()
                    .filter(column -> !layout.heading(column)
                            .has(HeadingWord.WEEK, HeadingWord.WEEKDAY, HeadingWord.MONTH, HeadingWord.YEAR))
                    .toList();
        }
        if (all.isEmpty()) {
            all = free.stream()
                    .filter(column -> !layout.profile(column).isEmpty() && !numeric.contains(column))
                    .limit(1)
                    .toList();
        }
        if (all.size() == 1) {
            return single(layout, all.get(0), input);
        }
        input.refuse(all.isEmpty() ? "has no column of requests" : several(layout, all));
        return null;
    }

    /** Row numbers, and the numbers of weeks, months and years, are never requests. */
    private static boolean isLabel(TableLayout layout, int column) {
        Heading heading = layout.heading(column);
        return (column == 0 && layout.header() != null && heading.text().matches("#?"))
                || ((heading.has(HeadingWord.WEEK, HeadingWord.WEEKDAY, HeadingWord.MONTH, HeadingWord.YEAR)
                                || heading.says("id", "row", "index"))
                        && heading.isOnly(
                                HeadingWord.WEEK,
                                HeadingWord.WEEKDAY,
                                HeadingWord.MONTH,
                                HeadingWord.YEAR,
                                HeadingWord.DAY,
                                HeadingWord.IDENTIFIER));
    }

    private static boolean isDemand(Heading heading) {
        return heading.has(HeadingWord.DEMAND)
                && heading.isOnly(HeadingWord.DEMAND, HeadingWord.PERSON, HeadingWord.IDENTIFIER);
    }

    private static boolean isAboutStaff(Heading heading) {
        return heading.has(HeadingWord.DEMAND, HeadingWord.PERSON) || heading.says("count", "n", "number");
    }

    /** Whether another column could be the requests: the two ends are of something else, or it is outside them. */
    private static boolean isRival(TableLayout layout, int column, int min, int max) {
        Heading ends = layout.heading(min);
        if (!ends.isOnly(HeadingWord.MIN) && !isAboutStaff(ends) && !ends.says("cover")) {
            return isAboutStaff(layout.heading(column))
                    || ends.has(HeadingWord.HOURS, HeadingWord.LENGTH, HeadingWord.MEASUREMENT);
        }
        return isDemand(layout.heading(column))
                && layout.body().stream().anyMatch(row -> {
                    int wanted = DayCells.number(row.text(column));
                    int most = DayCells.number(row.text(max));
                    return wanted >= 0 && (wanted < DayCells.number(row.text(min)) || (most >= 0 && wanted > most));
                });
    }

    private static String several(TableLayout layout, List<Integer> choices) {
        List<Integer> headed = choices.stream()
                .filter(column -> !layout.heading(column).text().isEmpty())
                .toList();
        int example = headed.stream()
                .filter(column -> isAboutStaff(layout.heading(column)))
                .findFirst()
                .orElse(headed.isEmpty() ? -1 : headed.get(0));
        return "has numbers in more than one column: " + layout.list(choices) + "; "
                + (example < 0
                        ? "add a header such as `date,min,max`"
                        : "choose one, as in `column " + layout.reference(example) + "`")
                + (headed.size() < choices.size() ? ", and put quotes round any number that has a comma in it" : "");
    }

    private static CountColumns single(TableLayout layout, int column, TableInput input) {
        boolean min = layout.heading(column).has(HeadingWord.MIN);
        boolean max = layout.heading(column).has(HeadingWord.MAX);
        TableOptions.End given = input.options().end();
        TableOptions.End end = given != TableOptions.End.BOTH || min == max
                ? given
                : min ? TableOptions.End.MIN : TableOptions.End.MAX;
        return new CountColumns(end == TableOptions.End.MAX ? -1 : column, end == TableOptions.End.MIN ? -1 : column);
    }
}
