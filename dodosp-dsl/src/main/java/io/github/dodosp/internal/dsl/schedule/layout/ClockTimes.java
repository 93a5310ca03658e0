package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.model.basic.Shift;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The start and the end of a shift, in minutes from midnight. */
public record ClockTimes(int start, int end) {
    private static final int DAY = 24 * 60;
    private static final String TIME =
            "(\\d\\d?)(?:[:.h]?([0-5]\\d)(?::00)?|h)?\\h*(?:([ap])(?:\\.?m\\.?)?(?!\\p{L}))?";
    private static final Pattern RANGE = Pattern.compile(
            "(?<![\\d:/-])" + TIME + "\\h*(?:[-–—~〜]|\\.\\.|to|bis)\\h*" + TIME + "(?![\\d/-])",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern FRINGE = Pattern.compile("[(（]\\h*[)）]|\\[\\h*]|^[-,:\\h]+|[-,:\\h]+$");
    private static final Pattern LOOSE =
            Pattern.compile("\\d{4}|\\d\\d?(?:h(?:\\d\\d)?|(?:[:.]\\d\\d)? ?[ap]m)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST = 100;

    /** Those in a text such as {@code 07:00-15:00} or {@code Early (7am to 3pm)}. Null for {@code 9-5}, which does not say. */
    public static @Nullable ClockTimes in(String text) {
        Matcher range = RANGE.matcher(text);
        if (text.length() > LONGEST || !range.find()) {
            return null;
        }
        int start = minutes(range, 1);
        int end = minutes(range, 4);
        boolean halves = range.group(3) != null && range.group(6) != null;
        boolean wholeClock = range.group(3) == null
                && range.group(6) == null
                && (Math.max(start, end) >= 13 * 60
                        || range.group(1).startsWith("0")
                        || range.group(4).startsWith("0"));
        return (halves || wholeClock) && start < DAY && end <= DAY ? new ClockTimes(start, end % DAY) : null;
    }

    /** Whether a text has times, be they as loose as {@code 9-5}. */
    public static boolean areIn(String text) {
        return text.length() <= LONGEST
                && CellWords.hasDigit(text)
                && RANGE.matcher(text).find();
    }

    /** What a text says besides its times. */
    public static String without(String text) {
        return areIn(text)
                ? FRINGE.matcher(RANGE.matcher(text).replaceFirst(""))
                        .replaceAll("")
                        .strip()
                : text;
    }

    private static int minutes(Matcher range, int group) {
        int hour = Integer.parseInt(range.group(group));
        String half = range.group(group + 2);
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return hour * 60 + (range.group(group + 1) == null ? 0 : Integer.parseInt(range.group(group + 1)));
    }

    /** Whether a cell ends in a time, or is one such as `0700`, `7h30` or `9am`. */
    public static boolean isTime(String cell) {
        return TimeOfDay.of(cell) != null || LOOSE.matcher(cell).matches();
    }

    /** From two cells that each end in a time, or null. */
    public static @Nullable ClockTimes between(String start, String end) {
        TimeOfDay from = TimeOfDay.of(start);
        TimeOfDay to = TimeOfDay.of(end);
        if (from == null || to == null) {
            return LOOSE.matcher(start).matches() && LOOSE.matcher(end).matches() ? in(start + "-" + end) : null;
        }
        return new ClockTimes(from.second() / 60 % DAY, to.second() / 60 % DAY);
    }

    /** Null for a shift that has only a length. */
    public static @Nullable ClockTimes of(Shift shift) {
        return shift.hasTimes() ? new ClockTimes(shift.start() % DAY, shift.end() % DAY) : null;
    }

    /** As in {@code 07:00-15:00}. */
    public String text() {
        return Shift.clock(start) + "-" + Shift.clock(end);
    }
}
