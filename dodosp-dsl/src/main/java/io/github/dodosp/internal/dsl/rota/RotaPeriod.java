package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.HeaderWeekdays;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Headings;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.NumberHeading;
import io.github.dodosp.internal.dsl.schedule.layout.Titles;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the days that a rota's headings stand for, where no spec says what to expect. */
final class RotaPeriod {
    /** A rota of weekdays alone is laid on the week of this Monday, so that it can start on any of them. */
    private static final LocalDate CONVENTIONAL_WEEK = LocalDate.of(1900, 1, 1);

    /** After 28 years, all dates have their weekdays again. */
    private static final int YEARS_SEARCHED = 14;

    private static final String ADVICE = "`--first-day` (in Maven, `dodosp.firstDay`)";

    private final Layout layout;
    private final Headings headings;
    private final Titles titles;
    private final RotaReader.Hints hints;
    private final List<String> notes;
    private final Problems problems;

    RotaPeriod(Layout layout, String fileName, RotaReader.Hints hints, List<String> notes, Problems problems) {
        this.layout = layout;
        this.headings = new Headings(layout);
        Titles named = Titles.of(List.of(fileName));
        this.titles = new Titles(
                layout.titles().months().isEmpty()
                        ? named.months()
                        : layout.titles().months(),
                layout.titles().years().isEmpty()
                        ? named.years()
                        : layout.titles().years());
        this.hints = hints;
        this.notes = notes;
        this.problems = problems;
    }

    /** Whether a horizon's dates only stand for weekdays. */
    static boolean isConventional(Horizon horizon) {
        return horizon.start() != null && horizon.start().getYear() == CONVENTIONAL_WEEK.getYear();
    }

    /** Returns null after reporting that there is no reading, or more than one. */
    @Nullable
    Horizon find() {
        if (layout.kind() == HeadingKind.DATE) {
            return ofDates(headings.cells(), headings.weekdays());
        }
        if (layout.kind() == HeadingKind.WEEKDAY) {
            return ofWeekdays();
        }
        return headings.numbers().isEmpty() ? counted(hints.firstDate()) : ofNumbers(headings.numbers());
    }

    private Horizon counted(@Nullable LocalDate start) {
        List<NumberHeading> numbers = headings.numbers();
        int last = numbers.isEmpty()
                ? headings.cells().stream()
                        .mapToInt(cell -> DayCells.number(cell.text()))
                        .max()
                        .orElse(1)
                : numbers.stream().mapToInt(NumberHeading::number).max().orElse(1);
        return new Horizon(Math.max(1, last), start);
    }

    private @Nullable Horizon ofWeekdays() {
        HeaderWeekdays.Sequence all = HeaderWeekdays.sequence(headings.weekdays());
        if (all == null) {
            return new Horizon(1, null);
        }
        List<Headings.WeekDate> dates = layout.blocks().stream()
                .map(block -> Optional.ofNullable(Headings.weekDate(block, all.first())))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        LocalDate start = Objects.requireNonNullElse(
                hints.firstDate(), CONVENTIONAL_WEEK.plusDays(all.first().getValue() - 1L));
        if (!dates.isEmpty()) {
            Headings.WeekDate first = dates.get(0);
            List<Cell> cells = dates.stream().map(Headings.WeekDate::cell).toList();
            // A week is likelier to be named by its first or last day than by any other.
            String weekday = Weekdays.name(all.first()
                    .plus(
                            first.isEnd()
                                    ? all.offsets()
                                            .get(headings.of(0)
                                                    .get(headings.of(0).size() - 1))
                                    : 0));
            List<Reading> readings = readings(cells, Collections.nCopies(cells.size(), weekday));
            Reading best = choose(readings, cells);
            if (best == null) {
                return null;
            }
            start = best.first().plusDays(first.daysToStart(best.first().getDayOfWeek(), all.first()));
        }
        return new Horizon(all.span(), start);
    }

