package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Places the items of DAYS on the horizon. */
public final class Calendar {
    private static final int WEEK = 7;
    private static final int STRETCHES_SHOWN = 3;

    private final Horizon horizon;
    private final Problems problems;
    private final BitSet[] byWeekday = new BitSet[WEEK];
    private final Map<String, NamedDays.Definition> named;

    /** @param named by the keys of the names. One that it lacks has had its fault reported. */
    Calendar(Horizon horizon, Map<String, NamedDays.Definition> named, Problems problems) {
        this.named = named;
        this.horizon = horizon;
        this.problems = problems;
        for (int weekday = 0; weekday < WEEK; weekday++) {
            byWeekday[weekday] = new BitSet();
        }
        for (int day = 0; day < horizon.days(); day++) {
            byWeekday[horizon.weekday(day).getValue() - 1].set(day);
        }
    }

    /** The days of the roster that have a name, by that name as it is first declared. */
    public SortedMap<String, DaySet> namedDays() {
        SortedMap<String, DaySet> byName = new TreeMap<>();
        named.values().forEach(each -> byName.put(each.name(), each.days()));
        return byName;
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
        return item instanceof DayItem.Dates || item instanceof DayItem.Numbers || item instanceof DayItem.Open;
    }

    /** Whether the item names some days of every week. */
    public static boolean isWeekly(DayItem item) {
        return item instanceof DayItem.Weekdays || item instanceof DayItem.PartOfWeek;
    }

    /** A line with a name for days is meant to stay in a roster that has none of them. */
    static boolean hasName(List<DayItem> items) {
        return items.stream().anyMatch(DayItem.Named.class::isInstance);
    }

    /** Gives {@code weekends} and {@code weekdays} by their weekdays, and any other item as it is. */
    public DayItem spelt(DayItem item) {
        WeekendDays weekend = horizon.weekend();
        if (!(item instanceof DayItem.PartOfWeek part)) {
            return item;
        }
        return part.weekends()
                ? new DayItem.Weekdays(weekend.first(), weekend.last(), item.span())
                : new DayItem.Weekdays(weekend.last().plus(1), weekend.first().minus(1), item.span());
    }

    /** Whether a line names any day of the horizon. If not, it is reported. */
    boolean accepts(List<DayItem> items, Excerpt line) {
        if (!canPlace(items)) {
            return false;
        }
        boolean any = items.stream().anyMatch(item -> !days(item).isEmpty());
        if (!any && !hasName(items)) {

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
            DayItem end = item instanceof DayItem.Open open ? open.end() : item;
            if ((end instanceof DayItem.Dates || end instanceof DayItem.Monthly) && horizon.start() == null) {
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
    Set<DayOfWeek> weekdays(List<DayItem> items) {
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        for (DayItem item : items) {
            if (item instanceof DayItem.Named name) {
                weekdays.addAll(definition(name).weekdays());
            } else if (item instanceof DayItem.Daily) {
                weekdays.addAll(List.of(DayOfWeek.values()));
            } else if (spelt(item) instanceof DayItem.Weekdays stretch) {
                IntStream.range(0, size(stretch))
                        .forEach(day -> weekdays.add(stretch.first().plus(day)));
            }
        }
        return weekdays;
    }

    private NamedDays.Definition definition(DayItem.Named item) {
        return named.getOrDefault(Spelling.key(item.name().text()), NamedDays.Definition.NONE);
    }

    /** The days of the horizon that the item names. */
    public BitSet days(DayItem item) {
        if (item instanceof DayItem.Named name) {
            return definition(name).days().toBitSet();
        }
        BitSet days = new BitSet();
        if (spelt(item) instanceof DayItem.Weekdays weekdays) {
            for (int i = 0; i < size(item); i++) {
                days.or(byWeekday[weekdays.first().plus(i).getValue() - 1]);
            }
        } else if (item instanceof DayItem.Monthly monthly) {
            byWeekday[monthly.weekday().getValue() - 1].stream()
                    .filter(day -> isOrdinal(day, monthly.ordinal()))
                    .forEach(days::set);
        } else {
            int first = Math.max(0, firstDay(item));
            int end = Math.min(length(), firstDay(item) + size(item));
            if (first < end) {
                days.set(first, end);
            }
        }
        return days;
    }

    private boolean isOrdinal(int day, int ordinal) {
        LocalDate date = horizon.date(day).orElseThrow();
        return ordinal == DayItem.Monthly.LAST
                ? date.getDayOfMonth() + WEEK > date.lengthOfMonth()
                : (date.getDayOfMonth() - 1) / WEEK + 1 == ordinal;
    }

    /**
     * How many ranges the item takes in a line that gives each day its own. Days outside the horizon take one too, and an open end is the horizon's.
     * Named days and those of a month cannot stand in such a line.
     */
    public int size(DayItem item) {
        if (spelt(item) instanceof DayItem.Weekdays weekdays) {
            return daysUntil(weekdays.first(), weekdays.last()) + 1;
        }
        if (item instanceof DayItem.Dates dates) {
            return (int) (dates.last().toEpochDay() - dates.first().toEpochDay()) + 1;
        }
        if (item instanceof DayItem.Open open) {
            return Math.max(0, open.onwards() ? length() - firstDay(open.end()) : firstDay(open.end()) + 1);
        }
        return item instanceof DayItem.Numbers numbers ? numbers.last() - numbers.first() + 1 : length();
    }

    /** Which of the item's ranges one of its days gets. */
    public int place(DayItem item, int day) {
        return spelt(item) instanceof DayItem.Weekdays weekdays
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
        if (item instanceof DayItem.Open open) {
            return open.onwards() ? firstDay(open.end()) : 0;
        }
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
