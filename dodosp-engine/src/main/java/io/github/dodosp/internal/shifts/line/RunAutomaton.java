package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;

/** For the length of runs. Within a run, its state is the days that the minimum still needs and the days counted so far. */
final class RunAutomaton extends Automaton {
    private static final int UNCOUNTED = 1;
    private static final int MAY_BE_LONG = 2;
    private static final int MAY_END = 4;

    private final Tuples states = new Tuples();
    private final int outside = states.number(-1);
    private final int open = states.number(-2);
    private final long values;
    private final int min;
    private final int max;

    /** By how much the rule's minimum is above {@code min}. Every run that is too short is short by that too. */
    private final int beyond;

    private final boolean openEnd;

    private RunAutomaton(long values, int min, int beyond, int max, boolean openEnd, Strength strength) {
        super(strength);
        this.values = values;
        this.min = min;
        this.beyond = beyond;
        this.max = max;
        this.openEnd = openEnd;
    }

    /** @param ring the number of cells round which runs go on, or 0 */
    static Use of(Condition.RunLength runs, Strength strength, int days, int ring, Pool pool) {
        Range range = runs.range();
        Condition.RunLength.Start start = runs.start();
        // On a ring only a run without end is as long as the ring, so a larger bound says no more.
        int min = ring > 0 ? Math.min(range.min(), ring + 1) : range.min();
        int max = !range.hasMax()
                ? Range.NO_MAX
                : ring > 0
                        ? Math.min(range.max(), ring)
                        : range.max() >= (long) days + start.counted() ? Range.NO_MAX : range.max();
        boolean openEnd = runs.openEnd() || runs.past() == days;
        RunAutomaton automaton = pool.shared(
                RunAutomaton.class,
                List.of(runs.values(), range.min(), min, max, openEnd, strength),
                () -> new RunAutomaton(runs.values(), min, range.min() - min, max, openEnd, strength));
        int[] letters = new int[days];
        for (int day = 0; day < days; day++) {
            letters[day] = (runs.uncounted().contains(day) ? UNCOUNTED : 0)
                    | (day < runs.past() ? MAY_BE_LONG : 0)
                    | (runs.past() > 0 && day <= runs.past() ? MAY_END : 0);
        }
        return new Use(
                automaton,
                start.length() > 0
                        ? automaton.within(min - start.length(), start.counted())
                        : start.open() ? automaton.open : automaton.outside,
                letters);
    }

    private int within(int needed, int counted) {
        return states.number(Math.max(0, needed), max == Range.NO_MAX ? 0 : Math.min(counted, max));
    }

    @Override
    int step(int letter, int state, int value, int weekend) {
        boolean inRun = state != outside && state != open;
        int needed = inRun ? states.get(state)[0] : state == open ? 0 : min;
        if (!Kind.has(values, value)) {
            return !inRun || (letter & MAY_END) != 0 || charge(needed > 0 ? (long) needed + beyond : 0, 0)
                    ? outside
                    : DEAD;
        }
        int counted = inRun ? states.get(state)[1] : 0;
        if ((letter & UNCOUNTED) == 0 && ++counted > max && (letter & MAY_BE_LONG) == 0 && !charge(0, 1)) {
            return DEAD;
        }
        return within(needed - 1, counted);
    }

    @Override
    int neutral() {
        return open;
    }

    @Override
    boolean end(int state) {
        return openEnd || state == outside || state == open || charge(states.get(state)[0], 0);
    }

    @Override
    Object signature(int value) {
        return Kind.has(values, value);
    }
}
