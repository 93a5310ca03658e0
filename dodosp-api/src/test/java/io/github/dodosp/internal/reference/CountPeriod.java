package io.github.dodosp.internal.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A period as a spec writes it, with the windows that it stands for. */
final class CountPeriod {
    /**
     * @param days of the timeline; those below 0 are history
     * @param outside how many more days it has outside the roster
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and lies in the loops of brute force.
    record Stretch(int[] days, int outside) {
        boolean looksBack() {
            return days.length > 0 && days[0] < 0;
        }

        int length() {
            return days.length + outside;
        }
    }

    private final String pattern;
    private final boolean total;
    private final Function<Timeline, List<Stretch>> finder;
    private final Map<Integer, List<Stretch>> found = new HashMap<>();

    private CountPeriod(String pattern, boolean total, Function<Timeline, List<Stretch>> finder) {
        this.pattern = pattern;
        this.total = total;
        this.finder = finder;
    }

    static CountPeriod total() {
        return new CountPeriod("total X", true, line -> inEachLine(line, day -> 0, key -> 0));
    }

    static CountPeriod during(DayList days) {
        return new CountPeriod(
                "total X during " + days.text(),
                true,
                line -> inEachLine(line, day -> days.has(day) ? 0 : -1, key -> 0));
    }

    static CountPeriod weeks(Setting setting) {
        int shift = Math.floorMod(
                setting.weekday(0).getValue() - setting.weekStart().getValue(), 7);
        return new CountPeriod("X per week", false, line -> inEachLine(line, day -> (day + shift) / 7, key -> 7));
    }

    static CountPeriod months(LocalDate start) {
        return new CountPeriod(
                "X per month",
                false,
                line -> inEachLine(
                        line,
                        day -> start.plusDays(day).getMonthValue(),
                        month -> start.withMonth(month).lengthOfMonth()));
    }

    static CountPeriod inAny(int length) {
        return new CountPeriod(
                "X in any " + length + " days",
                false,
                line -> sliding(length, line.history(), line.length(), line.wraps()));
    }

    /** The windows over things that are numbered from {@code -before} to {@code count - 1}. */
    static List<Stretch> sliding(int length, int before, int count, boolean wraps) {
        List<Stretch> windows = new ArrayList<>();
        for (int first = -before; first < count; first++) {
            if (wraps || (first + length > 0 && first + length <= count)) {
                windows.add(new Stretch(IntStream.range(first, first + length).toArray(), 0));
            }
        }
        if (!wraps && count < length) {
            windows.add(new Stretch(IntStream.range(0, count).toArray(), length - count));
        }
        return windows;
    }

    /** One window for each key from 0 that the days of a line have. */
    private static List<Stretch> inEachLine(Timeline line, IntUnaryOperator keyOfDay, IntUnaryOperator fullLength) {
        int days = line.setting.days();
        List<Stretch> windows = new ArrayList<>();
        for (int key : IntStream.range(0, days)
                .map(keyOfDay)
                .filter(key -> key >= 0)
                .distinct()
                .toArray()) {
            for (int first = 0; first < line.length(); first += days) {
                int[] own = IntStream.range(first, first + days)
                        .filter(day -> keyOfDay.applyAsInt(day % days) == key)
                        .toArray();
                windows.add(new Stretch(own, Math.max(0, fullLength.applyAsInt(key) - own.length)));
            }
        }
        return windows;
    }

    String of(String counted) {
        return pattern.replace("X", counted);
    }

    /** Leave lowers the minimum of every period but a total. */
    boolean isTotal() {
        return total;
    }

    List<Stretch> windows(Timeline line) {
        return found.computeIfAbsent(line.length() * 100 + line.history(), shape -> finder.apply(line));
    }
}
