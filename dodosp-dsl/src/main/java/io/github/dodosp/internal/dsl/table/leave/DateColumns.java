package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.ColumnProfile;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a table of leave begin and end its spells. Headings decide, and two readings are an error. */
final class DateColumns {

    /** What a column of days is, by its heading. */
    private enum Kind {
        FIRST,
        LAST,
        RETURN,
        /** A day of leave, or nobody knows what. */
        OTHER,
        REQUESTED,
        PAPERWORK
    }

    private final TableLayout layout;
    private final NamedColumns named;
    private final TableInput input;
    private final boolean dated;
    private final List<Integer> free;
    private final Map<Kind, List<Integer>> byKind = new EnumMap<>(Kind.class);
    private final List<Integer> unexplained = new ArrayList<>();

    /** @param free the columns that are still without a use */
    DateColumns(TableLayout layout, NamedColumns named, List<Integer> free, TableInput input) {
        this.layout = layout;
        this.named = named;
        this.input = input;
        this.free = free;
        List<Integer> given = named.with(TableOptions.Role.FIRST, TableOptions.Role.DAY);
        // Spreadsheets' serial numbers may stand beside a written date of the request.
        dated = (given.isEmpty() ? free : given)
                        .stream()
                                .anyMatch(column -> layout.profile(column).hasDates()
                                        && (!given.isEmpty() || !isAside(kind(column))))
                || (given.isEmpty()
                        && free.stream().noneMatch(column -> hasDayNumbers(column) && kind(column) == Kind.FIRST)
                        && free.stream()
                                .anyMatch(column -> layout.profile(column).hasDates()));
        for (int column : free) {
            if (hasDays(column) || isBareEnd(column) || isSpare(column)) {
                byKind.computeIfAbsent(kind(column), first -> new ArrayList<>()).add(column);
            }
        }
    }

    private static boolean isAside(Kind kind) {
        return kind == Kind.REQUESTED || kind == Kind.PAPERWORK;
    }

    boolean isDay(String cell) {
        return dated ? WrittenDate.of(cell) != null : DayReader.isNumber(cell) || WrittenDate.of(cell) != null;
    }

    /** Further columns of days, whose headings do not say what they are. */
    List<Integer> unexplained() {
        return unexplained;
    }

    private boolean hasDays(int column) {
        ColumnProfile profile = layout.profile(column);
        Heading heading = layout.heading(column);
        if (!dated) {
            return hasDayNumbers(column);
        }
        boolean aside =
                heading.isOnly(HeadingWord.IDENTIFIER, HeadingWord.PERSON, HeadingWord.REQUESTED, HeadingWord.LEAVE)
                                && heading.has(HeadingWord.IDENTIFIER)
                        || heading.isOnly(HeadingWord.MONTH, HeadingWord.YEAR)
                        || (heading.has(HeadingWord.WEEK)
                                && heading.isOnly(HeadingWord.WEEK, HeadingWord.FIRST, HeadingWord.LAST));
        return profile.hasDates() && !aside && (profile.isDates() || !heading.has(HeadingWord.DESCRIPTION));
    }

    private boolean hasDayNumbers(int column) {
        Heading heading = layout.heading(column);
        return layout.profile(column).hasNumbers()
                && (heading.has(HeadingWord.FIRST, HeadingWord.LAST, HeadingWord.RETURN)
                        || (heading.has(HeadingWord.DAY) && !heading.has(HeadingWord.WEEK))
                        || !heading.has(
                                HeadingWord.LENGTH,
                                HeadingWord.HOURS,
                                HeadingWord.IDENTIFIER,
                                HeadingWord.DESCRIPTION,
                                HeadingWord.WEEK,
                                HeadingWord.WEEKDAY,
                                HeadingWord.MONTH,
                                HeadingWord.YEAR,
                                HeadingWord.STATUS));
    }

    /** A second spell that nobody has used yet. */
    private boolean isSpare(int column) {
        Heading heading = layout.heading(column);
        return layout.profile(column).isEmpty()
                && heading.has(HeadingWord.FIRST, HeadingWord.RETURN, HeadingWord.LEAVE)
                && free.stream().anyMatch(other -> layout.heading(other).isLike(heading) && hasDays(other));
    }

