package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Weekdays;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The names of weekdays in a header, down to a single letter. */
final class HeaderWeekdays {
    /** With the letters of calendars that tell all days apart: X for Wednesday in Spain, R for Thursday in America. */
    private static final List<List<String>> NAMES = Stream.concat(
                    Weekdays.NAMES.stream(),
                    Stream.of("l m x j v s d", "m t w r f s u").map(names -> List.of(names.split(" "))))
            .toList();

    private static final int LONGEST = 14;

    private HeaderWeekdays() {}

    static boolean isWeekday(String cell) {
        String word =
                cell.isEmpty() || cell.length() > LONGEST || !Character.isLetter(cell.charAt(0)) ? "" : word(cell);
        return !word.isEmpty() && NAMES.stream().flatMap(List::stream).anyMatch(name -> name.startsWith(word));
    }

    /**
     * The first of the words that does not name its day's weekday, in the language that fits longest, or -1. An empty
     * word fits any day.
     */
    static int firstWrong(List<String> words, IntFunction<DayOfWeek> weekdays) {
        int furthest = 0;
        for (List<String> names : NAMES) {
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
}