    private @Nullable Horizon ofDates(List<Cell> cells, List<String> weekdays) {
        Reading best = choose(readings(cells, weekdays), cells);
        return best == null ? null : new Horizon((int) Math.min(best.span(), Limits.DAYS), best.first());
    }

    /**
     * One way to read all dates.
     *
     * @param agrees whether the weekdays beside them are theirs
     */
    private record Reading(List<LocalDate> dates, boolean agrees) {
        LocalDate first() {
            return Collections.min(dates);
        }

        long span() {
            return Collections.max(dates).toEpochDay() - first().toEpochDay() + 1;
        }

        String text() {
            return first() + (span() > 1 ? ".." + Collections.max(dates) : "");
        }
    }

    /** For each order of day and month, that of the likeliest year. */
    private List<Reading> readings(List<Cell> cells, List<String> weekdays) {
        List<DateHeading> written = cells.stream()
                .map(cell -> Objects.requireNonNull(DateHeading.of(cell.text())))
                .toList();
        boolean lacksYear = written.stream().noneMatch(DateHeading::hasYear);
        Set<Reading> readings = new LinkedHashSet<>();
        for (WrittenDate.Order order : WrittenDate.Order.values()) {
            (lacksYear ? IntStream.rangeClosed(-YEARS_SEARCHED, YEARS_SEARCHED) : IntStream.of(0))
                    .mapToObj(years -> read(written, order, near().plusYears(years)))
                    .filter(dates -> !dates.isEmpty())
                    .map(dates -> new Reading(dates, agree(dates, weekdays)))
                    .min(likeliestFirst())
                    .ifPresent(readings::add);
        }
        return List.copyOf(readings);
    }

    private static boolean agree(List<LocalDate> dates, List<String> weekdays) {
        return HeaderWeekdays.firstWrong(weekdays, index -> dates.get(index).getDayOfWeek()) < 0;
    }

    private LocalDate near() {
        return hints.firstDate() != null
                ? hints.firstDate()
                : titles.years().isEmpty() ? hints.today() : LocalDate.of(Collections.min(titles.years()), 7, 1);
    }

    private Comparator<Reading> likeliestFirst() {
        return Comparator.comparing((Reading reading) -> !reading.first().equals(hints.firstDate()))
                .thenComparing(reading -> !titles.years().isEmpty() && !titles.touch(reading.dates()))
                .thenComparing(reading -> !reading.agrees())
                .thenComparing(reading -> !titles.fit(reading.dates()))
                .thenComparingLong(Reading::span)
                .thenComparingLong(reading -> Math.abs(reading.first().toEpochDay() - near().toEpochDay()));
    }

    /** A date without a year is the nearest to the one before it. None if one is no date in this order. */
    private static List<LocalDate> read(List<DateHeading> written, WrittenDate.Order order, LocalDate near) {
        List<LocalDate> dates = new ArrayList<>();
        for (DateHeading each : written) {
            LocalDate date = each.read(order, dates.isEmpty() ? near : dates.get(dates.size() - 1));
            if (date == null) {
                return List.of();
            }
            dates.add(date);
        }
        return dates;
    }

