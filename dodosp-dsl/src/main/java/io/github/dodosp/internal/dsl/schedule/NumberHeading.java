package io.github.dodosp.internal.dsl.schedule;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A heading that can be a day of the month, such as {@code 21}, {@code 01}, {@code 21st} or {@code Mon 21}.
 *
 * @param weekday empty where it names none
 */
record NumberHeading(int number, String weekday, boolean padded, boolean ordinal) {
    private static final int LONGEST = 24;
    private static final Pattern FORM = Pattern.compile(
            "'?(?:(\\p{L}+)[-.,\\s\\h]*)?(\\d\\d?)(?:(st|nd|rd|th)\\b|[.,]00?|\\.)?(?:[-,\\s\\h]*\\(?(\\p{L}+)\\.?\\)?)?",
            Pattern.CASE_INSENSITIVE);

    static @Nullable NumberHeading of(String cell) {
        Matcher form = FORM.matcher(cell);
        if (cell.length() > LONGEST || !form.matches()) {
            return null;
        }
        int number = Integer.parseInt(form.group(2));
        String weekday = Objects.requireNonNullElse(form.group(1), "") + Objects.requireNonNullElse(form.group(4), "");
        return number < 1 || number > 31 || !(weekday.isEmpty() || HeaderWeekdays.isWeekday(weekday))
                ? null
                : new NumberHeading(number, weekday, form.group(2).startsWith("0"), form.group(3) != null);
    }
}
