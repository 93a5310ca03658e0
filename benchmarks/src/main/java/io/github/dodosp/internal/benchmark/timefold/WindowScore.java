package io.github.dodosp.internal.benchmark.timefold;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.model.rule.Window;
import java.util.Collections;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Scores the days, hours or weekends in one window, from a running sum. */
final class WindowScore {

    private final Window window;
    private final int unit;
    private final long heaviestDay;
    private final Strength strength;
    private final Penalty penalty;
    private long sum;

    private WindowScore(Window window, int unit, int heaviestDay, Strength strength, Penalty penalty) {
        this.window = window;
        this.unit = unit;
        this.heaviestDay = Math.max(1, heaviestDay);
        this.strength = strength;
        this.penalty = penalty;
        sum = window.carried();
        score(1);
    }

    /** Tells {@code watch} what to call when each day of the line changes. */
    static void register(
            Condition.Count count,
            Strength strength,
            int[] line,
            Penalty penalty,
            BiConsumer<Integer, LineScore> watch) {
        for (Window window : count.windows()) {
            if (count.quantity() instanceof Quantity.PerDay perDay) {
                int[] weights =
                        perDay.weights().stream().mapToInt(Integer::intValue).toArray();
                WindowScore total =
                        new WindowScore(window, count.unit(), Collections.max(perDay.weights()), strength, penalty);
                LineScore score = (day, old) -> total.add(weights[line[day]] - weights[old]);
                perDay.days().stream().filter(total::holds).forEach(day -> {
                    total.add(weights[Line.OFF]);
                    watch.accept(day, score);
                });
            } else {
                Quantity.Weekends weekends = (Quantity.Weekends) count.quantity();
                WindowScore total = new WindowScore(window, count.unit(), 1, strength, penalty);
                weekends.weekends().stream()
                        .filter(weekend -> total.holds(weekend.end() - 1))
                        .forEach(weekend -> {
                            LineScore score = total.ofWeekend(weekend, weekends.splitOnly(), line);
                            IntStream.range(weekend.first(), weekend.end()).forEach(day -> watch.accept(day, score));
                        });
            }
        }
    }

    private LineScore ofWeekend(Quantity.Weekend weekend, boolean splitOnly, int[] line) {
        int most = weekend.end() - weekend.first() - (splitOnly ? 1 : 0);
        return (day, old) -> {
            int now = 0;
            for (int other = weekend.first(); other < weekend.end(); other++) {
                now += Integer.signum(line[other]);
            }
            int before = now - Integer.signum(line[day]) + Integer.signum(old);
            add((now > 0 && now <= most ? 1 : 0) - (before > 0 && before <= most ? 1 : 0));
        };
    }

    private boolean holds(int day) {
        return day >= window.first() && day < window.end();
    }

    private void add(int amount) {
        if (amount != 0) {
            score(-1);
            sum += amount;
            score(1);
        }
    }

    private void score(long sign) {
        long under = Math.max(0, window.min() - sum);
        long over = Math.max(0, sum - window.max());
        if (under + over == 0) {
            return;
        }
        if (strength.hard()) {
            penalty.hard += sign * ((Penalty.DAY * (under + over) + heaviestDay - 1) / heaviestDay);
        } else {
            penalty.soft += sign * strength.cost((under + unit - 1) / unit, (over + unit - 1) / unit);
        }
    }
}