    /** The weekdays decide, then the days that lie much closer together, then the title. */
    private @Nullable Reading choose(List<Reading> all, List<Cell> cells) {
        if (all.isEmpty()) {
            // The reader of days says which cell is at fault.
            DayCells.read(cells, new Horizon(1, near()), days -> true, problems);
            if (problems.errors() == 0) {
                problems.error(
                        Code.TABLE,
                        cells.get(0).span(),
                        "these dates are not all of one calendar; write them as year-month-day");
            }
            return null;
        }
        boolean lacksYear = cells.stream()
                .noneMatch(cell ->
                        Objects.requireNonNull(DateHeading.of(cell.text())).hasYear());
        List<Reading> left = narrowed(all, reading -> reading.first().equals(hints.firstDate()));
        left = narrowed(left, Reading::agrees);
        long least = left.stream().mapToLong(Reading::span).min().orElseThrow();
        left = narrowed(left, reading -> reading.span() < 3 * least);
        left = narrowed(left, reading -> titles.fit(reading.dates()));
        left = narrowed(
                left,
                reading -> Math.abs(reading.first().getYear() - near().getYear()) <= YEARS_SEARCHED / 2 || lacksYear);
        left = narrowed(
                left, reading -> cells.get(0).text().matches("\\D*\\d+\\. ?\\d+\\..*") && reading.equals(all.get(0)));
        Reading best = left.get(0);
        if (left.size() > 1) {
            problems.error(
                    Code.TABLE,
                    cells.get(0).span(),
                    "these dates are ambiguous: they can be " + best.text() + " or "
                            + left.get(1).text() + "; write them as year-month-day, or give the first with " + ADVICE);
            return null;
        }
        if (hints.firstDate() == null && lacksYear && titles.years().isEmpty()) {
            noteGuess("year", best);
        } else if (hints.firstDate() != null
                && Math.abs(best.first().toEpochDay() - hints.firstDate().toEpochDay()) > 6) {
            notes.add(
                    "the rota's own dates start on " + best.first() + ", so the first day that was given is not used");
        }
        return best;
    }

    private void noteGuess(String what, Reading taken) {
        notes.add("the rota does not name its " + what + ", and is taken to start on " + taken.first()
                + ", the nearest date that fits; if that is wrong, give " + ADVICE);
    }

    private static List<Reading> narrowed(List<Reading> readings, Predicate<Reading> test) {
        List<Reading> passing = readings.stream().filter(test).toList();
        return passing.isEmpty() ? readings : passing;
    }

    /** Numbers from 1 count the days, unless a month is named or they have weekdays. Others are days of the month. */
    private @Nullable Horizon ofNumbers(List<NumberHeading> headed) {
        List<Integer> numbers = headed.stream().map(NumberHeading::number).toList();
        List<String> weekdays = headings.weekdays();
        boolean counts = Collections.min(numbers) == 1 && !NumberHeading.passEndOfMonth(numbers);
        LocalDate given = hints.firstDate();
        boolean fromMonday =
                HeaderWeekdays.firstWrong(weekdays, index -> DayOfWeek.MONDAY.plus(numbers.get(index) - 1L)) < 0;
        if (counts && (given != null || (titles.months().isEmpty() && fromMonday))) {
            return counted(given);
        }
        List<Reading> readings = IntStream.rangeClosed(-12 * YEARS_SEARCHED, 12 * YEARS_SEARCHED)
                .mapToObj(months -> YearMonth.from(near()).plusMonths(months))
                .map(month -> NumberHeading.dates(
                        counts ? numbers.stream().filter(month::isValidDay).toList() : numbers, month))
                .filter(dates -> !dates.isEmpty()
                        && (dates.size() == numbers.size() || (!titles.months().isEmpty() && titles.fit(dates))))
                .map(dates -> new Reading(dates, agree(dates, weekdays.subList(0, dates.size()))))
                .sorted(likeliestFirst())
                .toList();
        if (readings.isEmpty()) {
            problems.error(
                    Code.TABLE,
                    headings.cells().get(0).span(),
                    "these headings are not days of the month that follow each other; write them as dates");
            return null;
        }
        Reading best = readings.get(0);
        Reading other = readings.size() > 1 ? readings.get(1) : best;
        if (given == null
                && !titles.months().isEmpty()
                && Math.abs(other.first().toEpochDay() - best.first().toEpochDay()) <= 31
                && !other.equals(best)
                && other.agrees() == best.agrees()
                && other.span() == best.span()
                && titles.fit(other.dates())) {
            problems.error(
                    Code.TABLE,
                    headings.cells().get(0).span(),
                    "these headings are ambiguous: they can be " + best.text() + " or " + other.text()
                            + "; write them as dates, or give the first with " + ADVICE);
            return null;
        }
        if (!best.first().equals(given)
                && (titles.months().isEmpty() || titles.years().isEmpty())) {
            noteGuess(titles.months().isEmpty() ? "month" : "year", best);
        }
        return new Horizon((int) best.span(), best.first());
    }
}
