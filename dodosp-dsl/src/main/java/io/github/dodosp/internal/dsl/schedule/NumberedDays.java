package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.NumberHeading;
import io.github.dodosp.internal.dsl.schedule.layout.Titles;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether headings from 1 to 31 count the days of the roster or are days of the month, and of which month. */
final class NumberedDays {
    private final List<Cell> cells;
    private final List<NumberHeading> headings;
    private final List<Integer> numbers;
    private final List<String> weekdays;
    private final Titles titles;
    private final ExpectedDays period;
    private final Problems problems;

    /** @param weekdays a word for each heading, empty where its weekday is not named */
    NumberedDays(
            List<Cell> cells,
            List<NumberHeading> headings,
            List<String> weekdays,
            Titles titles,
            ExpectedDays period,
            Problems problems) {
        this.cells = cells;
        this.headings = headings;
        this.numbers = headings.stream().map(NumberHeading::number).toList();
        this.weekdays = weekdays;
        this.titles = titles;
        this.period = period;
        this.problems = problems;
    }

    /** Returns null after reporting that there is no reading, or more than one. */
    @Nullable
    HeaderDays read() {
        HeaderDays days = reading();
        if (days != null && period.isDated() && !titles.months().isEmpty() && !titles.touch(dates(days))) {
            problems.warning(
                    Code.TABLE,
                    cells.get(0).span(),
                    "the title says " + titles.text() + ", but these headings are read as " + told(days)
                            + "; if the title is right, write them as dates");
        }
        return days;
    }

    private @Nullable HeaderDays reading() {
        HeaderDays counted = new HeaderDays(
                HeaderDays.Form.DAY_NUMBERS,
                numbers.stream().map(number -> number - 1).toList());
        if (!period.isDated()) {
            return withoutDates(counted);
        }
        boolean canCount = !NumberHeading.passEndOfMonth(numbers)
                && headings.stream()
                        .noneMatch(heading ->
                                heading.ordinal() || !heading.weekday().isEmpty());
        List<HeaderDays> months = months();
        List<HeaderDays> fitting =
                new ArrayList<>(months.stream().filter(this::fits).toList());
        if (canCount && (period.isEarlier() || fits(counted))) {
            fitting.add(counted);
        }
        if (fitting.stream().anyMatch(this::hasItsWeekdays)) {
            fitting.removeIf(days -> !hasItsWeekdays(days));
        }
        if (!titles.months().isEmpty() && !isWhole(counted, fitting)) {
            List<HeaderDays> titled = fitting.stream()
                    .filter(days -> days.form() == HeaderDays.Form.DAYS_OF_MONTH && titles.fit(dates(days)))
                    .toList();
            if (!titled.isEmpty()) {
                return best(titled);
            }
        }
        if (fitting.remove(counted)) {
            return period.isEarlier() ? chooseEarlier(counted, fitting) : choose(counted, fitting);
        }
        if (!fitting.isEmpty()) {
            return best(fitting);
        }
        if (months.isEmpty() && !canCount) {
            problems.error(
                    Code.TABLE,
                    cells.get(0).span(),
                    "these headings are not days of the month that follow each other; write them as dates, such as `"
                            + period.date(period.lastDay()) + "`");
            return null;
        }
        return months.stream().min(Comparator.comparingInt(this::distance)).orElse(counted);
    }

    private @Nullable HeaderDays withoutDates(HeaderDays counted) {
        if (!NumberHeading.passEndOfMonth(numbers)) {
            return counted;
        }
        if (period.isEarlier()) {
            return new HeaderDays(
                    HeaderDays.Form.DAY_NUMBERS,
                    IntStream.range(0, numbers.size()).boxed().toList());
        }
        problems.error(
                Code.NOT_APPLICABLE,
                cells.get(0).span(),
                "these headings are days of the month, and the roster has no dates; give it its first date, as in `days "
                        + period.horizon().days() + " from 2027-01-04`");
        return null;
    }

    /** Whether the numbers count the days of the roster from its first to its last. */
    private boolean isWhole(HeaderDays counted, List<HeaderDays> fitting) {
        return !period.isEarlier()
                && fitting.contains(counted)
                && counted.first() == 0
                && counted.last() == period.lastDay();
    }

    private List<LocalDate> dates(HeaderDays days) {
        return days.days().stream().map(day -> period.date(day + shift(days))).toList();
    }

