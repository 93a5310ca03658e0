package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.model.basic.Horizon;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places days of the month, which come without their month, on a roster that has dates. */
final class DaysOfMonth {
    private static final int LONGEST_MONTH = 31;
    private static final int MOST_MONTHS_TRIED = 14;
    private static final Pattern MARKED = Pattern.compile(
            "(?:(\\p{L}{2,12})[.,]? ?)?(\\d\\d?)(?:st|nd|rd|th|\\.|日)?(?: \\(?(\\p{L}{1,12})\\.?\\)?)?",
            Pattern.CASE_INSENSITIVE);

    private DaysOfMonth() {}

    /** The number in a cell such as {@code 21}, {@code 21st} or {@code Mon 21}, or -1. */
    static int number(String cell) {
        Matcher marked = cell.length() > 20 ? null : MARKED.matcher(cell);
        if (marked == null || !marked.matches() || (word(marked) != null && weekday(cell) == null)) {
            return -1;
        }
        int number = Integer.parseInt(marked.group(2));
        return number >= 1 && number <= LONGEST_MONTH ? number : -1;
    }

    /** The weekday in a cell such as {@code Mon 21}, or null. */
    static @Nullable DayOfWeek weekday(String cell) {
        Matcher marked = cell.length() > 20 ? null : MARKED.matcher(cell);
        String word = marked == null || !marked.matches() ? null : word(marked);
        return word == null ? null : Weekdays.of(word);
    }

    private static @Nullable String word(Matcher marked) {
        return marked.group(1) == null ? marked.group(3) : marked.group(1);
    }

    /**
     * The ways to place them that put the most days inside the roster. There are several where it has such days in
     * several months.
     */
    static List<int[]> placements(int[] numbers, Horizon horizon) {
        LocalDate start = Objects.requireNonNull(horizon.start());
        List<int[]> all = new ArrayList<>();
        YearMonth month = YearMonth.from(start).minusMonths(1);
        for (int tried = 0;
                tried < MOST_MONTHS_TRIED && month.atDay(1).isBefore(start.plusDays(horizon.days()));
                tried++) {
            int[] days = inOrder(numbers, month, start);
            if (days != null) {
                all.add(days);
            }
            month = month.plusMonths(1);
        }
        int[] nearest = eachInItsOwnMonth(numbers, horizon, start);
        if (nearest != null) {
            all.add(nearest);
        }
        long most = all.stream().mapToLong(days -> inside(days, horizon)).max().orElse(0);
        List<int[]> best = new ArrayList<>();
        for (int[] days : all) {
            if (inside(days, horizon) == most && best.stream().noneMatch(other -> agreeInside(days, other, horizon))) {
                best.add(days);
            }
        }
        return best;
    }

    /** With the first in this month, and a new month wherever the numbers fall. */
    private static int @Nullable [] inOrder(int[] numbers, YearMonth first, LocalDate start) {
        int[] days = new int[numbers.length];
        YearMonth month = first;
        for (int index = 0; index < numbers.length; index++) {
            month = index > 0 && numbers[index] < numbers[index - 1] ? month.plusMonths(1) : month;
            if (!month.isValidDay(numbers[index])) {
                return null;
            }
            days[index] = (int) (month.atDay(numbers[index]).toEpochDay() - start.toEpochDay());
        }
        return days;
    }

    /** In any order. Null if the roster has one of them twice. One that it lacks is put in the month before or after. */
    private static int @Nullable [] eachInItsOwnMonth(int[] numbers, Horizon horizon, LocalDate start) {
        int[] byNumber = new int[LONGEST_MONTH + 1];
        int[] times = new int[LONGEST_MONTH + 1];
        for (int day = 0; day < horizon.days(); day++) {
            int number = start.plusDays(day).getDayOfMonth();
            byNumber[number] = day;
            times[number]++;
        }
        for (int number = 1; number <= LONGEST_MONTH; number++) {
            byNumber[number] = times[number] > 0 ? byNumber[number] : number - start.getDayOfMonth();
        }
        return Arrays.stream(numbers).anyMatch(number -> times[number] > 1)
                ? null
                : Arrays.stream(numbers)
                        .map(number -> times[number] == 0 && byNumber[number] >= 0
                                ? Math.max(byNumber[number], horizon.days())
                                : byNumber[number])
                        .toArray();
    }

    static long inside(int[] days, Horizon horizon) {
        return Arrays.stream(days)
                .filter(day -> day >= 0 && day < horizon.days())
                .count();
    }

    /** Whether two readings differ only outside the roster. */
    static boolean agreeInside(int[] one, int[] other, Horizon horizon) {
        IntPredicate isInside = day -> day >= 0 && day < horizon.days();
        return IntStream.range(0, one.length)
                .allMatch(at -> one[at] == other[at] || !(isInside.test(one[at]) || isInside.test(other[at])));
    }
}
