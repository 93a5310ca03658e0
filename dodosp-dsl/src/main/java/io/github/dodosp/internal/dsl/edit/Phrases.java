package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.rule.Strength;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Writes ranges, days and names as a spec does. */
public final class Phrases {
    /** Matches the names that, alone and without quotes, would be read as a number of workers. */
    public static final String LIKE_A_COUNT = "(?i)minimal|[-+.'_\\h\\p{Pd}\\p{Nd}]+";

    private Phrases() {}

    /** A range that takes the place of one written as {@code like}, and leaves out a minimum of 0 if that did. */
    public static String range(Range range, MeasureForm.Value unit, String like) {
        IntFunction<String> show = unit == MeasureForm.Value.HOURS ? Shift::hours : Integer::toString;
        if (range.min() == range.max()) {
            return show.apply(range.min());
        }
        boolean bare = range.min() == 0 && range.hasMax() && like.startsWith("..");
        return (bare ? "" : show.apply(range.min())) + ".." + (range.hasMax() ? show.apply(range.max()) : "");
    }

    /** What goes before a rule of this strength. */
    static String before(Strength strength) {
        return strength.hard() ? "" : "prefer ";
    }

    /** What goes after it. */
    static String after(Strength strength) {
        return strength.hard() || strength.over() == 1 ? "" : " cost " + strength.over();
    }

    static List<String> days(List<DayItem> items) {
        return items.stream().map(Phrases::item).toList();
    }

    /** Of the sorts that a repair writes. */
    private static String item(DayItem item) {
        if (item instanceof DayItem.Open open) {
            return open.onwards() ? item(open.end()) + ".." : ".." + item(open.end());
        }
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
