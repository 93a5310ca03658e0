package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Months;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the text round a rota says of its time, as {@code Ward 7, March 2027} does.
 *
 * @param months from 1
 */
public record Titles(Set<Integer> months, Set<Integer> years) {
    private static final int LONGEST = 200;
    private static final Set<String> SHORT_MONTHS = CellWords.set(
            "jan feb mar apr may jun jul aug sep sept oct nov dec june july mai mei marz mars juni juli juin aout mayo maio");
    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\d:])(?<!\\d{4}-)20\\d\\d(?![\\d:]|-[012]\\d[0-5]\\d(?<!20\\d\\d))");
    private static final Pattern NUMBERED_MONTH = Pattern.compile(
            "(?<!\\d)(\\d\\d?)[月월]|(?<!\\d)20\\d\\d[-_/](\\d\\d?)(?!\\d)|(?<![\\d/.])(\\d\\d?)[/.]20\\d\\d|\\d\\.(\\d\\d?)\\.20\\d\\d");
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?([/.-])\\d\\d?\\1\\d{2,4}|\\d\\d?/\\d\\d?"
                    + "|\\d\\d?\\.\\d\\d?\\.|\\d\\d?(?:st|nd|rd|th|\\.)?[ -](?:of )?\\p{L}{3,}(?:,? \\d{4})?"
                    + "|\\p{L}{3,} \\d\\d?(?!\\d)(?:st|nd|rd|th)?(?:,? \\d{4})?");
    private static final Pattern FIRST_OF_RANGE = Pattern.compile(
            "(?<![\\d/.-])(\\d\\d?)(?:st|nd|rd|th|\\.)? ?(?:[-–]|to) ?\\d\\d?(?:st|nd|rd|th|\\.)?( \\p{L}{3,})");

    public static Titles of(List<String> texts) {
        Set<Integer> months = new TreeSet<>();
        Set<Integer> years = new TreeSet<>();
        for (String text : texts) {
            if (text.length() > LONGEST || Labels.isAside(text)) {
                continue;
            }
            WORD.matcher(CellWords.bare(text))
                    .results()
                    .map(MatchResult::group)
                    .filter(word -> word.length() > 4 || SHORT_MONTHS.contains(word))
                    .forEach(word -> months.add(Months.month(word)));
            NUMBERED_MONTH
                    .matcher(text)
                    .results()
                    .forEach(found -> IntStream.rangeClosed(1, found.groupCount())
                            .filter(group -> found.group(group) != null)
                            .forEach(group -> months.add(Integer.parseInt(found.group(group)))));
            YEAR.matcher(text).results().forEach(year -> years.add(Integer.parseInt(year.group())));
        }
        months.removeIf(month -> month < 1 || month > 12);
        return new Titles(months, years);
    }

    /** The first date in a text such as {@code Week commencing 1 March 2027} or {@code 1-7 March}, or null. */
    public static @Nullable String dateIn(String written) {
        if (written.length() > LONGEST || Labels.isAside(written)) {
            return null;
        }
        DateHeading whole = DateHeading.of(written);
        String text = FIRST_OF_RANGE.matcher(CellWords.onOneLine(written)).replaceFirst("$1$2");
        Matcher date = DATE.matcher(text);
        for (int from = 0; date.find(from); from = date.start() + 1) {
            boolean inWord = date.start() > 0 && Character.isLetterOrDigit(text.charAt(date.start() - 1));
            if (!inWord && DateHeading.of(date.group()) != null) {
                return date.group();
            }
        }
        return whole == null ? null : whole.text();
    }

    /** Whether these dates have every month that is named, and a year that is. */
    public boolean fit(List<LocalDate> dates) {
        return dates.stream()
                        .map(LocalDate::getMonthValue)
                        .collect(Collectors.toSet())
                        .containsAll(months)
                && touch(dates);
    }

    /** Whether one of these dates is in a month and a year that are named. */
    public boolean touch(List<LocalDate> dates) {
        return dates.stream()
                .anyMatch(date -> (months.isEmpty() || months.contains(date.getMonthValue()))
                        && (years.isEmpty() || years.contains(date.getYear())));
    }

    /** As in "March 2027". */
    public String text() {
        return Stream.concat(
                        months.stream()
                                .map(month -> CellWords.casedLike(
                                        "Ab", Month.of(month).name())),
                        years.stream().map(String::valueOf))
                .collect(Collectors.joining(" "));
    }
}
