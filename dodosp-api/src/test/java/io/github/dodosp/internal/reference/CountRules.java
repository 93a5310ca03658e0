package io.github.dodosp.internal.reference;

import io.github.dodosp.internal.reference.CountPeriod.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The rules that count days, hours or weekends, each as the manual words it. */
final class CountRules {
    private CountRules() {}

    static LineRule days(DayKind kind, CountPeriod period, Limits limits) {
        return LineRule.ranged(period.of(kind.name()), limits.text(), (line, price) -> {
            long cost = 0;
            for (Stretch window : period.windows(line)) {
                IntUnaryOperator counts = day -> kind.has(line.value(day)) && !line.isLeave(day) ? 1 : 0;
                int earlier = sum(window, day -> day < 0 ? counts.applyAsInt(day) : 0);
                int min = limits.min()
                        - (period.isTotal() ? 0 : window.outside() + sum(window, day -> line.isLeave(day) ? 1 : 0));
                if (window.looksBack()) {
                    min = Math.min(min, earlier + sum(window, day -> day >= 0 && !line.isLeave(day) ? 1 : 0));
                }
                cost += price.of(sum(window, counts), min, Math.max(limits.max(), earlier));
            }
            return cost;
        });
    }

    static LineRule hours(CountPeriod period, Limits limits) {
        return LineRule.ranged(period.of("hours"), limits.inHours(), (line, price) -> {
            long cost = 0;
            for (Stretch window : period.windows(line)) {
                int min = window.looksBack()
                        ? 0
                        : period.isTotal()
                                ? limits.min()
                                : limits.min() * daysWithHours(line, window) / window.length();
                int earlier = sum(window, day -> day < 0 ? line.minutes(day) : 0);
                cost += startedHours(price, sum(window, line::minutes), min, Math.max(limits.max(), earlier));
            }
            return cost;
        });
    }

    static LineRule averageHours(Limits limits) {
        CountPeriod total = CountPeriod.total();
        return LineRule.ranged("average hours per week", limits.inHours(), (line, price) -> {
            long cost = 0;
            for (Stretch window : total.windows(line)) {
                int days = daysWithHours(line, window);
                int max = limits.max() == Limits.NO_MAX ? Limits.NO_MAX : limits.max() * days / 7;
                cost += startedHours(price, sum(window, line::minutes), limits.min() * days / 7, max);
            }
            return cost;
        });
    }

    private static int daysWithHours(Timeline line, Stretch window) {
        return sum(window, day -> line.isLeave(day) && line.minutes(day) == 0 ? 0 : 1);
    }

    private static long startedHours(Price price, int minutes, int min, int max) {
        return price.under() * ((Math.max(0, min - minutes) + 59) / 60)
                + price.over() * ((Math.max(0, minutes - max) + 59) / 60);
    }

    static LineRule longestOff(CountPeriod period, Limits limits) {
        return LineRule.ranged(period.of("longest off"), limits.text(), (line, price) -> {
            long cost = 0;
            for (Stretch window : period.windows(line)) {
                if (window.outside() == 0) {
                    int min = window.looksBack()
                            ? Math.min(limits.min(), longest(window, day -> day >= 0 || !line.isOn(day)))
                            : limits.min();
                    int max = Math.max(limits.max(), longest(window, day -> day < 0 && !line.isOn(day)));
                    cost += price.of(longest(window, day -> !line.isOn(day)), min, max);
                }
            }
            return cost;
        });
    }

    private static int longest(Stretch window, IntPredicate off) {
        int longest = 0;
        int run = 0;
        for (int day : window.days()) {
            run = off.test(day) ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    static LineRule weekends(boolean split, Limits limits) {
        return LineRule.ranged(split ? "split weekends" : "weekends on", limits.text(), (line, price) -> {
            long cost = 0;
            for (int first = 0; first < line.length(); first += line.setting.days()) {
                int count = 0;
                for (int start : weekendStarts(line.setting, 0)) {
                    int worked = (int)
                            weekend(line, first + start).filter(line::isOn).count();
                    count += worked > 0
                                    && !(split
                                            && worked == line.setting.weekend().size())
                            ? 1
                            : 0;
                }
                cost += price.of(count, limits.min(), limits.max());
            }
            return cost;
        });
    }

    static LineRule weekendsInAny(int weeks, Limits limits) {
        return LineRule.ranged("weekends on in any " + weeks + " weeks", limits.text(), (line, price) -> {
            List<Integer> starts = new ArrayList<>();
            for (int first = 0; first < line.length(); first += line.setting.days()) {
                for (int start : weekendStarts(line.setting, -line.history())) {
                    starts.add(first + start);
                }
            }
            // A weekend that begins in the history is not one of the roster's own, though a window may end with it.
            int before = (int) starts.stream().filter(day -> day < 0).count();
            List<Stretch> windows = CountPeriod.sliding(weeks, before, starts.size() - before, line.wraps());
            if (before >= weeks
                    && starts.get(before - 1) + line.setting.weekend().size() > 0) {
                windows.add(new Stretch(IntStream.range(-weeks, 0).toArray(), 0));
            }
            long cost = 0;
            for (Stretch window : windows) {
                ToIntFunction<IntPredicate> count = on -> sum(window, index -> {
                    int start = starts.get((before + index) % starts.size());
                    return weekend(line, start).anyMatch(on) ? 1 : 0;
                });
                int min = limits.min() - window.outside();
                if (count.applyAsInt(day -> day < 0) > 0) {
                    min = Math.min(min, count.applyAsInt(day -> day < 0 ? line.isOn(day) : !line.isLeave(day)));
                }
                int max = Math.max(limits.max(), count.applyAsInt(day -> day < 0 && line.isOn(day)));
                cost += price.of(count.applyAsInt(line::isOn), min, max);
            }
            return cost;
        });
    }

    private static IntStream weekend(Timeline line, int start) {
        return IntStream.range(start, start + line.setting.weekend().size());
    }

    /** The first days, from a day on, of the weekends that do not go past the line's end. */
    private static List<Integer> weekendStarts(Setting setting, int first) {
        List<Integer> starts = new ArrayList<>();
        for (int day = first; day + setting.weekend().size() <= setting.days(); day++) {
            if (setting.weekday(day) == setting.weekend().get(0)) {
                starts.add(day);
            }
        }
        return starts;
    }

    private static int sum(Stretch window, IntUnaryOperator amount) {
        int sum = 0;
        for (int day : window.days()) {
            sum += amount.applyAsInt(day);
        }
        return sum;
    }
}
