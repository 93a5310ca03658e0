package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;
import java.util.function.Supplier;

/**
 * A deterministic automaton that reads a line day by day for one rule. All that differs between days, or between workers
 * with the same rule, is in each day's letter and in the start, so that workers and days share its transitions.
 */
abstract class Automaton {
    /** The state after a hard rule is broken. */
    static final int DEAD = -1;

    /** An automaton as one worker uses it. */
    static final class Use {
        final Automaton automaton;
        final int start;
        final int[] letters;

        Use(Automaton automaton, int start, int[] letters) {
            this.automaton = automaton;
            this.start = start;
            this.letters = letters;
        }
    }

    /** Hands out one automaton for each key. */
    interface Pool {
        <T extends Automaton> T shared(Class<T> type, List<Object> key, Supplier<T> maker);
    }

    /** What the steps since it was last cleared have cost. */
    long cost;

    private final Strength strength;

    Automaton(Strength strength) {
        this.strength = strength;
    }

    /** @param weekend what {@link WeekendAutomaton#flags} says of this day */
    abstract int step(int letter, int state, int value, int weekend);

    /** The state in which nothing is known of the earlier days, and so nothing is asked on their account. */
    abstract int neutral();

    /** Whether a line that does not wrap may end in this state. It may add to the cost. */
    boolean end(int state) {
        return true;
    }

    /** Values with equal signatures lead to the same state at the same cost. */
    abstract Object signature(int value);

    final boolean isHard() {
        return strength.hard();
    }

    /** Charges for so many units, and tells whether the line may go on. */
    final boolean charge(long under, long over) {
        if (under <= 0 && over <= 0) {
            return true;
        }
        cost += strength.cost(Math.max(0, under), Math.max(0, over));
        return !strength.hard();
    }
}
