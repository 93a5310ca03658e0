package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;

/** For the longest run off in each window. A window's number holds its longest run so far and the present one. */
final class LongestOffAutomaton extends WindowAutomaton {
    private static final int BASE = 1 << 15;

    private LongestOffAutomaton(Strength strength) {
        super(strength);
    }

    static Use of(Condition.LongestOff longest, Strength strength, int days, Pool pool) {
        return pool.shared(LongestOffAutomaton.class, List.of(strength), () -> new LongestOffAutomaton(strength))
                .use(
                        longest.windows(),
                        window -> window.carried() * BASE + Math.min(longest.offBefore(), Math.max(0, -window.first())),
                        DaySet.stretch(0, days),
                        days);
    }

    @Override
    int add(int number, int value, int weekend) {
        int run = value == Line.OFF ? number % BASE + 1 : 0;
        return Math.max(number / BASE, run) * BASE + run;
    }

    @Override
    int reduce(int number, int min, int max, int daysLeft) {
        int longest = number / BASE;
        int run = number % BASE;
        if (longest >= min && Math.max(longest, run + daysLeft) <= max) {
            return SAFE;
        }
        if (isHard() && (longest > max || Math.max(longest, run + daysLeft) < min)) {
            return broken();
        }
        // Within the range, and under a hard minimum, the length of the longest run makes no difference.
        return (longest >= min && longest <= max ? min : isHard() ? 0 : longest) * BASE + run;
    }

    @Override
    boolean close(int number, int min, int max) {
        return charge(min - number / BASE, (long) (number / BASE) - max);
    }

    @Override
    Object signature(int value) {
        return value == Line.OFF;
    }
}
