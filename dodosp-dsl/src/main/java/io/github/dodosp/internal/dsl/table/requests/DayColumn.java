package io.github.dodosp.internal.dsl.table.requests;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.ColumnProfile;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.model.basic.Horizon;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The column of a table of requests that names the days.
 *
 * @param kind how it names them
 */
record DayColumn(int column, Kind kind) {

    /** What its cells are. */
    enum Kind {
        DATES,
        NUMBERS,
        WEEKDAYS,
        WEEKDAY_NUMBERS
    }

    /** Returns null after reporting a fault. */
    static @Nullable DayColumn find(TableLayout layout, NamedColumns named, TableInput input) {
        List<Integer> given = named.with(TableOptions.Role.DAY);
        if (given.size() > 1) {
            input.refuse("can have only one column `as day`");
            return null;
        }
        List<Integer> free = given.isEmpty() ? named.others() : given;
        List<Integer> dates =
                free.stream().filter(column -> hasDates(layout, column)).toList();
        if (!dates.isEmpty()) {
            return ofDates(layout, dates, input);
        }
        Predicate<Integer> numeric = column -> layout.profile(column).hasNumbers();
        Optional<Integer> numbers = free.stream()
                .filter(numeric)
                .filter(column ->
                        layout.heading(column).has(HeadingWord.DAY) && !isHeadedWeekday(layout.heading(column)))
                .filter(column ->
                        layout.heading(column).isOnly(HeadingWord.DAY, HeadingWord.MONTH, HeadingWord.IDENTIFIER))
                .findFirst();
        Optional<Integer> weekdays = free.stream()
                .filter(column -> layout.profile(column).isWeekdays())
                .findFirst();
        Optional<Integer> weekdayNumbers = free.stream()
                .filter(numeric)
                .filter(column -> isHeadedWeekday(layout.heading(column)))
                .findFirst();
        // Numbers further right would be taken for days where the first column has bad dates.
        boolean leading = !free.isEmpty()
                && numeric.test(free.get(0))
                && (!given.isEmpty() || (free.get(0) == 0 && mayHeadDays(layout.heading(0))));
        int column = numbers.orElse(
                leading
                                && (weekdays.isEmpty()
                                        || !numbersWeekdays(layout, free.get(0), weekdays.get(), input.horizon()))
                        ? free.get(0)
                        : -1);
        TableOptions.Dates chosen = input.options().dates();
        boolean byWeekday =
                chosen == TableOptions.Dates.WEEKDAY_FROM_MONDAY || chosen == TableOptions.Dates.WEEKDAY_FROM_SUNDAY;
        if (column >= 0 && !(isHeadedWeekday(layout.heading(column)) && chosen == null)) {
            return new DayColumn(column, byWeekday ? Kind.WEEKDAY_NUMBERS : Kind.NUMBERS);
        }
        if (weekdays.isPresent()) {
            input.log().use(leading ? free.get(0) : -1, "");
            return new DayColumn(weekdays.get(), Kind.WEEKDAYS);
        }
        if (weekdayNumbers.isPresent()) {
            return new DayColumn(
                    weekdayNumbers.get(), chosen == null || byWeekday ? Kind.WEEKDAY_NUMBERS : Kind.NUMBERS);
        }
        input.refuse(input.sheet().table().rows().isEmpty() ? "is empty" : RequestTable.NO_ROWS);
        return null;
    }

    private static boolean hasDates(TableLayout layout, int column) {
        ColumnProfile profile = layout.profile(column);
        return profile.hasDates()
                && (profile.isDates() || !layout.heading(column).has(HeadingWord.DESCRIPTION));
    }

    private static boolean isHeadedWeekday(Heading heading) {
        return heading.has(HeadingWord.WEEKDAY) || (heading.has(HeadingWord.DAY) && heading.has(HeadingWord.WEEK));
    }

    private static boolean mayHeadDays(Heading heading) {
        return !isHeadedWeekday(heading)
                && (heading.has(HeadingWord.DAY)
                        || !heading.has(
                                HeadingWord.WEEK,
                                HeadingWord.MONTH,
                                HeadingWord.YEAR,
                                HeadingWord.DEMAND,
                                HeadingWord.PERSON,
                                HeadingWord.MIN,
                                HeadingWord.MAX));
    }

    /** Whether numbers up to 7 only count the rows of a week, since as the roster's days they have other weekdays. */
    private static boolean numbersWeekdays(TableLayout layout, int column, int weekdays, Horizon horizon) {
        return layout.body().stream().allMatch(row -> DayCells.number(row.text(column)) <= 7)
                && layout.body().stream()
                        .anyMatch(row -> !Weekdays.allOf(row.text(weekdays))
                                .contains(horizon.weekday(DayCells.number(row.text(column)) - 1)));
    }

    private static @Nullable DayColumn ofDates(TableLayout layout, List<Integer> all, TableInput input) {
        List<Integer> full =
                all.stream().filter(column -> layout.profile(column).isDates()).toList();
        List<Integer> own = (full.isEmpty() ? all : full)
                .stream()
                        .filter(column -> !layout.heading(column).has(HeadingWord.PAPERWORK))
                        .toList();
        List<Integer> dates = own.isEmpty() ? all : own;
        int first = dates.get(0);
        List<Integer> rivals = dates.stream()
                .filter(column -> column == first || differ(layout, first, column))
                .limit(20)
                .toList();
        List<Integer> plain = rivals.stream()
                .filter(column -> layout.heading(column).isOnly(HeadingWord.DAY))
                .toList();
        boolean ranges = rivals.stream()
                .anyMatch(column -> layout.heading(column).has(HeadingWord.LAST)
                        && !layout.heading(column).has(HeadingWord.WEEK));
        if (rivals.size() == 1 || (plain.size() == 1 && !ranges)) {
            return new DayColumn(rivals.size() == 1 ? first : plain.get(0), Kind.DATES);
        }
        input.refuse("has dates in more than one column: " + layout.list(rivals) + "; "
                + (ranges
                        ? "give each day a row of its own"
                        : TableInput.write(
                                layout.option(rivals.get(0), TableOptions.Role.DAY),
                                layout.option(rivals.get(1), TableOptions.Role.DAY))));
        return null;
    }

    private static boolean differ(TableLayout layout, int one, int other) {
        return layout.body().stream().anyMatch(row -> {
            WrittenDate date = WrittenDate.of(row.text(other));
            return date != null && !date.equals(WrittenDate.of(row.text(one)));
        });
    }

    boolean isDay(String cell) {
        return switch (kind) {
            case DATES -> WrittenDate.of(cell) != null;
            case NUMBERS, WEEKDAY_NUMBERS -> DayReader.isNumber(cell);
            case WEEKDAYS -> !Weekdays.allOf(cell).isEmpty();
        };
    }
}
