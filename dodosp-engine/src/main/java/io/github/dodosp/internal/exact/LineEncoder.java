package io.github.dodosp.internal.exact;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** States one worker's terms as clauses and sums over a variable per day. It reads the model, not the line programme. */
final class LineEncoder {
    private final Formula formula;
    private final Roster roster;
    private final Terms terms;
    private final int[] on;
    private final Fixed.@Nullable Kind[] fixed;

    LineEncoder(Formula formula, Roster roster, Terms terms, int[] on) {
        this.formula = formula;
        this.roster = roster;
        this.terms = terms;
        this.on = on;
        fixed = new Fixed.Kind[on.length];
        @Nullable Fixed[] lines = terms.fixedByDay(on.length);
        for (int day = 0; day < on.length; day++) {
            Fixed line = lines[day];
            fixed[day] = line == null ? null : line.kind();
        }
    }

    void encode() {
        for (int day = 0; day < on.length; day++) {
            if (fixed[day] != null && fixed[day] != Fixed.Kind.EXCUSED) {
                formula.clause(fixed[day] == Fixed.Kind.ON ? on[day] : -on[day]);
            }
        }
        int present = on.length - count(Fixed.Kind.LEAVE);
        int counted = present - count(Fixed.Kind.EXCUSED);
        for (Map.Entry<Measure, Bound> entry : terms.bounds().entrySet()) {
            Range range = entry.getValue().range();
            Runnable encoding = switch (entry.getKey()) {
                case CONSECUTIVE_ON -> () -> runs(1, range);
                case CONSECUTIVE_OFF -> () -> runs(-1, range);
                case TOTAL_ON -> () -> formula.sum(on, range.min(), range.max());
                case TOTAL_OFF -> () -> formula.sum(on, Math.max(0, counted - range.max()), present - range.min());
            };
            encoding.run();
        }
    }

    private int count(Fixed.Kind kind) {
        return (int) Arrays.stream(fixed).filter(day -> day == kind).count();
    }

    /** {@code sign} is 1 for runs on and -1 for runs off. */
    private void runs(int sign, Range range) {
        int days = on.length;
        boolean open = switch (roster.edges()) {
            case OPEN -> true;
            case CLOSED -> false;
        };
        History before = terms.before();
        boolean continued = before != null && before.on() == (sign > 0);
        if (before != null && continued) {
            forceFirst(sign, range.min() - before.length(), open);
        } else if (before != null || !(open || terms.openStart())) {
            force(sign, 0, range.min(), open, -sign * on[0]);
        }
        for (int start = 1; start < days && range.min() > 1; start++) {
            force(sign, start, range.min(), open, sign * on[start - 1], -sign * on[start]);
        }
        if (range.hasMax()) {
            for (int start = 0; start < days; start++) {
                boolean carried = start == 0 && before != null && continued;
                forbidLonger(
                        sign,
                        start,
                        carried && before != null ? Math.max(0, range.max() - before.counted()) : range.max());
            }
        }
    }

    private void forceFirst(int sign, int length, boolean open) {
        if (length > 0) {
            formula.clause(sign * on[0]);
            force(sign, 0, length, open, -sign * on[0]);
        }
    }

    /** Unless one of the literals holds, the run that begins at {@code start} lasts {@code length} days. */
    private void force(int sign, int start, int length, boolean open, int... unless) {
        if (length > on.length - start && !open) {
            formula.clause(unless);
            return;
        }
        for (int day = start + 1; day < on.length && day - start < length; day++) {
            int[] clause = Arrays.copyOf(unless, unless.length + 1);
            clause[unless.length] = sign * on[day];
            formula.clause(clause);
        }
    }

    /** No run from {@code start} on has more than {@code most} counted days. */
    private void forbidLonger(int sign, int start, int most) {
        int counted = 0;
        for (int day = start; day < on.length && most < on.length - start; day++) {
            boolean exempt = sign < 0 && (fixed[day] == Fixed.Kind.LEAVE || fixed[day] == Fixed.Kind.EXCUSED);
            counted += exempt ? 0 : 1;
            if (counted > most) {
                formula.clause(Arrays.stream(on, start, day + 1)
                        .map(variable -> -sign * variable)
                        .toArray());
                return;
            }
        }
    }
}
