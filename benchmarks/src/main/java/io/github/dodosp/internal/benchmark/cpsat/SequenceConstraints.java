package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Spacing;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forbidden sequences of days in one line. A gap that is too short or too long is such a sequence too. */
final class SequenceConstraints {

    private final Penalties penalties;
    private final Roster roster;
    private final CellLiterals cells;
    private final int offset;
    private final Strength strength;

    /** For what ends in the line that starts at the cell {@code offset}. */
    SequenceConstraints(Penalties penalties, Roster roster, CellLiterals cells, int offset, Strength strength) {
        this.penalties = penalties;
        this.roster = roster;
        this.cells = cells;
        this.offset = offset;
        this.strength = strength;
    }

    void sequence(Condition.Sequence sequence) {
        List<Long> steps = sequence.steps();
        List<Integer> before = sequence.before();
        sequence.lastDays().stream().forEach(last -> {
            int inHistory = roster.edges().wraps() ? 0 : Math.max(0, steps.size() - last - 1);
            if (inHistory <= before.size()
                    && IntStream.range(0, inHistory)
                            .allMatch(
                                    step -> Kind.has(steps.get(step), before.get(before.size() - inHistory + step)))) {
                forbid(steps.subList(inHistory, steps.size()), last, strength.over());
            }
        });
    }

    void gap(Condition.Gap gap) {
        boolean wraps = roster.edges().wraps();
        long reach = gap.range().hasMax()
                ? cells.length()
                : Math.min(cells.length(), gap.spacing().daysAbove(gap.range().min()));
        for (int next = 0; next < roster.days(); next++) {
            for (int off = 0; off < reach && (wraps || off < next); off++) {
                List<Long> steps = new ArrayList<>(Collections.nCopies(off + 1, Kind.OFF.values()));
                for (int shift = 1; shift < roster.shifts().values(); shift++) {
                    steps.set(0, 1L << shift);
                    forbidNext(gap, shift, off, steps, next);
                }
            }
            if (!wraps && gap.lastShift() != Line.OFF) {
                forbidNext(
                        gap,
                        gap.lastShift(),
                        (long) gap.offBefore() + next,
                        Collections.nCopies(next, Kind.OFF.values()),
                        next);
            }
        }
    }

    /** After these steps, forbids the shifts that would make a wrong gap. Those of one cost go together. */
    private void forbidNext(Condition.Gap gap, int shift, long daysOff, List<Long> steps, int day) {
        Spacing spacing = gap.spacing();
        Map<Long, Long> valuesByCost = new TreeMap<>();
        for (int next = 1; next < roster.shifts().values(); next++) {
            if (spacing.applies(shift, daysOff, next)) {
                long amount = spacing.amount(shift, daysOff, next);
                long under = Math.max(0, gap.range().min() - amount);
                long over =
                        gap.range().hasMax() ? Math.max(0, amount - gap.range().max()) : 0;
                if (under > 0 || over > 0) {
                    long cost = strength.cost(spacing.units(under), spacing.units(over));
                    valuesByCost.merge(cost, 1L << next, (one, other) -> one | other);
                }
            }
        }
        valuesByCost.forEach((cost, values) ->
                forbid(Stream.concat(steps.stream(), Stream.of(values)).toList(), day, cost));
    }

    private void forbid(List<Long> steps, int lastDay, long cost) {
        int first = offset + lastDay - steps.size() + 1;
        if (strength.hard() && steps.size() == 2) {
            // One at-most-one stands for a clause on every pair of shifts, and is tighter in the linear relaxation.
            List<Literal> either = new ArrayList<>(cells.terms(first, steps.get(0)));
            either.addAll(cells.terms(first + 1, steps.get(1)));
            penalties.model.addAtMostOne(either);
        } else {
            penalties.forbid(
                    IntStream.range(0, steps.size())
                            .mapToObj(step -> cells.in(first + step, steps.get(step)))
                            .toList(),
                    strength,
                    cost);
        }
    }
}
