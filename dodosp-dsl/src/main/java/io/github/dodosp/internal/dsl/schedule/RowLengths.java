package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.DateRange;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a block that stand for several days: weeks, weekends, and spells with a first and a last date. */
final class RowLengths {
    private static final Set<String> WEEK_STARTS = CellWords.set("commencing starting beginning start c");
    private static final Set<String> WEEKENDS = CellWords.set("weekend weekends wochenende");
    private static final Set<String> STANDBY =
            CellWords.set("call oncall primary secondary standby bereitschaft rufbereitschaft astreinte");
    private static final Set<String> NIGHTS =
            CellWords.set("night nights overnight nacht nachtdienst nuit noche notte");

    private final Block block;
    private final String heading;
    private final List<Integer> days;
    private final ExpectedDays period;
    private final Problems problems;
    private final boolean hasEnds;
    private final boolean isWeekly;

    /** @param days those that the block's headings name */
    RowLengths(Block block, List<Integer> days, boolean holdsNames, ExpectedDays period, Problems problems) {
        this.block = block;
        this.heading = block.heading(block.firstPosition() - 1);
        this.days = days;
        this.period = period;
        this.problems = problems;
        hasEnds = block.ends() != null || block.hasRanges();
        isWeekly = !hasEnds
                && (block.isWeekly()
                        ? CellWords.hasAny(heading, WEEK_STARTS) || areWeeks()
                        : hasWeeksAcross() || (holdsNames && isOnCallByTheWeek()));
    }

    /** The first day of each position. */
    List<Integer> starts() {
        return isWeekly && Labels.isEnd(heading)
                ? days.stream().map(day -> day - 6).toList()
                : days;
    }

    /** By position, the number of its days. One that is left out has a single day. */
    Map<Integer, Integer> lengths() {
        if (hasEnds) {
            return spells();
        }
        int last = block.positions().get(days.size() - 1);
        if (block.isRestOfWeek(last)) {
            return Map.of(
                    last,
                    8 - period.horizon().weekday(days.get(days.size() - 1)).getValue());
        }
        if (isWeekly) {
            int first = Collections.min(starts());
            return until(day -> day + 7 - (day - first) % 7);
        }
        return isColumnOfDates() && CellWords.hasAny(heading, WEEKENDS)
                ? until(day -> day + 8 - period.horizon().weekday(day).getValue())
                : Map.of();
    }

    private boolean isColumnOfDates() {
        return block.isDown() && block.kind() == HeadingKind.DATE;
    }

    private boolean areWeeks() {
        int first = Collections.min(days);
        Set<Integer> all = Set.copyOf(days);
        return all.size() * 2 < Collections.max(days) - first + 7 && weeksBegun() > (all.size() > 1 ? 1 : 0);
    }

    /** The days that are a whole number of weeks after the first. */
    private long weeksBegun() {
        int first = Collections.min(days);
        return days.stream().distinct().filter(day -> (day - first) % 7 == 0).count();
    }

    /** The corner of a week's own days says `Week` too. */
    private boolean hasWeeksAcross() {
        return !block.isDown()
                && block.kind() == HeadingKind.DATE
                && Labels.hasWeek(heading)
                && weeksBegun() > 1
                && days.size() < 2 * weeksBegun() + 2
                && areWeeks();
    }

    /** Nobody is on call on Mondays alone, unless the spec says so. */
    private boolean isOnCallByTheWeek() {
        int first = Collections.min(days);
        int weeks = (Collections.max(days) - first) / 7 + 1;
        if (!isColumnOfDates()
                || weeks < 2
                || weeksBegun() < weeks
                || Set.copyOf(days).size() > (weeks == 2 ? 2 : 2 * weeks)
                || period.isIdle().test(first + 1)
                || period.horizon().weekday(first).compareTo(DayOfWeek.SATURDAY) >= 0) {
            return false;
        }
        return block.lanes().stream().anyMatch(lane -> CellWords.hasAny(lane.cell(block.firstPosition() - 1), STANDBY));
    }

