package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;

/** For a forbidden sequence. Its state has a bit for each start of the sequence that the last days match. */
final class SequenceAutomaton extends Automaton {
    private final List<Long> steps;

    private SequenceAutomaton(List<Long> steps, Strength strength) {
        super(strength);
        this.steps = steps;
    }

    static Use of(Condition.Sequence sequence, Strength strength, int days, Pool pool) {
        SequenceAutomaton automaton = pool.shared(
                SequenceAutomaton.class,
                List.of(sequence.steps(), strength),
                () -> new SequenceAutomaton(sequence.steps(), strength));
        int start = 0;
        for (int value : sequence.before()) {
            start = automaton.step(0, start, value, 0);
        }
        int[] letters = new int[days];
        sequence.lastDays().stream().forEach(day -> letters[day] = 1);
        return new Use(automaton, start, letters);
    }

    private int matching(int value) {
        int bits = 0;
        for (int step = 0; step < steps.size(); step++) {
            bits |= Kind.has(steps.get(step), value) ? 1 << step : 0;
        }
        return bits;
    }

    @Override
    int step(int letter, int state, int value, int weekend) {
        int matched = (state << 1 | 1) & matching(value);
        int whole = 1 << (steps.size() - 1);
        return (matched & whole) != 0 && letter == 1 && !charge(0, 1) ? DEAD : matched & ~whole;
    }

    @Override
    int neutral() {
        return 0;
    }

    @Override
    Object signature(int value) {
        return matching(value);
    }
}
