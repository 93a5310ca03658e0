package io.github.dodosp.internal.shifts.sat;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import io.github.dodosp.internal.sat.Formula;
import io.github.dodosp.internal.sat.RunEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** States conditions as clauses and sums, from the model alone and not from the automata. Each method tells whether it stated anything. */
final class ConditionEncoder implements Condition.Visitor<Boolean> {
    private final Formula formula;
    private final CellVariables cells;
    private final int offset;
    private final int worker;
    private final List<CellVariables> all;

    /** For the line of a worker, which starts at this cell of the variables. */
    ConditionEncoder(Formula formula, CellVariables cells, int offset, int worker, List<CellVariables> all) {
        this.formula = formula;
        this.cells = cells;
        this.offset = offset;
        this.worker = worker;
        this.all = all;
    }

    @Override
    public Boolean cells(Condition.Cells condition) {
        condition.days().stream().forEach(day -> {
            for (int value = 0; value < cells.values; value++) {
                if (!Kind.has(condition.allowed(), value)) {
                    formula.clause(-cells.is(offset + day, value));
                }
            }
        });
        return true;
    }

    @Override
    public Boolean count(Condition.Count count) {
        Map<Integer, Integer> weekends = new HashMap<>();
        for (Window window : count.windows()) {
            long min = (long) window.min() - window.carried();
            long max = (long) window.max() - window.carried();
            if (count.quantity() instanceof Quantity.PerDay perDay) {
                perDay(perDay, window, min, max);
                continue;
            }
            Quantity.Weekends quantity = (Quantity.Weekends) count.quantity();
            IntStream.Builder terms = IntStream.builder();
            for (int lap = 0; lap < window.end(); lap += cells.days) {
                for (Quantity.Weekend weekend : quantity.weekends()) {
                    int first = lap + weekend.first();
                    int end = lap + weekend.end();
                    if (end > Math.max(0, window.first()) && end <= window.end()) {
                        terms.add(weekends.computeIfAbsent(
                                first, key -> weekend(offset + first, offset + end, quantity.splitOnly())));
                    }
                }
            }
            formula.sum(terms.build().toArray(), (int) min, (int) max);
        }
        return true;
    }

    private void perDay(Quantity.PerDay quantity, Window window, long min, long max) {
        int[] counted = IntStream.range(Math.max(0, window.first()), window.end())
                .filter(day -> quantity.days().contains(day % cells.days))
                .toArray();
        Map<Integer, Long> sets = new TreeMap<>();
        for (int value = 0; value < cells.values; value++) {
            sets.merge(quantity.weights().get(value), 1L << value, (one, other) -> one | other);
        }
        int[] amounts = sets.keySet().stream().mapToInt(Integer::intValue).toArray();
        if (amounts.length == 2 && amounts[0] == 0 && window.end() - Math.max(0, window.first()) <= cells.length) {
            long set = Objects.requireNonNull(sets.get(amounts[1]));
            formula.sum(
                    Arrays.stream(counted)
                            .map(day -> cells.in(offset + day, set))
                            .toArray(),
                    (int) -Math.floorDiv(-min, amounts[1]),
                    (int) Math.floorDiv(max, amounts[1]));
            return;
        }
        WeightedSum sum = new WeightedSum(formula);
        for (int day : counted) {
            sum.add(
                    sets.values().stream()
                            .mapToInt(set -> cells.in(offset + day, set))
                            .toArray(),
                    amounts);
        }
        sum.require(min, max);
    }

    /** A variable that is true exactly if the weekend counts. */
    private int weekend(int first, int end, boolean splitOnly) {
        int counts = formula.newVariables(1)[0];
        int[] off = IntStream.range(first, end)
                .map(cell -> cells.is(cell, Line.OFF))
                .toArray();
        formula.clause(
                IntStream.concat(IntStream.of(-counts), Arrays.stream(off).map(literal -> -literal))
                        .toArray());
        if (splitOnly) {
            formula.clause(
                    IntStream.concat(IntStream.of(-counts), Arrays.stream(off)).toArray());
        }
        for (int worked : off) {
            for (int other : splitOnly ? off : new int[0]) {
                if (other != worked) {
                    formula.clause(worked, -other, counts);
                }
            }
            if (!splitOnly) {
                formula.clause(worked, counts);
            }
        }
        return counts;
    }

