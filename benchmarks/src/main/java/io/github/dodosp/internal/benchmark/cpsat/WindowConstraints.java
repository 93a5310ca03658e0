package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.model.rule.Window;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Bounds on what one line has in windows of days. */
final class WindowConstraints {

    private final Penalties penalties;
    private final CellLiterals cells;
    private final int offset;
    private final int days;
    private final Strength strength;
    private final Map<Integer, Literal> weekendsByFirstDay = new HashMap<>();

    /** For one rule of the line that starts at the cell {@code offset}. */
    WindowConstraints(Penalties penalties, CellLiterals cells, int offset, int days, Strength strength) {
        this.penalties = penalties;
        this.cells = cells;
        this.offset = offset;
        this.days = days;
        this.strength = strength;
    }

    void count(Condition.Count count) {
        for (Window window : count.windows()) {
            LinearExprBuilder sum = LinearExpr.newBuilder();
            long most = count.quantity() instanceof Quantity.PerDay perDay
                    ? addDays(perDay, window, sum)
                    : addWeekends((Quantity.Weekends) count.quantity(), window, sum);
            long carried = window.carried();
            penalties.within(sum.build(), most, window.min() - carried, window.max() - carried, strength, count.unit());
        }
    }

    /** Returns the most that it can add. */
    private long addDays(Quantity.PerDay quantity, Window window, LinearExprBuilder sum) {
        Map<Integer, Long> valuesByWeight = new TreeMap<>();
        for (int value = 0; value < quantity.weights().size(); value++) {
            valuesByWeight.merge(quantity.weights().get(value), 1L << value, (one, other) -> one | other);
        }
        valuesByWeight.remove(0);
        long heaviest = Collections.max(quantity.weights());
        long most = 0;
        for (int day = Math.max(0, window.first()); day < window.end(); day++) {
            if (quantity.days().contains(day % days)) {
                int cell = offset + day;
                valuesByWeight.forEach(
                        (weight, values) -> cells.terms(cell, values).forEach(term -> sum.addTerm(term, weight)));
                most += heaviest;
            }
        }
        return most;
    }

    private long addWeekends(Quantity.Weekends quantity, Window window, LinearExprBuilder sum) {
        long most = 0;
        for (int lap = 0; lap < window.end(); lap += days) {
            for (Quantity.Weekend weekend : quantity.weekends()) {
                int end = lap + weekend.end();
                if (end > Math.max(0, window.first()) && end <= window.end()) {
                    sum.add(weekendsByFirstDay.computeIfAbsent(
                            lap + weekend.first(), first -> counts(first, end, quantity.splitOnly())));
                    most++;
                }
            }
        }
        return most;
    }

    private Literal counts(int first, int end, boolean splitOnly) {
        List<Literal> off = off(first, end);
        Literal worked = penalties.and(off).not();
        return splitOnly ? penalties.and(List.of(worked, penalties.or(off))) : worked;
    }

    /** A preferred rule is charged a day for each length that is missing, and for each that is too long. */
    void longestOff(Condition.LongestOff longest) {
        for (Window window : longest.windows()) {
            for (int length = strength.hard() ? window.min() : 1; length <= window.min(); length++) {
                penalties.forbid(List.of(hasRun(longest, window, length).not()), strength, strength.under());
            }
            long last = Math.min(window.end() - window.first(), strength.hard() ? window.max() + 1L : Long.MAX_VALUE);
            for (long length = window.max() + 1L; length <= last; length++) {
                penalties.forbid(List.of(hasRun(longest, window, (int) length)), strength, strength.over());
            }
        }
    }

    private Literal hasRun(Condition.LongestOff longest, Window window, int length) {
        if (length <= window.carried()) {
            return penalties.always;
        }
        int earliest = Math.max(window.first(), -Math.min(longest.offBefore(), length - 1));
        return penalties.or(IntStream.rangeClosed(earliest, window.end() - length)
                .mapToObj(first -> penalties.and(off(Math.max(0, first), first + length)))
                .toList());
    }

    private List<Literal> off(int first, int end) {
        return IntStream.range(first, end)
                .mapToObj(day -> cells.in(offset + day, Kind.OFF.values()))
                .toList();
    }
}
