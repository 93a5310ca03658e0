package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Spacing;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** For what lies between two shifts. Its state is the last shift and the days off since, for as long as they can matter. */
final class GapAutomaton extends Automaton {
    private static final int MOST_COMPARED = 8;

    private final Tuples states = new Tuples();
    private final int none = states.number();
    private final Spacing spacing;
    private final Range range;
    private final int values;
    private final int cap;
    private final List<List<Long>> asFirst = new ArrayList<>();

    private GapAutomaton(Spacing spacing, Range range, int values, int cap, Strength strength) {
        super(strength);
        this.spacing = spacing;
        this.range = range;
        this.values = values;
        this.cap = cap;
        for (int value = 1; value < values; value++) {
            asFirst.add(outcomes(value, true));
        }
    }

    static Use of(Condition.Gap gap, Strength strength, int days, int cells, int values, Pool pool) {
        Range range = gap.range();
        long longest = (long) cells + gap.offBefore();
        boolean chargedByDay =
                !strength.hard() && range.hasMax() && gap.spacing().units(2) > 1;
        int cap = (int) Math.min(
                longest, chargedByDay ? longest : gap.spacing().daysAbove(range.hasMax() ? range.max() : range.min()));
        GapAutomaton automaton = pool.shared(
                GapAutomaton.class,
                List.of(gap.spacing(), range, cap, strength),
                () -> new GapAutomaton(gap.spacing(), range, values, cap, strength));
        int[] letters = new int[days];
        Arrays.fill(letters, gap.past(), days, 1);
        return new Use(
                automaton,
                gap.lastShift() == Line.OFF ? automaton.none : automaton.after(gap.lastShift(), gap.offBefore()),
                letters);
    }

    /** The units under, or minus those over. */
    private long missed(int shift, int daysOff, int next) {
        if (!spacing.applies(shift, daysOff, next)) {
            return 0;
        }
        long amount = spacing.amount(shift, daysOff, next);
        return amount < range.min()
                ? spacing.units(range.min() - amount)
                : range.hasMax() && amount > range.max() ? -spacing.units(amount - range.max()) : 0;
    }

    /** How a shift fares as the first, or the second, of a gap. Where gaps are too many to compare, no two shifts are alike. */
    private List<Long> outcomes(int value, boolean first) {
        List<Long> outcomes = new ArrayList<>(List.of(cap > MOST_COMPARED ? value : 0L));
        for (int daysOff = 0; daysOff <= Math.min(cap, MOST_COMPARED); daysOff++) {
            for (int other = 1; other < values; other++) {
                outcomes.add(first ? missed(value, daysOff, other) : missed(other, daysOff, value));
            }
            outcomes.add(first ? 0 : missed(Line.SOME_SHIFT, daysOff, value));
        }
        return outcomes;
    }

    private int after(int shift, int daysOff) {
        int days = Math.min(daysOff, cap);
        boolean matters = false;
        for (int next = 1; next < values; next++) {
            matters |= missed(shift, days, next) != 0
                    || missed(shift, Math.min(cap, days + 1), next) != 0
                    || missed(shift, cap, next) != 0;
        }
        return matters
                ? states.number(shift == Line.SOME_SHIFT ? shift : asFirst.indexOf(asFirst.get(shift - 1)) + 1, days)
                : none;
    }

    @Override
    int step(int letter, int state, int value, int weekend) {
        int[] last = states.get(state);
        if (value == Line.OFF) {
            return state == none ? none : after(last[0], last[1] + 1);
        }
        long missed = state == none || letter == 0 ? 0 : missed(last[0], last[1], value);
        return charge(missed, -missed) ? after(value, 0) : DEAD;
    }

    @Override
    int neutral() {
        return none;
    }

    @Override
    Object signature(int value) {
        return value == Line.OFF ? List.of() : List.of(asFirst.get(value - 1), outcomes(value, false));
    }
}
