package io.github.dodosp.internal.report.words;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets of days in a few words, as ranges or as "every Saturday". The days of one week without dates go by name. */
public final class DayPhrases {
    private static final int MOST_STRETCHES = 6;
    private static final int FEWEST_WEEKS = 3;

    private final Horizon horizon;
    private final DayNames names;
    private final int mostStretches;

    public DayPhrases(Horizon horizon) {
        this(horizon, MOST_STRETCHES);
    }

    /** Lists of days name about {@code mostStretches} days or ranges, and count the rest. */
    public DayPhrases(Horizon horizon, int mostStretches) {
        this.horizon = horizon;
        this.mostStretches = mostStretches;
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
        return horizon.start() == null && !isNumbered() ? weekday(horizon.weekday(day)) : names.day(day);
    }

    private boolean isNumbered() {
        return horizon.start() == null && horizon.days() != 7;
    }

    /** A day in a list, which says "days" once. */
    private String item(int day) {
        return isNumbered() ? Integer.toString(day + 1) : day(day);
    }

    public String stretch(int first, int last) {
        return first == last ? day(first) : day(first) + " to " + day(last);
    }

    /** As {@link #of}, with the preposition that it takes after a verb. */
    public String on(DaySet days) {
        String phrase = of(days);
        return (phrase.startsWith("every")
                        ? ""
                        : days.size() > 2 && stretches(days).size() == 1 && !isNumbered() ? "from " : "on ")
                + phrase;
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
            if (items.size() >= mostStretches && left > 1) {
                items.add(left + " more days");
                break;
            }
            left -= stretch.max() - stretch.min() + 1;
            if (stretch.max() == stretch.min() + 1) {
                items.addAll(List.of(item(stretch.min()), item(stretch.max())));
            } else {
                items.add(item(stretch.min()) + (stretch.min() == stretch.max() ? "" : " to " + item(stretch.max())));
            }
        }
        return (!isNumbered() ? "" : days.size() == 1 ? "day " : "days ") + Words.series(items, "and");
    }

    /** The same weekdays week after week, with at most two exceptions, or null. */
    private @Nullable String weekly(DaySet days) {
        int first = days.next(0);
        int last = days.stream().max().orElseThrow();
        Set<DayOfWeek> weekdays =
                days.stream().mapToObj(horizon::weekday).collect(Collectors.toCollection(TreeSet::new));
        DaySet missing =
                DaySet.where(horizon.days(), day -> weekdays.contains(horizon.weekday(day)) && !days.contains(day));
        DaySet gaps = DaySet.where(last, day -> day > first && missing.contains(day));
        if (days.size() < FEWEST_WEEKS * weekdays.size() || gaps.size() > 2) {
            return null;
        }
        boolean workweek = weekdays.size() + horizon.weekend().length() == 7
                && weekdays.stream().noneMatch(horizon.weekend()::contains);
        String which = weekdays.size() == 7
                ? "day"
                : workweek
                        ? "weekday"
                        : Words.series(
                                weekdays.stream().map(DayPhrases::weekday).toList(), "and");
        return "every " + which + (gaps.size() < missing.size() ? " from " + stretch(first, last) : "")
                + (gaps.isEmpty() ? "" : " but " + listed(gaps, stretches(gaps)));
    }
}
