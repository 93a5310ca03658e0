package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Places the items of DAYS on the horizon. */
public final class Calendar {
    private static final int WEEK = 7;
    private static final int STRETCHES_SHOWN = 3;

    private final Horizon horizon;
    private final Problems problems;
    private final BitSet[] byWeekday = new BitSet[WEEK];

    public Calendar(Horizon horizon, Problems problems) {
        this.horizon = horizon;
        this.problems = problems;
        for (int weekday = 0; weekday < WEEK; weekday++) {
            byWeekday[weekday] = new BitSet();
        }
        for (int day = 0; day < horizon.days(); day++) {
            byWeekday[horizon.weekday(day).getValue() - 1].set(day);
        }
    }

    Horizon horizon() {
        return horizon;
    }

    /** The whole horizon as the spec would write it. */
    String extent() {
        return horizon.start() == null ? "day 1.." + length() : name(0) + ".." + name(length() - 1);
    }

    /** The first few stretches of these days. */
    String list(BitSet days) {
        StringJoiner list = new StringJoiner(", ");
        int first = days.nextSetBit(0);
        for (int shown = 0; first >= 0 && shown < STRETCHES_SHOWN; shown++) {
            int last = days.nextClearBit(first) - 1;
            list.add(name(first) + (last == first ? "" : ".." + name(last).replace("day ", "")));
            first = days.nextSetBit(last + 1);
        }
        return list + (first < 0 ? "" : " and more");
    }

    int length() {
        return horizon.days();
    }

    /** Whether the item names days one by one, and not by a pattern that repeats. */
    public static boolean isExplicit(DayItem item) {
        return item instanceof DayItem.Dates || item instanceof DayItem.Numbers;
    }

    /** Whether a line names any day of the horizon. If not, it is reported. */
    boolean accepts(List<DayItem> items, Excerpt line) {
        if (!canPlace(items)) {
            return false;
        }
        boolean any = items.stream().anyMatch(item -> !days(item).isEmpty());
        if (!any) {

            problems.warning(
                    Code.NO_EFFECT,
                    line.span(),
                    "this line has no effect: it names no day of the roster, which covers " + extent());
        }
        return any;
    }

    /** Whether the roster has dates if the items do. If not, it is reported. */
    boolean canPlace(List<DayItem> items) {
        for (DayItem item : items) {
            if (item instanceof DayItem.Dates && horizon.start() == null) {
                problems.error(
                        Code.NOT_APPLICABLE,
                        item.span(),
                        "this roster has no dates; name days like `day 3`, or give it a first date, as in `days "
                                + length() + " from 2027-01-04`");
                return false;
            }
        }
        return true;
    }

    public DaySet days(List<DayItem> items) {
        BitSet days = new BitSet();
        items.forEach(item -> days.or(days(item)));
        return DaySet.copyOf(days);
    }

    /** The weekdays that the items name in every week. */
    static Set<DayOfWeek> weekdays(List<DayItem> items) {
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        for (DayItem item : items) {
            for (DayOfWeek day : DayOfWeek.values()) {
                if (item instanceof DayItem.Daily
                        || (item instanceof DayItem.Weekdays named
                                && daysUntil(named.first(), day) <= daysUntil(named.first(), named.last()))) {
                    weekdays.add(day);
                }
            }
        }
        return weekdays;
    }

    /** The days of the horizon that the item names. */
    public BitSet days(DayItem item) {
        BitSet days = new BitSet();
        if (item instanceof DayItem.Weekdays weekdays) {
            for (int i = 0; i < size(item); i++) {
                days.or(byWeekday[weekdays.first().plus(i).getValue() - 1]);
            }
        } else {
            int first = Math.max(0, firstDay(item));
            int end = Math.min(length(), firstDay(item) + size(item));
            if (first < end) {
                days.set(first, end);
            }
        }
        return days;
    }

    /** How many ranges the item takes in a line that gives each day its own. Days outside the horizon take one too. */
    public int size(DayItem item) {
        if (item instanceof DayItem.Weekdays weekdays) {
            return daysUntil(weekdays.first(), weekdays.last()) + 1;
        }
        if (item instanceof DayItem.Dates dates) {
            return (int) (dates.last().toEpochDay() - dates.first().toEpochDay()) + 1;
        }
        return item instanceof DayItem.Numbers numbers ? numbers.last() - numbers.first() + 1 : length();
    }

    /** Which of the item's ranges one of its days gets. */
    public int place(DayItem item, int day) {
        return item instanceof DayItem.Weekdays weekdays
                ? daysUntil(weekdays.first(), horizon.weekday(day))
                : day - firstDay(item);
    }

    /** A day as the spec would write it. */
    String name(int day) {
        LocalDate start = horizon.start();
        return start == null ? "day " + (day + 1) : start.plusDays(day).toString();
    }

    /** Where dates or day numbers start, which may be outside the horizon. */
    public int firstDay(DayItem item) {
        if (item instanceof DayItem.Dates dates) {
            return (int) (dates.first().toEpochDay()
                    - Objects.requireNonNull(horizon.start()).toEpochDay());
        }
        return item instanceof DayItem.Numbers numbers ? numbers.first() - 1 : 0;
    }

    private static int daysUntil(DayOfWeek from, DayOfWeek to) {
        return Math.floorMod(to.getValue() - from.getValue(), WEEK);
    }
}
