package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import java.util.BitSet;

/** Holds what some cells have in each window against its range. */
final class WindowChecker {
    private final LineCells cells;
    private final int offset;
    private final int from;
    private final int to;
    private final BreachSink found;

    /** For the windows that touch the days {@code from} to {@code to} of the line that starts at the cell {@code offset}. */
    WindowChecker(LineCells cells, int offset, int from, int to, BreachSink found) {
        this.cells = cells;
        this.offset = offset;
        this.from = from;
        this.to = to;
        this.found = found;
    }

    void count(Condition.Count count) {
        for (Window window : count.windows()) {
            if (touches(window)) {
                judge(
                        window,
                        window.carried() + amount(count.quantity(), Math.max(0, window.first()), window.end()),
                        count.unit());
            }
        }
    }

    private long amount(Quantity quantity, int first, int end) {
        if (quantity instanceof Quantity.PerDay perDay) {
            return perDay(perDay, first, end);
        }
        Quantity.Weekends weekends = (Quantity.Weekends) quantity;
        long sum = 0;
        for (int lap = 0; lap < end; lap += cells.days) {
            for (Quantity.Weekend weekend : weekends.weekends()) {
                if (lap + weekend.end() > first && lap + weekend.end() <= end) {
                    int worked = 0;
                    for (int day = weekend.first(); day < weekend.end(); day++) {
                        worked += cells.value(offset + lap + day) == Line.OFF ? 0 : 1;
                    }
                    sum += worked > 0 && !(weekends.splitOnly() && worked == weekend.end() - weekend.first()) ? 1 : 0;
                }
            }
        }
        return sum;
    }

    private long perDay(Quantity.PerDay quantity, int first, int end) {
        long sum = 0;
        if (first == 0 && end == cells.length && end == cells.days) {
            // A whole line is counted a word at a time, since a compact schedule can have thousands of long ones.
            for (int value = 0; value < quantity.weights().size(); value++) {
                if (quantity.weights().get(value) != 0) {
                    BitSet counted = quantity.days().toBitSet();
                    counted.and(cells.having(1L << value));
                    sum += (long) quantity.weights().get(value) * counted.cardinality();
                }
            }
            return sum;
        }
        for (int day = first; day < end; day++) {
            sum += quantity.days().contains(day % cells.days)
                    ? quantity.weights().get(cells.value(offset + day))
                    : 0;
        }
        return sum;
    }

    void longestOff(Condition.LongestOff condition) {
        for (Window window : condition.windows()) {
            if (touches(window)) {
                int longest = window.carried();
                int run = Math.min(condition.offBefore(), Math.max(0, -window.first()));
                for (int day = Math.max(0, window.first()); day < window.end(); day++) {
                    run = cells.value(offset + day) == Line.OFF ? run + 1 : 0;
                    longest = Math.max(longest, run);
                }
                judge(window, longest, 1);
            }
        }
    }

    private boolean touches(Window window) {
        return window.end() > cells.days || (window.first() <= to && window.end() > from);
    }

    private void judge(Window window, long value, int unit) {
        long under = Math.max(0, window.min() - value);
        long over = Math.max(0, value - window.max());
        if (under > 0 || over > 0) {
            found.accept(
                    offset + window.first(),
                    offset + window.end() - 1,
                    value,
                    window.min(),
                    window.max(),
                    (under + unit - 1) / unit,
                    (over + unit - 1) / unit);
        }
    }
}
