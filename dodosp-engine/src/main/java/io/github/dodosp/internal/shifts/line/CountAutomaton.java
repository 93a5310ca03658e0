package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.model.rule.Window;
import java.util.List;

/** For a count over short windows. A window's number is its sum so far. */
final class CountAutomaton extends WindowAutomaton {
    private final Amounts amounts;
    private final int unit;

    private CountAutomaton(Amounts amounts, int unit, Strength strength) {
        super(strength);
        this.amounts = amounts;
        this.unit = unit;
    }

    static Use of(Amounts amounts, List<Window> windows, int unit, Strength strength, int days, Pool pool) {
        return pool.shared(
                        CountAutomaton.class,
                        List.of(amounts.key(), unit, strength),
                        () -> new CountAutomaton(amounts, unit, strength))
                .use(windows, Window::carried, amounts.days, days);
    }

    @Override
    int add(int number, int value, int weekend) {
        return number + amounts.of(value, weekend);
    }

    @Override
    int reduce(int number, int min, int max, int daysLeft) {
        long most = number + (long) daysLeft * amounts.most;
        return isHard() && (number > max || most < min) ? broken() : number >= min && most <= max ? SAFE : number;
    }

    @Override
    boolean close(int number, int min, int max) {
        return charge((min - (long) number + unit - 1) / unit, ((long) number - max + unit - 1) / unit);
    }

    @Override
    Object signature(int value) {
        return amounts.of(value, 0);
    }
}
