package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the columns of days in a table of leave into spells. Headings decide, and two readings are an error. */
final class SpellColumnFinder {
    private final TableLayout layout;
    private final NamedColumns named;
    private final DateColumns dates;
    private final TableInput input;
    private final List<Integer> unexplained = new ArrayList<>();

    SpellColumnFinder(TableLayout layout, NamedColumns named, DateColumns dates, TableInput input) {
        this.layout = layout;
        this.named = named;
        this.dates = dates;
        this.input = input;
    }

    /** Further columns of days, whose headings do not say what they are. */
    List<Integer> unexplained() {
        return unexplained;
    }

    /** The spells of each row: none if no column has days, and null after reporting a fault. */
    @Nullable
    List<SpellColumns> find() {
        List<SpellColumns> spells = new ArrayList<>();
        named.with(TableOptions.Role.DAY).forEach(column -> spells.add(SpellColumns.oneDay(column, true)));
        List<Integer> firsts = named.with(TableOptions.Role.FIRST);
        List<Integer> lasts = named.with(TableOptions.Role.LAST);
        List<Integer> backs = named.with(TableOptions.Role.RETURN);
        List<Integer> lengths = named.with(TableOptions.Role.LENGTH);
        boolean endsNamed = !(lasts.isEmpty() && backs.isEmpty() && lengths.isEmpty());
        if (!spells.isEmpty() && firsts.isEmpty() && !endsNamed) {
            return spells;
        }
        boolean firstNamed = !firsts.isEmpty();
        List<Integer> others = new ArrayList<>(dates.of(DateColumns.Kind.OTHER));
        if (!endsNamed) {
            lasts = withoutCopies(dates.of(DateColumns.Kind.LAST));
            backs = withoutCopies(dates.of(DateColumns.Kind.RETURN));
        }
        if (!firstNamed) {
            firsts = withoutCopies(dates.of(DateColumns.Kind.FIRST));
        }
        if (firsts.isEmpty()
                && !endsNamed
                && backs.isEmpty()
                && lasts.stream().noneMatch(dates::hasDays)
                && (lasts.isEmpty() || others.isEmpty())) {
            return unheaded(withoutCopies(others));
        }
        if (firsts.isEmpty()) {
            firsts = withoutCopies(others.isEmpty() ? dates.of(DateColumns.Kind.REQUESTED) : others);
            others.clear();
        }
        if (firsts.isEmpty()) {
            input.refuse("has no column for the first day of leave; if it has, "
                    + TableInput.write("column \"HEADING\" as first"));
            return null;
        }
        if (lasts.isEmpty() && backs.isEmpty() && lengths.isEmpty()) {
            return withoutHeadedEnd(firsts, others, firstNamed, spells);
        }
        List<Integer> ends = !lasts.isEmpty() ? lasts : !backs.isEmpty() ? backs : lengths;
        if (ends.size() != firsts.size() || (!firstNamed && !areAlike(firsts))) {
            return firsts.size() > 1
                    ? refuseRivals(firsts, TableOptions.Role.FIRST, ends)
                    : refuseRivals(
                            ends, lasts.isEmpty() ? TableOptions.Role.RETURN : TableOptions.Role.LAST, List.of());
        }
        for (int index = 0; index < firsts.size(); index++) {
            spells.add(new SpellColumns(
                    firsts.get(index),
                    at(lasts, index, firsts),
                    at(backs, index, firsts),
                    at(lengths, index, firsts),
                    endsNamed,
                    !firstNamed && layout.heading(firsts.get(index)).has(HeadingWord.LAST)));
        }
        if (!(firstNamed && endsNamed)) {
            unexplained.addAll(others);
        }
        return spells;
    }

    private static int at(List<Integer> columns, int index, List<Integer> firsts) {
        return columns.size() == firsts.size() ? columns.get(index) : -1;
    }

