package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Moves the dates and months in a file's name or a title on to the next period. */
public final class PeriodNames {
    private static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
            .map(Locale::forLanguageTag)
            .toList();
    private static final Pattern NUMBERED = Pattern.compile("(.*-period-)(\\d{1,9})");
    private static final String DATE = "\\d{4}-\\d\\d(?:-\\d\\d)?(?!\\d)";
    private static final Pattern PART = Pattern.compile(DATE + "|\\d+|\\p{L}{3,}");
    private static final int YEAR = 12;

    private final Horizon now;
    private final NextPeriod next;

    public PeriodNames(Horizon now, NextPeriod next) {
        this.now = now;
        this.next = next;
    }

    /** NAME of the next spec, which always differs from this one's. */
    public String fileName(String name) {
        LocalDate first = next.horizon().start();
        if (first == null) {
            Matcher numbered = NUMBERED.matcher(name);
            return numbered.matches()
                    ? numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1)
                    : name + "-period-2";
        }
        String moved = moved(name);
        if (!moved.equals(name)) {
            return moved;
        }
        boolean byMonth = next.months() > 0 && first.getDayOfMonth() == 1;
        return name.replaceFirst("(?<=.)[-_ ]\\d{4}-\\d\\d(-\\d\\d)?$", "") + "-"
                + (next.months() == YEAR && first.getDayOfYear() == 1
                        ? first.getYear()
                        : byMonth ? YearMonth.from(first) : first);
    }

    /** The text as it is, unless it names this period in a way that can be told. */
    String moved(String text) {
        LocalDate start = now.start();
        LocalDate first = next.horizon().start();
        if (start == null || first == null) {
            return text;
        }
        LocalDate end = first.minusDays(1);
        // A period of a month or less is called after the month that has most of it, and a longer one after its first.
        boolean single = now.days() <= 31;
        YearMonth from = YearMonth.from(start.plusDays(single ? now.days() / 2 : 0));
        YearMonth to = YearMonth.from(first.plusDays(single ? next.horizon().days() / 2 : 0));
        UnaryOperator<String> months = single && !namesDays(text.replaceAll(DATE, ""), start, end)
                ? word -> month(word, from.getMonth(), to.getMonth())
                : UnaryOperator.identity();
        Map<String, String> numbers = new HashMap<>();
        numbers.put(end.toString(), first.plusDays(next.horizon().days() - 1L).toString());
        numbers.put(start.toString(), first.toString());
        numbers.put(from.toString(), to.toString());
        if (next.months() == YEAR
                || PART.matcher(text)
                        .results()
                        .anyMatch(part -> !months.apply(part.group()).equals(part.group()))) {
            numbers.put(Integer.toString(from.getYear()), Integer.toString(to.getYear()));
        }
        return PART.matcher(text).replaceAll(part -> numbers.getOrDefault(part.group(), months.apply(part.group())));
    }

    /** A text such as "1 to 28 March" would be wrong with only its month changed. */
    private static boolean namesDays(String text, LocalDate start, LocalDate end) {
        return text.matches(
                "(?s)(.*\\D)?0?" + start.getDayOfMonth() + "\\D(.*\\D)?0?" + end.getDayOfMonth() + "(\\D.*)?");
    }

    private static String month(String word, Month from, Month to) {
        for (Locale language : LANGUAGES) {
            if (word.equalsIgnoreCase(from.getDisplayName(TextStyle.FULL, language))) {
                return inCaseOf(word, to.getDisplayName(TextStyle.FULL, language));
            }
        }
        return word.equalsIgnoreCase(from.name().substring(0, 3))
                ? inCaseOf(word, to.name().substring(0, 3))
                : word;
    }

    private static String inCaseOf(String model, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        int capitals =
                Character.isUpperCase(model.charAt(1)) ? word.length() : Character.isUpperCase(model.charAt(0)) ? 1 : 0;
        return lower.substring(0, capitals).toUpperCase(Locale.ROOT) + lower.substring(capitals);
    }
}
