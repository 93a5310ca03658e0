package io.github.dodosp.internal.sat;

import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** States a bound on runs as clauses. {@code sign} is 1 for runs on and -1 for runs off. */
public final class RunEncoder {
    private final Formula formula;
    private final int[] on;
    private final int sign;
    private final Range range;
    private final IntPredicate uncounted;
    private int past;

    public RunEncoder(Formula formula, int[] on, int sign, Range range, IntPredicate uncounted) {
        this.formula = formula;
        this.on = on;
        this.sign = sign;
        this.range = range;
        this.uncounted = uncounted;
    }

    /** For a line that does not wrap. */
    public void straight(Condition.RunLength.Start carried, boolean openEnd, int gone) {
        past = gone;
        int days = on.length;
        if (carried.length() > 0 && carried.length() < range.min()) {
            if (past == 0) {
                formula.clause(sign * on[0]);
            }
            force(0, range.min() - carried.length(), openEnd, -sign * on[0]);
        } else if (carried.length() == 0 && !carried.open()) {
            force(0, range.min(), openEnd, -sign * on[0]);
        }
        for (int start = 1; start < days && range.min() > 1; start++) {
            force(start, range.min(), openEnd, sign * on[start - 1], -sign * on[start]);
        }
        for (int start = 0; start < days && range.hasMax(); start++) {
            int most = start == 0 ? Math.max(0, range.max() - carried.counted()) : range.max();
            if (most < days - start) {
                forbidLonger(start, days, most);
            }
        }
    }

    /** For cells that form a ring. */
    public void ring() {
        int cells = on.length;
        for (int start = 0; start < cells; start++) {
            int previous = on[(start + cells - 1) % cells];
            for (int step = 1; step < Math.min(range.min(), cells); step++) {
                formula.clause(sign * previous, -sign * on[start], sign * on[(start + step) % cells]);
            }
            if (range.max() < cells) {
                forbidLonger(start, start + cells, range.max());
            }
        }
        if (range.hasMax() && !IntStream.range(0, cells).allMatch(uncounted)) {
            formula.clause(Arrays.stream(on).map(variable -> -sign * variable).toArray());
        }
    }

    /** Unless one of the literals holds, the run that begins at {@code start} lasts {@code length} days. */
    private void force(int start, int length, boolean openEnd, int... excuses) {
        if (past == on.length || start + (long) length <= past) {
            return;
        }
        // A run that began in the past is held to its length only if it goes on after it.
        int[] unless = IntStream.concat(
                        Arrays.stream(excuses),
                        IntStream.rangeClosed(start + 1, past).map(day -> -sign * on[day]))
                .toArray();
        if (length > on.length - start && !openEnd) {
            formula.clause(unless);
            return;
        }
        for (int day = Math.max(start, past) + 1; day < on.length && day - start < length; day++) {
            int[] clause = Arrays.copyOf(unless, unless.length + 1);
            clause[unless.length] = sign * on[day];
            formula.clause(clause);
        }
    }

    /** No run within [start, end) that holds {@code start} has more than {@code most} counted days. */
    private void forbidLonger(int start, int end, int most) {
        int counted = 0;
        for (int cell = start; cell < end; cell++) {
            counted += uncounted.test(cell % on.length) ? 0 : 1;
            if (counted > most && cell >= past && !uncounted.test(cell % on.length)) {
                formula.clause(IntStream.rangeClosed(start, cell)
                        .map(index -> -sign * on[index % on.length])
                        .toArray());
                return;
            }
        }
    }
}
