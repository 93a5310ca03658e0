package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.model.basic.Range;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;

/** Writes ranges, days and names as a spec does. */
final class Phrases {
    /** Matches the names that, alone and without quotes, would be read as a number of workers. */
    static final String LIKE_A_COUNT = "(?i)minimal|[-+.'_\\h\\p{Pd}\\p{Nd}]+";

    private Phrases() {}

    /** A range that takes the place of one written as {@code like}, and leaves out a minimum of 0 if that did. */
    static String range(Range range, String like) {
        if (range.min() == range.max()) {
            return Integer.toString(range.min());
        }
        boolean bare = range.min() == 0 && range.hasMax() && like.startsWith("..");
        return (bare ? "" : Integer.toString(range.min())) + ".."
                + (range.hasMax() ? Integer.toString(range.max()) : "");
    }

    static List<String> days(List<DayItem> items) {
        return items.stream().map(Phrases::item).toList();
    }

    private static String item(DayItem item) {
        if (item instanceof DayItem.Weekdays weekdays) {
            return stretch(weekday(weekdays.first()), weekday(weekdays.last()));
        }
        if (item instanceof DayItem.Dates dates) {
            return stretch(dates.first().toString(), dates.last().toString());
        }
        return item instanceof DayItem.Numbers numbers
                ? "day " + stretch(Integer.toString(numbers.first()), Integer.toString(numbers.last()))
                : "daily";
    }

    private static String weekday(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }

    private static String stretch(String first, String last) {
        return first.equals(last) ? first : first + ".." + last;
    }
}
