package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.BitSet;
import java.util.List;

/** Holds single days, sequences of days and the gaps between shifts against their conditions. */
final class SequenceChecker {
    private final LineCells cells;
    private final int offset;
    private final BreachSink found;

    /** For what ends in the line that starts at the cell {@code offset}. */
    SequenceChecker(LineCells cells, int offset, BreachSink found) {
        this.cells = cells;
        this.offset = offset;
        this.found = found;
    }

    /** Days in a row with the same wrong value are one breach. */
    void cells(Condition.Cells condition) {
        DaySet days = condition.days();
        for (int day = days.next(0); day >= 0; day = days.next(day + 1)) {
            int value = cells.value(offset + day);
            if (!Kind.has(condition.allowed(), value)) {
                int first = day;
                while (days.contains(day + 1) && cells.value(offset + day + 1) == value) {
                    day++;
                }
                found.broken(offset + first, offset + day, day - first + 1L);
            }
        }
    }

    void sequence(Condition.Sequence sequence) {
        int length = sequence.steps().size();
        List<Integer> before = sequence.before();
        for (int last = sequence.lastDays().next(0);
                last >= 0;
                last = sequence.lastDays().next(last + 1)) {
            int first = offset + last - length + 1;
            boolean occurs = cells.wraps || first >= -before.size();
            for (int step = 0; occurs && step < length; step++) {
                int cell = first + step;
                occurs = Kind.has(
                        sequence.steps().get(step),
                        cell < 0 && !cells.wraps ? before.get(before.size() + cell) : cells.value(cell));
            }
            if (occurs) {
                found.broken(first, offset + last, 1);
            }
        }
    }

    void gap(Condition.Gap gap) {
        BitSet on = cells.having(Kind.ON.values());
        for (int next = on.nextSetBit(offset + gap.past());
                next >= 0 && next < offset + cells.days;
                next = on.nextSetBit(next + 1)) {
            int previous = on.previousSetBit(next - 1);
            if (previous < 0) {
                previous = cells.wraps ? on.length() - 1 - cells.length : -1 - gap.offBefore();
            }
            int shift = previous < 0 && !cells.wraps ? gap.lastShift() : cells.value(previous);
            long daysOff = next - previous - 1L;
            if (shift != Line.OFF && gap.spacing().applies(shift, daysOff, cells.value(next))) {
                long amount = gap.spacing().amount(shift, daysOff, cells.value(next));
                Range range = gap.range();
                long under = Math.max(0, range.min() - amount);
                long over = range.hasMax() ? Math.max(0, amount - range.max()) : 0;
                if (under > 0 || over > 0) {
                    found.accept(
                            previous,
                            next,
                            amount,
                            range.min(),
                            range.max(),
                            gap.spacing().units(under),
                            gap.spacing().units(over));
                }
            }
        }
    }
}