    private boolean areAlike(List<Integer> columns) {
        return columns.stream().allMatch(column -> layout.heading(column).isLike(layout.heading(columns.get(0))));
    }

    /** Exports often give a date twice, as with and without its time. */
    private List<Integer> withoutCopies(List<Integer> columns) {
        List<Integer> distinct = new ArrayList<>();
        for (int column : columns) {
            boolean copy = !distinct.isEmpty()
                    && !layout.heading(column).isLike(layout.heading(distinct.get(0)))
                    && layout.body().stream().allMatch(row -> isSameDay(row.text(column), row.text(distinct.get(0))));
            if (!copy) {
                distinct.add(column);
            }
        }
        return distinct;
    }

    private static boolean isSameDay(String one, String other) {
        return one.equals(other)
                || (WrittenDate.of(one) != null && Objects.equals(WrittenDate.of(one), WrittenDate.of(other)));
    }

    /** No heading says first or last. */
    private @Nullable List<SpellColumns> unheaded(List<Integer> days) {
        if (days.isEmpty()) {
            return onlyAsides();
        }
        if (days.size() == 1) {
            return withoutHeadedEnd(days, List.of(), false, new ArrayList<>());
        }
        boolean headed =
                days.stream().anyMatch(column -> !layout.heading(column).text().isEmpty());
        if (headed
                && areAlike(days)
                && layout.heading(days.get(0)).says("off")
                && layout.heading(days.get(0)).has(HeadingWord.DAY)) {
            return days.stream()
                    .map(column -> SpellColumns.oneDay(column, false))
                    .toList();
        }
        if (days.size() > 2) {
            input.refuse("has days in more than two columns: " + layout.list(days) + "; "
                    + TableInput.write(range(days.get(days.size() - 2), days.get(days.size() - 1)))
                    + " for the two that are meant, or `as day` after each if each is one day");
            return null;
        }
        Heading second = layout.heading(days.get(1));
        boolean merged = second.text().isEmpty();
        if (headed
                && !merged
                && (areAlike(days)
                        || days.stream()
                                .anyMatch(column -> layout.heading(column).isRecognised()))) {
            input.refuse("is ambiguous: " + layout.list(days)
                    + " can be the first and last day of one spell, or two single days; "
                    + TableInput.write(range(days.get(0), days.get(1)), singles(days))
                    + ", or `ignore` and the heading of one that is neither");
            return null;
        }
        if (headed && !merged) {
            warnOfGuess(days.get(0), days.get(1));
        }
        return List.of(new SpellColumns(days.get(0), days.get(1), -1, -1, false));
    }

    /** "Date requested" is the day of leave where the table has no other. */
    private @Nullable List<SpellColumns> onlyAsides() {
        List<Integer> asides = Stream.concat(
                        dates.of(DateColumns.Kind.REQUESTED).stream(), dates.of(DateColumns.Kind.PAPERWORK).stream())
                .toList();
        if (asides.isEmpty()) {
            return List.of();
        }
        if (dates.of(DateColumns.Kind.REQUESTED).size() == 1
                && !layout.heading(asides.get(0)).says("on", "at", "applied", "application")) {
            return withoutHeadedEnd(dates.of(DateColumns.Kind.REQUESTED), List.of(), false, new ArrayList<>());
        }
        input.refuse("has dates only in " + layout.list(asides)
                + ", which does not seem to be the leave itself; if it is, "
                + TableInput.write(asides.stream()
                        .limit(3)
                        .map(column -> layout.option(column, TableOptions.Role.DAY))
                        .toArray(String[]::new)));
        return null;
    }

