package io.github.dodosp.internal.benchmark.timefold;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.List;

/** Scores a forbidden sequence of days. A sequence of one day is a wish. */
final class SequenceScore implements LineScore {

    private final Condition.Sequence sequence;
    private final long[] steps;
    private final Strength strength;
    private final int[] line;
    private final Penalty penalty;

    SequenceScore(Condition.Sequence sequence, Strength strength, int[] line, Penalty penalty) {
        this.sequence = sequence;
        this.strength = strength;
        this.line = line;
        this.penalty = penalty;
        steps = sequence.steps().stream().mapToLong(Long::longValue).toArray();
        penalty.add(
                strength,
                0,
                sequence.lastDays().stream()
                        .filter(last -> occurs(last - steps.length + 1, -1))
                        .count());
    }

    @Override
    public void changed(int day, int old) {
        for (int step = 0; step < steps.length; step++) {
            boolean matches = Kind.has(steps[step], line[day]);
            int first = day - step;
            if (matches != Kind.has(steps[step], old)
                    && sequence.lastDays().contains(first + steps.length - 1)
                    && occurs(first, step)) {
                penalty.add(strength, 0, matches ? 1 : -1);
            }
        }
    }

    /** Whether all steps but {@code skipped} match from this day on. */
    private boolean occurs(int first, int skipped) {
        List<Integer> before = sequence.before();
        boolean occurs = first >= -before.size();
        for (int step = 0; occurs && step < steps.length; step++) {
            int day = first + step;
            occurs = step == skipped || Kind.has(steps[step], day < 0 ? before.get(before.size() + day) : line[day]);
        }
        return occurs;
    }
}