    /** The runs of a rotation are stated once, with its first line. */
    @Override
    public Boolean runLength(Condition.RunLength runs) {
        RunEncoder encoder =
                new RunEncoder(formula, cells.in(runs.values()), 1, runs.range(), runs.uncounted()::contains);
        if (!cells.wraps) {
            encoder.straight(runs.start(), runs.openEnd(), runs.past());
        } else if (offset == 0) {
            encoder.ring();
        }
        return offset == 0;
    }

    @Override
    public Boolean sequence(Condition.Sequence sequence) {
        List<Integer> before = sequence.before();
        sequence.lastDays().stream().forEach(last -> {
            int first = offset + last - sequence.steps().size() + 1;
            boolean possible = cells.wraps || first >= -before.size();
            IntStream.Builder clause = IntStream.builder();
            for (int cell = first; possible && cell <= offset + last; cell++) {
                long step = sequence.steps().get(cell - first);
                if (cell < 0 && !cells.wraps) {
                    possible = Kind.has(step, before.get(before.size() + cell));
                } else {
                    clause.add(-cells.in(cell, step));
                }
            }
            if (possible) {
                formula.clause(clause.build().toArray());
            }
        });
        return true;
    }

    @Override
    public Boolean gap(Condition.Gap gap) {
        long reach = gap.range().hasMax()
                ? cells.length
                : Math.min(cells.length, gap.spacing().daysAbove(gap.range().min()));
        for (int next = offset + gap.past(); next < offset + cells.days; next++) {
            for (int between = 0; between < reach && (cells.wraps || between < next); between++) {
                for (int shift = 1; shift < cells.values; shift++) {
                    forbid(gap, shift, between, next, between, -cells.is(next - between - 1, shift));
                }
            }
            if (!cells.wraps && gap.lastShift() != Line.OFF) {
                forbid(gap, gap.lastShift(), (long) gap.offBefore() + next, next, next);
            }
        }
        return true;
    }

    /** Forbids each shift at {@code next} that would be too near to this one or too far, with so many cells off before it. */
    private void forbid(Condition.Gap gap, int shift, long daysOff, int next, int cellsOff, int... excuses) {
        for (int value = 1; value < cells.values; value++) {
            long amount = gap.spacing().applies(shift, daysOff, value)
                    ? gap.spacing().amount(shift, daysOff, value)
                    : gap.range().min();
            if (amount < gap.range().min()
                    || (gap.range().hasMax() && amount > gap.range().max())) {
                formula.clause(IntStream.concat(
                                IntStream.concat(Arrays.stream(excuses), IntStream.of(-cells.is(next, value))),
                                IntStream.range(next - cellsOff, next).map(cell -> -cells.is(cell, Line.OFF)))
                        .toArray());
            }
        }
    }

    @Override
    public Boolean longestOff(Condition.LongestOff longest) {
        for (Window window : longest.windows()) {
            int earliest = Math.max(window.first(), -longest.offBefore());
            for (int first = earliest; window.max() < window.end() - first; first++) {
                formula.clause(Arrays.stream(off(first, first + window.max() + 1))
                        .map(literal -> -literal)
                        .toArray());
            }
            if (window.carried() < window.min()) {
                int[] starts =
                        formula.newVariables((int) Math.max(0, (long) window.end() - earliest - window.min() + 1));
                for (int index = 0; index < starts.length; index++) {
                    for (int literal : off(earliest + index, earliest + index + window.min())) {
                        formula.clause(-starts[index], literal);
                    }
                }
                formula.clause(starts);
            }
        }
        return true;
    }

    /** That each of these days is off, leaving out those of the history. */
    private int[] off(int first, int end) {
        return IntStream.range(Math.max(0, first), end)
                .map(day -> cells.is(offset + day, Line.OFF))
                .toArray();
    }

    @Override
    public Boolean company(Condition.Company company) {
        for (int day = company.past(); day < cells.days; day++) {
            for (int value = 1; value < cells.values; value++) {
                IntStream.Builder clause = IntStream.builder().add(-cells.is(day, value));
                for (int member : company.members()) {
                    if (member != worker) {
                        clause.add(all.get(member).is(day, value));
                    }
                }
                formula.clause(clause.build().toArray());
            }
        }
        return true;
    }
}