    /** A first day is known, and no heading names a last. */
    private @Nullable List<SpellColumns> withoutHeadedEnd(
            List<Integer> firsts, List<Integer> others, boolean firstNamed, List<SpellColumns> spells) {
        int first = firsts.get(0);
        List<Integer> later = others.stream().filter(column -> column > first).toList();
        if (firsts.size() > 1) {
            return refuseRivals(firsts, TableOptions.Role.FIRST, List.of());
        }
        if (later.size() > 1) {
            return refuseRivals(later, TableOptions.Role.LAST, List.of());
        }
        int last = later.isEmpty() ? -1 : later.get(0);
        // Only a heading can show that the cell after the first day is a note.
        if (last < 0
                && dates.free().contains(first + 1)
                && layout.heading(first + 1).text().isEmpty()
                && !layout.profile(first + 1).isEmpty()
                && !layout.profile(first + 1).isWeekdays()
                && !layout.profile(first + 1).isTimes()) {
            last = first + 1;
        }
        if (last >= 0 && !layout.heading(last).text().isEmpty()) {
            warnOfGuess(first, last);
        }
        int length = last >= 0 ? -1 : longLength();
        if (length >= 0) {
            input.refuse("gives a length in " + layout.name(length)
                    + " and no last day, and a length can count working days or"
                    + " calendar days; add the last day, or "
                    + TableInput.write(layout.option(length, TableOptions.Role.LENGTH))
                    + " if it counts calendar days, or `ignore " + layout.reference(length)
                    + "` if each row is one day");
            return null;
        }
        others.stream().filter(column -> column < first).forEach(unexplained::add);
        spells.add(new SpellColumns(first, last, -1, -1, firstNamed && last < 0));
        return spells;
    }

    /** A column by which some leave is longer than a day, or -1. */
    private int longLength() {
        for (int column : dates.free()) {
            Heading heading = layout.heading(column);
            boolean hours = heading.has(HeadingWord.HOURS);
            if ((hours || heading.has(HeadingWord.LENGTH) || heading.says("weeks"))
                    && !heading.has(HeadingWord.EMPLOYMENT)
                    && !heading.says("left", "minutes")
                    && layout.body().stream().anyMatch(row -> isLong(row.text(column), hours, heading.says("weeks")))) {
                return column;
            }
        }
        return -1;
    }

    private static boolean isLong(String cell, boolean inHours, boolean inWeeks) {
        double amount = Lengths.amount(cell);
        String unit = cell.toLowerCase(Locale.ROOT);
        return (inWeeks || unit.contains("week") || unit.contains("month"))
                ? amount > 0
                : amount > (inHours || unit.matches(".*\\d ?h.*|.*:.*") ? 16 : 1);
    }

    private void warnOfGuess(int first, int last) {
        input.problems()
                .warning(
                        Code.TABLE,
                        layout.span(last),
                        layout.name(first) + " and " + layout.name(last)
                                + " are taken for the first and last day; if they are, "
                                + TableInput.write(range(first, last)));
    }

    private @Nullable List<SpellColumns> refuseRivals(
            List<Integer> rivals, TableOptions.Role role, List<Integer> ends) {
        String[] options = IntStream.range(0, 2)
                .mapToObj(index -> ends.size() == rivals.size()
                        ? range(rivals.get(index), ends.get(index))
                        : layout.option(rivals.get(index), role))
                .toArray(String[]::new);
        input.refuse("is ambiguous: the " + (role == TableOptions.Role.FIRST ? "start" : "end")
                + " of the leave can be in "
                + layout.name(rivals.get(0)) + " or in " + layout.name(rivals.get(1)) + "; " + TableInput.write(options)
                + (ends.size() == rivals.size() ? ", or both if they are two spells" : ""));
        return null;
    }

    private String range(int first, int last) {
        boolean back = dates.kind(last) == DateColumns.Kind.RETURN;
        return layout.option(first, TableOptions.Role.FIRST) + " "
                + layout.option(last, back ? TableOptions.Role.RETURN : TableOptions.Role.LAST);
    }

    private String singles(List<Integer> columns) {
        return columns.stream()
                .map(column -> layout.option(column, TableOptions.Role.DAY))
                .collect(Collectors.joining(" "));
    }
}