    /** A row holds until the day that ends its week, or until a later row takes over. */
    private Map<Integer, Integer> until(IntUnaryOperator end) {
        List<Integer> own = starts();
        NavigableSet<Integer> starts = new TreeSet<>(own);
        Map<Integer, Integer> lengths = new HashMap<>();
        for (int index = 0; index < own.size(); index++) {
            int day = own.get(index);
            int next = Objects.requireNonNullElse(starts.higher(day), Integer.MAX_VALUE);
            lengths.put(block.positions().get(index), Math.min(next, end.applyAsInt(day)) - day);
        }
        return lengths;
    }

    /** An end is the last day, unless its time says otherwise or the rows hand over on it. */
    private Map<Integer, Integer> spells() {
        Strip ends = Objects.requireNonNullElse(block.ends(), block.header());
        Map<Integer, Integer> apart = new LinkedHashMap<>();
        Set<Integer> starts = Set.copyOf(days);
        int handovers = 0;
        int followed = 0;
        for (int index = 0; index < days.size() && !problems.hasGivenUp(); index++) {
            int at = block.positions().get(index);
            int between = end(at).isEmpty()
                    ? 0
                    : DateHeading.daysBetween(block.header().cell(at), end(at), period.date(days.get(index)));
            if (between < 0) {
                problems.error(
                        Code.TABLE,
                        ends.span(at),
                        "expected a date from " + block.header().place(at).quoted() + " to a year later, but found "
                                + ends.place(at).quoted());
            }
            apart.put(at, between);
            handovers += between > 0 && starts.contains(days.get(index) + between) ? 1 : 0;
            followed += starts.contains(days.get(index) + between + 1) ? 1 : 0;
        }
        boolean hasOneDay = apart.containsValue(0);
        boolean excluded = !hasOneDay && handovers * 2 >= starts.size();
        Strip startTimes = times(Labels::isStart);
        Strip endTimes = times(Labels::isEnd);
        // Midnight can be only the way in which a program writes a date.
        boolean datesAtMidnight = endTimes == null && (hasOneDay || (handovers == 0 && followed * 2 >= starts.size()));
        apart.replaceAll((at, between) -> {
            TimeOfDay from = TimeOfDay.of(
                    startTimes == null ? DateRange.start(block.header().cell(at)) : startTimes.cell(at));
            TimeOfDay to = TimeOfDay.of(endTimes == null ? end(at) : endTimes.cell(at));
            boolean includesEnd = (from == null || to == null)
                    ? (!excluded && !(between == 1 && hasOneDay && isNight(at)))
                    : (to.second() > from.second() + 2 * TimeOfDay.HOUR
                            || (datesAtMidnight && from.second() == 0 && to.second() == 0));
            return Math.max(1, between + (includesEnd ? 1 : 0));
        });
        return apart;
    }

    private String end(int at) {
        Strip ends = block.ends();
        DateRange range = DateRange.of(block.header().cell(at));
        return ends != null ? ends.cell(at) : range == null ? "" : range.last();
    }

    /** A column that has the times of the starts or the ends apart from their dates. */
    private @Nullable Strip times(Predicate<String> isHeading) {
        return block.body().stream()
                .filter(lane -> isHeading.test(lane.cell(block.firstPosition() - 1))
                        && block.sample(lane).stream().anyMatch(TimeOfDay::isAlone))
                .findFirst()
                .orElse(null);
    }

    private boolean isNight(int at) {
        return block.body().stream().anyMatch(lane -> {
            ClockTimes times = ClockTimes.in(lane.cell(at));
            return times != null
                    ? times.end() <= times.start()
                    : Labels.isOfShifts(lane.cell(block.firstPosition() - 1))
                            && (lane.cell(at).equals("N") || CellWords.hasAny(lane.cell(at), NIGHTS));
        });
    }
}