    /** The numbered days of an earlier schedule end on the day before the roster. */
    private int shift(HeaderDays days) {
        return days.form() == HeaderDays.Form.DAY_NUMBERS && period.isEarlier() ? period.lastDay() - days.last() : 0;
    }

    private boolean fits(HeaderDays days) {
        int eve = period.lastDay();
        while (!days.days().contains(eve) && period.isIdleWeekend(eve)) {
            eve--;
        }
        return period.isEarlier() ? days.days().contains(eve) : days.within(period) > 0;
    }

    private boolean hasItsWeekdays(HeaderDays days) {
        return days.wrongWeekday(weekdays, period) < 0;
    }

    private int distance(HeaderDays days) {
        return Math.max(days.first() - period.lastDay(), (period.isEarlier() ? period.lastDay() : 0) - days.last());
    }

    /** The headings as days of the month, starting in each month in or near the period. */
    private List<HeaderDays> months() {
        List<HeaderDays> readings = new ArrayList<>();
        YearMonth last = YearMonth.from(period.date(period.lastDay())).plusMonths(1);
        for (YearMonth month = YearMonth.from(period.date(-numbers.size())).minusMonths(1);
                !month.isAfter(last);
                month = month.plusMonths(1)) {
            List<Integer> days = NumberHeading.dates(numbers, month).stream()
                    .map(date -> (int) (date.toEpochDay() - period.date(0).toEpochDay()))
                    .toList();
            if (!days.isEmpty()) {
                readings.add(new HeaderDays(HeaderDays.Form.DAYS_OF_MONTH, days));
            }
        }
        return readings;
    }

    private @Nullable HeaderDays choose(HeaderDays counted, List<HeaderDays> months) {
        boolean padded = headings.stream().anyMatch(NumberHeading::padded);
        for (HeaderDays month : months) {
            if (month.days().equals(counted.days())) {
                // The two agree, and differ only in how later days would be headed.
                return padded || namesWeekdays() || !titles.months().isEmpty() ? month : counted;
            }
        }
        if (months.isEmpty()) {
            return counted;
        }
        HeaderDays month = Collections.max(months, byFit());
        if (counted.first() > 0) {
            return month.within(period) >= counted.within(period) ? best(months) : ambiguous(counted, month);
        }
        boolean inside = counted.within(period) == numbers.size();
        return inside && (!padded || counted.last() == period.lastDay()) ? counted : ambiguous(counted, month);
    }

    private @Nullable HeaderDays chooseEarlier(HeaderDays counted, List<HeaderDays> months) {
        if (months.isEmpty()) {
            return counted;
        }
        HeaderDays month = Collections.max(months, byFit());
        if (counted.first() > 0 || month.last() == period.lastDay()) {
            return best(months);
        }
        boolean wholeMonth = numbers.size() == period.date(month.first()).lengthOfMonth();
        return wholeMonth || namesWeekdays() ? ambiguous(counted, month) : counted;
    }

    private boolean namesWeekdays() {
        return weekdays.stream().anyMatch(word -> !word.isEmpty());
    }

    private @Nullable HeaderDays best(List<HeaderDays> months) {
        List<HeaderDays> sorted = months.stream().sorted(byFit().reversed()).toList();
        return sorted.size() > 1 && byFit().compare(sorted.get(0), sorted.get(1)) == 0
                ? ambiguous(sorted.get(0), sorted.get(1))
                : sorted.get(0);
    }

    private Comparator<HeaderDays> byFit() {
        return Comparator.<HeaderDays>comparingInt(days -> days.within(period))
                .thenComparing(days -> !days.hasGaps())
                .thenComparing(days -> days.first() == 0);
    }

    private @Nullable HeaderDays ambiguous(HeaderDays one, HeaderDays other) {
        problems.error(
                Code.TABLE,
                cells.get(0).span(),
                "these headings are ambiguous: " + cells.get(0).quoted() + " to "
                        + cells.get(cells.size() - 1).quoted() + " can be " + told(one) + " or " + told(other)
                        + "; write them as dates, such as `" + period.date(other.first()) + "`"
                        + (one.form() == HeaderDays.Form.DAY_NUMBERS
                                ? ", or as numbers of days, such as `day " + numbers.get(0) + "`"
                                : ""));
        return null;
    }

    private String told(HeaderDays days) {
        boolean counted = days.form() == HeaderDays.Form.DAY_NUMBERS;
        int shift = shift(days);
        return period.date(days.first() + shift) + ".." + period.date(days.last() + shift)
                + (counted ? " (numbered days)" : " (days of the month)");
    }
}
