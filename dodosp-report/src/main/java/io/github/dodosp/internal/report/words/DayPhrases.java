package io.github.dodosp.internal.report.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.stream.Collectors;
import java.time.DayOfWeek;
import io.github.dodosp.internal.model.DaySet;
import java.util.EnumSet;
import io.github.dodosp.internal.model.Horizon;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import io.github.dodosp.internal.model.Range;
import java.util.Set;
import java.util.TreeSet;

/** Sets of days in a few words, as ranges or as "every Saturday". The days of one week without dates go by name. */
public final class DayPhrases {
    private static final int MOST_STRETCHES = 6;
    private static final int FEWEST_WEEKS = 3;

    private final Horizon horizon;
    private final DayNames names;

    public DayPhrases(Horizon horizon) {
        this.horizon = horizon;
        names = new DayNames(horizon);
    }

    /** As in "Monday". */
    public static String weekday(DayOfWeek weekday) {
        return Words.capital(weekday.name().toLowerCase(Locale.ROOT));
    }

    /** The runs of these days, in order. */
    public static List<Range> stretches(DaySet days) {
        BitSet bits = days.toBitSet();
        List<Range> stretches = new ArrayList<>();
        for (int first = bits.nextSetBit(0); first >= 0; first = bits.nextSetBit(bits.nextClearBit(first))) {
            stretches.add(new Range(first, bits.nextClearBit(first) - 1));
        }
        return stretches;
    }

    /** As in "Mon 11 Jan", "Monday" and "day 8". */
    public String day(int day) {
        return horizon.start() == null && horizon.days() == 7 ? weekday(horizon.weekday(day)) : names.day(day);
    }

    public String stretch(int first, int last) {
        return first == last ? day(first) : day(first) + " to " + day(last);
    }

    /** As {@link #of}, with the preposition that it takes after a verb. */
    public String on(DaySet days) {
        String phrase = of(days);
        return (phrase.startsWith("every") ? "" : days.size() > 2 && stretches(days).size() == 1 ? "from " : "on ") + phrase;
    }

    /** At least one day. A long list ends in a count of the days left out. */
    public String of(DaySet days) {
        if (days.size() == horizon.days() && days.size() > 2) {
            return "every day";
        }
        List<Range> stretches = stretches(days);
        String weekly = stretches.size() >= FEWEST_WEEKS ? weekly(days) : null;
        return weekly == null ? listed(days, stretches) : weekly;
    }

    private String listed(DaySet days, List<Range> stretches) {
        List<String> items = new ArrayList<>();
        int left = days.size();
        for (Range stretch : stretches) {
            if (items.size() >= MOST_STRETCHES && left > 1) {
                items.add(Words.count(left, "more day"));
                break;
            }
            left -= stretch.max() - stretch.min() + 1;
            if (stretch.max() == stretch.min() + 1) {
                items.addAll(List.of(day(stretch.min()), day(stretch.max())));
            } else {
                items.add(stretch(stretch.min(), stretch.max()));
            }
        }
        return Words.series(items, "and");
    }

    /** The same weekdays week after week, with at most two exceptions, or null. */
    private @Nullable String weekly(DaySet days) {
        int first = days.next(0);
        int last = days.stream().max().orElseThrow();
        Set<DayOfWeek> weekdays = days.stream().mapToObj(horizon::weekday).collect(Collectors.toCollection(TreeSet::new));
        DaySet missing = DaySet.where(horizon.days(), day -> weekdays.contains(horizon.weekday(day)) && !days.contains(day));
        DaySet gaps = DaySet.where(last, day -> day > first && missing.contains(day));
        if (days.size() < FEWEST_WEEKS * weekdays.size() || gaps.size() > 2) {
            return null;
        }
        boolean workweek = weekdays.equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        String which = weekdays.size() == 7 ? "day" : workweek ? "weekday" : Words.series(weekdays.stream().map(DayPhrases::weekday).toList(), "and");
        return "every " + which + (gaps.size() < missing.size() ? " from " + stretch(first, last) : "")
                + (gaps.isEmpty() ? "" : " but " + listed(gaps, stretches(gaps)));
    }
}
