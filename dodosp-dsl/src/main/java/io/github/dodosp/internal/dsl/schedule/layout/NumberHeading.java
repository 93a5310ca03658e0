package io.github.dodosp.internal.dsl.schedule.layout;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A heading that can be a day of the month, such as {@code 21}, {@code 01}, {@code 21st} or {@code Mon 21}.
 *
 * @param weekday empty where it names none
 */
public record NumberHeading(int number, String weekday, boolean padded, boolean ordinal) {
    private static final int LONGEST = 24;

    /** A header may leave out days on which nobody works, such as a weekend and a holiday. */
    private static final int LONGEST_STEP = 7;

    private static final Pattern FORM = Pattern.compile(
            "'?(?:(\\p{L}+)[-.,\\s\\h]*)?(\\d\\d?)(?:(st|nd|rd|th)\\b|[.,]00?|[.日일])?(?:[-,\\s\\h]*[(（]?(\\p{L}+)\\.?[)）]?)?",
            Pattern.CASE_INSENSITIVE);

    public static @Nullable NumberHeading of(String cell) {
        Matcher form = FORM.matcher(CellWords.onOneLine(cell));
        if (cell.length() > LONGEST || !form.matches()) {
            return null;
        }
        int number = Integer.parseInt(form.group(2));
        String weekday = Objects.requireNonNullElse(form.group(1), "") + Objects.requireNonNullElse(form.group(4), "");
        return number < 1 || number > 31 || !(weekday.isEmpty() || HeaderWeekdays.isWeekday(weekday))
                ? null
                : new NumberHeading(number, weekday, form.group(2).startsWith("0"), form.group(3) != null);
    }

    /** The dates of these days of the month, or none if they cannot start in this month. */
    public static List<LocalDate> dates(List<Integer> numbers, YearMonth month) {
        if (!month.isValidDay(numbers.get(0))) {
            return List.of();
        }
        int direction = numbers.size() > 1 && numbers.get(0) - numbers.get(1) == 1 ? -1 : 1;
        List<LocalDate> dates = new ArrayList<>();
        LocalDate date = month.atDay(numbers.get(0)).minusDays(direction);
        for (int number : numbers) {
            int steps = 0;
            do {
                date = date.plusDays(direction);
            } while (++steps <= LONGEST_STEP && date.getDayOfMonth() != number);
            if (steps > LONGEST_STEP) {
                return List.of();
            }
            dates.add(date);
        }
        return dates;
    }

    public static boolean passEndOfMonth(List<Integer> numbers) {
        return IntStream.range(1, numbers.size())
                .anyMatch(index -> numbers.get(index - 1) > 31 - LONGEST_STEP && numbers.get(index) < LONGEST_STEP);
    }
}
