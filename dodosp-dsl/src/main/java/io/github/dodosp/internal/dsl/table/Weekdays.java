package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.WeekendDays;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads cells that name weekdays, in the languages that {@link Months} knows. */
public final class Weekdays {
    /** For each language the names from Monday, without accents. The last list has further English spellings. */
    public static final List<List<String>> NAMES = Stream.of(
                    "monday tuesday wednesday thursday friday saturday sunday",
                    "montag dienstag mittwoch donnerstag freitag samstag sonntag",
                    "lundi mardi mercredi jeudi vendredi samedi dimanche",
                    "lunes martes miercoles jueves viernes sabado domingo",
                    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
                    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
                    "segunda terca quarta quinta sexta sabado domingo",
                    "mon tues weds thurs fri sat sun")
            .map(names -> List.of(names.split(" ")))
            .toList();

    /** Two letters are too few to tell all languages apart, so only English and German are read from them. */
    private static final List<String> PAIRS = List.of("mo", "tu di", "we mi", "th do", "fr", "sa", "su so");

    private static final String KANJI = "月火水木金土日";
    private static final int LONGEST = 40;
    private static final Map<String, DayOfWeek> BY_WORD = byWord();

    private static final CellCache<Set<DayOfWeek>> CACHE =
            new CellCache<>(cell -> Collections.unmodifiableSet(parse(cell)));

    private Weekdays() {}

    private static Map<String, DayOfWeek> byWord() {
        Map<String, DayOfWeek> words = new HashMap<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            words.put(NAMES.get(0).get(day.getValue() - 1) + "s", day);
            for (List<String> names : NAMES) {
                String name = names.get(day.getValue() - 1);
                for (int length = 3; length <= name.length(); length++) {
                    words.put(name.substring(0, length), day);
                }
            }
            for (String pair : PAIRS.get(day.getValue() - 1).split(" ", -1)) {
                words.put(pair, day);
            }
            for (String ending : List.of("", "曜", "曜日")) {
                words.put(KANJI.charAt(day.getValue() - 1) + ending, day);
            }
        }
        return words;
    }

    /** The one weekday that a cell names, or null. */
    public static @Nullable DayOfWeek of(String cell) {
        if (cell.length() > LONGEST || cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
            return null;
        }
        String word = Spelling.bare(cell).replace("-feira", "");
        return BY_WORD.get(word.endsWith(".") ? word.substring(0, word.length() - 1) : word);
    }

    /** The weekdays in a cell such as {@code Mon}, {@code Mon-Fri}, {@code Sat/Sun} or {@code Weekend}; none in any other. */
    public static Set<DayOfWeek> allOf(String cell) {
        return cell.length() > LONGEST ? Set.of() : CACHE.get(cell);
    }

    /** The same, where {@code Weekend} and {@code Weekdays} are a roster's own. */
    public static Set<DayOfWeek> allOf(String cell, WeekendDays weekend) {
        String text = Spelling.key(cell);
        if (!text.matches("week(day|end)s?")) {
            return allOf(cell);
        }
        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
        days.removeIf(day -> weekend.contains(day) != text.startsWith("weekend"));
        return days;
    }

    private static Set<DayOfWeek> parse(String cell) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        String text = Spelling.bare(cell);
        if (text.equals("weekday") || text.equals("weekdays")) {
            return EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        }
        if (text.equals("weekend") || text.equals("weekends")) {
            return EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
        }
        if (text.length() < 2
                || (of(text.substring(0, 2)) == null && of(text.substring(0, Math.min(3, text.length()))) == null)) {
            DayOfWeek single = of(text);
            return single == null ? days : EnumSet.of(single);
        }
        for (String item : text.replace("-feira", "").split(" *(?:[,/&+]| and ) *", -1)) {
            String[] ends = item.split(" *(?:\\p{Pd}|\\.\\.| to ) *", -1);
            DayOfWeek first = of(ends[0]);
            DayOfWeek last = of(ends[ends.length - 1]);
            if (first == null || last == null || ends.length > 2) {
                return Set.of();
            }
            for (DayOfWeek day = first; day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }

    /** As a message names it. */
    public static String name(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
