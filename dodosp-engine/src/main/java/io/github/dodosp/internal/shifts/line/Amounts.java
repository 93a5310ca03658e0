package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Quantity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What one day adds to a count: a weight for its value, or 1 where a weekend of the right sort ends. */
final class Amounts {
    /** The days that add anything. */
    final DaySet days;

    /** The most that one day adds. */
    final int most;

    /** Every amount is a multiple of this. */
    final int step;

    /** At {@code value * FLAGS + flags}. */
    final int[] byValueAndFlags;

    /** The values that add anything, or for weekends the flags that do. */
    final int[] adding;

    private final int[] weights;
    private final int flag;

    /** @param usable the values that the worker can have on any day */
    Amounts(Quantity quantity, int values, long usable) {
        weights = new int[values];
        if (quantity instanceof Quantity.PerDay perDay) {
            Arrays.setAll(
                    weights, value -> Kind.has(usable, value) ? perDay.weights().get(value) : 0);
            days = perDay.days();
            flag = 0;
        } else {
            Quantity.Weekends weekends = (Quantity.Weekends) quantity;
            BitSet lastDays = new BitSet();
            weekends.weekends().forEach(weekend -> lastDays.set(weekend.end() - 1));
            days = DaySet.copyOf(lastDays);
            flag = weekends.splitOnly() ? WeekendAutomaton.SPLIT : WeekendAutomaton.WORKED;
        }
        most = flag != 0 ? 1 : Arrays.stream(weights).max().orElse(0);
        step = Math.max(1, Arrays.stream(weights).reduce(0, Amounts::commonDivisor));
        byValueAndFlags = new int[values * ArcGroups.FLAGS];
        Arrays.setAll(byValueAndFlags, key -> of(key / ArcGroups.FLAGS, key % ArcGroups.FLAGS));
        adding = IntStream.range(0, flag == 0 ? values : ArcGroups.FLAGS)
                .filter(key -> (flag == 0 ? of(key, 0) : of(0, key)) > 0)
                .toArray();
    }

    private static int commonDivisor(int one, int other) {
        return other == 0 ? one : commonDivisor(other, one % other);
    }

    int of(int value, int weekend) {
        return flag == 0 ? weights[value] : (weekend & flag) != 0 ? 1 : 0;
    }

    /** The most that a day adds which may have only these values. */
    int most(long allowed) {
        int largest = flag;
        for (int value = 0; value < weights.length && flag == 0; value++) {
            largest = Kind.has(allowed, value) ? Math.max(largest, weights[value]) : largest;
        }
        return flag == 0 ? largest : 1;
    }

    /** Whether it counts weekends, or more than one value. */
    boolean isBroad() {
        return flag != 0 || Arrays.stream(weights).filter(weight -> weight > 0).count() > 1 || weights.length == 2;
    }

    /** How many different amounts a day can add. */
    int variety() {
        return flag != 0 ? 2 : (int) Arrays.stream(weights).distinct().count();
    }

    /** All of it but its days. */
    List<Object> key() {
        return List.of(flag, Arrays.stream(weights).boxed().toList());
    }

    boolean countsWeekends() {
        return flag != 0;
    }
}
