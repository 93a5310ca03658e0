package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Weekdays;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of weekdays in a header, down to a single letter. */
public final class HeaderWeekdays {
    /** With the letters of calendars that tell all days apart: X for Wednesday in Spain, R for Thursday in America. */
    private static final List<List<String>> NAMES = Stream.concat(
                    Weekdays.NAMES.stream(),
                    Stream.of("l m x j v s d", "m t w r f s u", "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日")
                            .map(names -> List.of(names.split(" "))))
            .toList();

    /** Swedish, and Danish and Norwegian. Fewer than three of their letters would be marks such as `on`. */
    private static final List<List<String>> NORDIC = List.of(
            List.of("mandag", "tisdag", "onsdag", "torsdag", "fredag", "lordag", "sondag"),
            List.of("mandag", "tirsdag", "onsdag", "torsdag", "fredag", "lordag", "sondag"));

    private static final Set<String> STARTS = starts();
    private static final int LONGEST = 14;

    private HeaderWeekdays() {}

    private static Set<String> starts() {
        Set<String> starts = new HashSet<>();
        for (List<String> names : NAMES) {
            for (String name : names) {
                for (int length = 1; length <= name.length(); length++) {
                    starts.add(name.substring(0, length));
                }
            }
        }
        NORDIC.stream()
                .flatMap(List::stream)
                .forEach(name -> IntStream.rangeClosed(3, name.length())
                        .forEach(length -> starts.add(name.substring(0, length))));
        return starts;
    }

    private static List<List<String>> languages(List<String> words) {
        return words.stream().allMatch(word -> word.isEmpty() || word.length() > 2)
                ? Stream.concat(NAMES.stream(), NORDIC.stream()).toList()
                : NAMES;
    }

    public static boolean isWeekday(String cell) {
        String word =
                cell.isEmpty() || cell.length() > LONGEST || !Character.isLetter(cell.charAt(0)) ? "" : word(cell);
        return !word.isEmpty() && STARTS.contains(word);
    }

    /**
     * The first of the words that does not name its day's weekday, in the language that fits longest, or -1. An empty
     * word fits any day.
     */
    public static int firstWrong(List<String> words, IntFunction<DayOfWeek> weekdays) {
        int furthest = 0;
        for (List<String> names : languages(words)) {
            int index = 0;
            while (index < words.size()
                    && names.get(weekdays.apply(index).getValue() - 1).startsWith(word(words.get(index)))) {
                index++;
            }
            if (index == words.size()) {
                return -1;
            }
            furthest = Math.max(furthest, index);
        }
        return furthest;
    }

    private static String word(String cell) {
        return CellWords.bare(cell).replace("-feira", "").replace(".", "");
    }

    /**
     * Weekdays read as days that follow each other.
     *
     * @param offsets for each, the days since the first
     */
    public record Sequence(DayOfWeek first, List<Integer> offsets) {
        public int span() {
            return offsets.get(offsets.size() - 1) + 1;
        }

        /** Whether it leaves out no more than weekends do. Codes that only look like weekdays leave out more. */
        boolean isTight() {
            return span() <= offsets.size() + 2 * (span() / 7);
        }
    }

    /** The reading that leaves out the fewest days, or null if the words are not the weekdays of one language. */
    public static @Nullable Sequence sequence(List<String> cells) {
        if (cells.isEmpty() || !cells.stream().allMatch(HeaderWeekdays::isWeekday)) {
            return null;
        }
        List<String> words = cells.stream().map(HeaderWeekdays::word).toList();
        Sequence best = null;
        for (DayOfWeek first : DayOfWeek.values()) {
            for (List<String> names : languages(words)) {
                Sequence read = sequence(words, names, first);
                best = read != null && (best == null || read.span() < best.span()) ? read : best;
            }
        }
        return best;
    }

    private static @Nullable Sequence sequence(List<String> words, List<String> names, DayOfWeek first) {
        List<Integer> offsets = new ArrayList<>();
        int offset = 0;
        for (String word : words) {
            int last = offsets.isEmpty() ? 0 : offset + 6;
            while (!names.get(first.plus(offset).getValue() - 1).startsWith(word)) {
                if (++offset > last) {
                    return null;
                }
            }
            offsets.add(offset++);
        }
        return new Sequence(first, offsets);
    }

    /** Whether the cells are weekdays, and not codes such as `M` and `T` that only start like them. */
    static boolean areWeekdays(List<String> cells) {
        List<String> words = new ArrayList<>();
        for (String cell : cells) {
            if (!cell.isEmpty() && !isWeekday(cell)) {
                return false;
            }
            if (!cell.isEmpty()) {
                words.add(cell);
            }
        }
        if (words.size() * 2 <= cells.size()) {
            return false;
        }
        // `Sam`, `Dom` and `Di` are weekdays too, but of three languages.
        Sequence sequence = sequence(words);
        return sequence != null
                && (words.stream().allMatch(word -> Weekdays.of(word) != null && Mark.usual(word) == null)
                        || (words.size() > 1 && sequence.isTight()));
    }
}