    /** A column headed just "To" ends the spell even if nothing in it is a date, so that a word in it is not passed over. */
    private boolean isBareEnd(int column) {
        Heading heading = layout.heading(column);
        ColumnProfile profile = layout.profile(column);
        return heading.has(HeadingWord.LAST)
                && heading.isOnly(HeadingWord.LAST, HeadingWord.DAY, HeadingWord.LEAVE)
                && !profile.isTimes()
                && !profile.isWeekdays()
                && free.stream()
                        .noneMatch(other -> other != column
                                && hasDays(other)
                                && kind(other) == Kind.LAST
                                && !layout.heading(other).isLike(heading));
    }

    private Kind kind(int column) {
        Heading heading = layout.heading(column);
        // A form's export times the filling in of the form as "Start time" and "Completion time".
        boolean ofForm = heading.isOnly(HeadingWord.FIRST, HeadingWord.TIME)
                && heading.has(HeadingWord.TIME)
                && layout.heading(column + 1).says("completion");
        if (ofForm
                || heading.has(HeadingWord.PAPERWORK, HeadingWord.EMPLOYMENT, HeadingWord.STATUS, HeadingWord.CANCELLED)
                || (heading.has(HeadingWord.YEAR) && heading.has(HeadingWord.FIRST, HeadingWord.LAST))) {
            return Kind.PAPERWORK;
        }
        if (heading.has(HeadingWord.RETURN)) {
            return Kind.RETURN;
        }
        if (heading.has(HeadingWord.FIRST) != heading.has(HeadingWord.LAST) && !heading.says("worked", "working")) {
            return heading.has(HeadingWord.FIRST) ? Kind.FIRST : Kind.LAST;
        }
        return heading.has(HeadingWord.REQUESTED) && !heading.says("off") ? Kind.REQUESTED : Kind.OTHER;
    }

    private List<Integer> of(Kind kind) {
        return byKind.getOrDefault(kind, List.of());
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
        List<Integer> others = new ArrayList<>(of(Kind.OTHER));
        if (!endsNamed) {
            lasts = withoutCopies(of(Kind.LAST));
            backs = withoutCopies(of(Kind.RETURN));
        }
        if (!firstNamed) {
            firsts = withoutCopies(of(Kind.FIRST));
        }
        if (firsts.isEmpty()
                && !endsNamed
                && backs.isEmpty()
                && lasts.stream().noneMatch(this::hasDays)
                && (lasts.isEmpty() || others.isEmpty())) {
            return unheaded(withoutCopies(others));
        }
        if (firsts.isEmpty()) {
            firsts = withoutCopies(others.isEmpty() ? of(Kind.REQUESTED) : others);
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
                    endsNamed));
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
        List<Integer> asides = Stream.concat(of(Kind.REQUESTED).stream(), of(Kind.PAPERWORK).stream())
                .toList();
        if (asides.isEmpty()) {
            return List.of();
        }
        if (of(Kind.REQUESTED).size() == 1
                && !layout.heading(asides.get(0)).says("on", "at", "applied", "application")) {
            return withoutHeadedEnd(of(Kind.REQUESTED), List.of(), false, new ArrayList<>());
        }
        input.refuse(
                "has dates only in " + layout.list(asides) + ", which does not seem to be the leave itself; if it is, "
                        + TableInput.write(layout.option(asides.get(0), TableOptions.Role.DAY)));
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
                && free.contains(first + 1)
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
        for (int column : free) {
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
        return inWeeks || unit.contains("week") || unit.contains("month")
                ? amount > 0
                : amount > (inHours || unit.matches(".*\\d ?h.*|.*:.*") ? 16 : 1);
    }

    private void warnOfGuess(int first, int last) {
        input.problems()
                .warning(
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
        boolean back = kind(last) == Kind.RETURN;
        return layout.option(first, TableOptions.Role.FIRST) + " "
                + layout.option(last, back ? TableOptions.Role.RETURN : TableOptions.Role.LAST);
    }

    private String singles(List<Integer> columns) {
        return columns.stream()
                .map(column -> layout.option(column, TableOptions.Role.DAY))
                .collect(Collectors.joining(" "));
    }
}
