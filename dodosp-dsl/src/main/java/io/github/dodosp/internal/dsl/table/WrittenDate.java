package io.github.dodosp.internal.dsl.table;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that looks like a date, without its time of day. What its numbers mean may depend on the other cells.
 *
 * @param numbers one to three, as they are written
 * @param month from 1 where a word gives it, or else 0
 * @param weekday where an English word gives it
 */
public record WrittenDate(
        List<String> numbers, int month, @Nullable DayOfWeek weekday) {

    /** Which of a date's numbers comes first. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST;

        String words() {
            return switch (this) {
                case DAY_FIRST -> "day first";
                case MONTH_FIRST -> "month first";
                case YEAR_FIRST -> "year first";
            };
        }
    }

    private static final int LONGEST = 64;
    private static final Pattern TIME = Pattern.compile(
            "(?:[\\s,]+(?:at )?|(?<=\\d)t)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?\\s*(?:[ap]\\.?m\\.?)?\\s*(?:z|[a-z]{3,4})?\\s*(?:[+-]\\d\\d:?(?:\\d\\d)?)?$");
    private static final Pattern NUMERIC = Pattern.compile(
            "\\d{1,4}([-/.]) ?\\d{1,2}\\1 ?\\d{1,4}\\.?|\\d{4}[年년] ?\\d\\d?[月월] ?\\d\\d?[日일]|\\d\\d?/\\d\\d?|\\d\\d?\\. ?\\d\\d?\\.");
    private static final Pattern USUAL = Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})");
    private static final Pattern FRINGE = Pattern.compile("^[., ()]+|[, ()]+$|[, ]+\\.$");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])");
    /** `10-16 March` is a range, and no day of 2016. */
    private static final Pattern DAYS_OF_A_MONTH =
            Pattern.compile("\\d\\d?(?:st|nd|rd|th|\\.)? ?- ?\\d\\d?(?:st|nd|rd|th|\\.)? [a-z]");

    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|er|of|de");
    private static final Pattern SIGNS = Pattern.compile("[-/., \\d]*");

    private static final CellCache<@Nullable WrittenDate> CACHE = new CellCache<>(WrittenDate::parse);

    /** Returns null if the cell is no date in any spelling. */
    public static @Nullable WrittenDate of(String cell) {
        if (cell.length() < 3 || cell.length() > LONGEST) {
            return null;
        }
        int time = TimeOfDay.plainStart(cell);
        WrittenDate beforeTime =
                time > 1 && Character.isDigit(cell.charAt(time - 2)) ? CACHE.get(cell.substring(0, time - 1)) : null;
        return beforeTime != null && cell.indexOf(':') > time ? beforeTime : CACHE.get(cell);
    }

    private static @Nullable WrittenDate parse(String cell) {
        long digits = cell.chars().filter(Character::isDigit).count();
        if (digits == 0 || (digits == cell.length() && digits != "yyyymmdd".length()) || !mayBeDate(cell)) {
            return null;
        }
        Matcher usual = USUAL.matcher(cell);
        if (usual.matches()) {
            return new WrittenDate(List.of(usual.group(1), usual.group(3), usual.group(4)), 0, null);
        }
        String text = TIME.matcher(plain(cell)).replaceFirst("");
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return new WrittenDate(List.of(compact.group(1), compact.group(2), compact.group(3)), 0, null);
        }
        int month = 0;
        DayOfWeek weekday = null;
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String found = word.group();
            if (Months.month(found) > 0) {
                // In Spanish and Italian, "mar" also starts Tuesday. It then comes before the month.
                month = Months.month(found);
            } else if (Months.weekday(found) != null && !FILLER.matcher(found).matches()) {
                weekday = Months.weekday(found);
            } else if (!FILLER.matcher(found).matches() && !Months.isOtherWeekday(found)) {
                return null;
            }
        }
        String rest = FRINGE.matcher(WORD.matcher(text).replaceAll("")).replaceAll("");
        List<String> numbers = DIGITS.matcher(WORD.matcher(text).replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .toList();
        boolean named = month > 0
                && numbers.size() <= 2
                && !DAYS_OF_A_MONTH.matcher(text).lookingAt()
                && SIGNS.matcher(rest).matches()
                && numbers.stream().allMatch(number -> number.length() <= 4);
        if (numbers.isEmpty() || (!named && !NUMERIC.matcher(rest).matches())) {
            return null;
        }
        return new WrittenDate(numbers, named ? month : 0, weekday);
    }

    /** A quick test that most text fails, so that the patterns need not run: its first word must be one that a date has. */
    private static boolean mayBeDate(String cell) {
        int start = 0;
        while (start < cell.length() && cell.charAt(start) < 'A') {
            start++;
        }
        int end = start;
        while (end < cell.length() && cell.charAt(end) < 0x80 && Character.isLetter(cell.charAt(end))) {
            end++;
        }
        if (end == start || (end < cell.length() && cell.charAt(end) >= 0x80) || cell.indexOf(':') >= 0) {
            return true;
        }
        String word = cell.substring(start, end).toLowerCase(Locale.ROOT);
        return Months.month(word) > 0
                || Months.isOtherWeekday(word)
                || Months.weekday(word) != null
                || FILLER.matcher(word).matches();
    }

    /** In lower case, with plain digits, spaces and hyphens, and no accents or marks of direction. */
    private static String plain(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        if (text.chars().allMatch(sign -> sign < 0x80)) {
            return text.startsWith("'") ? text.substring(1) : text;
        }
        String bare = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("[\\p{M}\\p{Cf}]", "");
        return Normalizer.normalize(bare, Normalizer.Form.NFC).replaceAll("[\\p{Pd}\u2212]", "-");
    }

    /** The date under one order, or null if there is none. A year that is missing or short is the nearest to {@code near}. */
    @Nullable
    public LocalDate read(Order order, LocalDate near) {
        String first = numbers.get(0);
        String last = numbers.get(numbers.size() - 1);
        if (month > 0) {
            String named = Integer.toString(month);
            if (numbers.size() == 1) {
                return date("", named, first, near);
            }
            return first.length() == 4 ? date(first, named, last, near) : date(last, named, first, near);
        }
        String second = numbers.get(1);
        String year = numbers.size() == 3 ? last : "";
        if (first.length() == 4 || (order == Order.YEAR_FIRST && year.length() == 2)) {
            return date(first, second, last, near);
        }
        return switch (order) {
            case DAY_FIRST -> date(year, second, first, near);
            case MONTH_FIRST -> date(year, first, second, near);
            case YEAR_FIRST -> null;
        };
    }

    /** Whether it is valid with the day first or with the month first, and not both ways. */
    public boolean showsOrder() {
        LocalDate leapYear = LocalDate.of(2028, 7, 1);
        return hasYear() && (read(Order.DAY_FIRST, leapYear) == null) != (read(Order.MONTH_FIRST, leapYear) == null);
    }

    public boolean hasYear() {
        return numbers.size() == (month > 0 ? 2 : 3);
    }

    private @Nullable LocalDate date(String year, String monthOfYear, String day, LocalDate near) {
        List<Integer> years = switch (year.length()) {
            case 0 -> List.of(near.getYear(), near.getYear() + 1, near.getYear() - 1);
            case 2 -> List.of(near.getYear() - 50 + Math.floorMod(Integer.parseInt(year) - near.getYear() + 50, 100));
            case 4 -> List.of(Integer.parseInt(year));
            default -> List.of();
        };
        int number = Integer.parseInt(monthOfYear);
        int dayOfMonth = Integer.parseInt(day);
        LocalDate nearest = null;
        for (int each : years) {
            if (number >= 1 && number <= 12 && YearMonth.of(each, number).isValidDay(dayOfMonth)) {
                LocalDate date = LocalDate.of(each, number, dayOfMonth);
                nearest = nearest == null || distance(date, near) < distance(nearest, near) ? date : nearest;
            }
        }
        return nearest == null || (weekday != null && nearest.getDayOfWeek() != weekday) ? null : nearest;
    }

    private static long distance(LocalDate one, LocalDate other) {
        return Math.abs(one.toEpochDay() - other.toEpochDay());
    }
}
