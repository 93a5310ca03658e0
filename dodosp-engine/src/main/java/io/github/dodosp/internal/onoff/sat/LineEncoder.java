package io.github.dodosp.internal.onoff.sat;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.sat.Formula;
import io.github.dodosp.internal.sat.RunEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * States one worker's rules as clauses and sums over a variable per day. Each measure gets its meaning here, from the
 * model and not from the line programme.
 */
final class LineEncoder {
    private final Formula formula;
    private final Roster roster;
    private final WorkerRules rules;
    private final int[] on;
    private final int[] runCells;
    private final FixedDayRule.@Nullable Kind[] fixed;

    /** Runs are measured over {@code runCells}: the line itself, or in a rotation the ring, which is given only once. */
    LineEncoder(Formula formula, Roster roster, WorkerRules rules, int[] on, int[] runCells) {
        this.formula = formula;
        this.roster = roster;
        this.rules = rules;
        this.on = on;
        this.runCells = runCells;
        fixed = new FixedDayRule.Kind[on.length];
        @Nullable FixedDayRule[] lines = rules.fixedByDay(on.length);
        for (int day = 0; day < on.length; day++) {
            FixedDayRule line = lines[day];
            fixed[day] = line == null ? null : line.kind();
        }
    }

    void encode() {
        int days = on.length;
        for (int day = 0; day < days; day++) {
            if (fixed[day] != null && fixed[day] != FixedDayRule.Kind.EXCUSED) {
                formula.clause(fixed[day] == FixedDayRule.Kind.ON ? on[day] : -on[day]);
            }
        }
        int present = (int) Arrays.stream(fixed)
                .filter(kind -> kind != FixedDayRule.Kind.LEAVE)
                .count();
        for (Map.Entry<OnOffMeasure, Bound> entry : OnOffRules.bounds(rules).entrySet()) {
            Range range = entry.getValue().range();
            Runnable encoding = switch (entry.getKey()) {
                case CONSECUTIVE_ON -> () -> runs(Kind.ON, new RunEncoder(formula, runCells, 1, range, cell -> false));
                case CONSECUTIVE_OFF ->
                    () -> runs(Kind.OFF, new RunEncoder(formula, runCells, -1, range, cell -> isLeave(cell % days)));
                case TOTAL_ON -> () -> formula.sum(on, range.min(), range.max());
                case TOTAL_OFF ->
                    () -> formula.sum(on, Math.max(0, workable(0, days) - range.max()), present - range.min());
                case ON_PER_WEEK -> () -> weeks(range);
                case WEEKENDS_ON -> () -> weekends(range, true);
                case SPLIT_WEEKENDS -> () -> weekends(range, false);
            };
            encoding.run();
        }
    }

    private boolean isLeave(int day) {
        return fixed[day] == FixedDayRule.Kind.LEAVE || fixed[day] == FixedDayRule.Kind.EXCUSED;
    }

    private int workable(int first, int end) {
        return (int) IntStream.range(first, end).filter(day -> !isLeave(day)).count();
    }

    private void runs(Kind kind, RunEncoder runs) {
        History before = rules.before();
        boolean open = roster.edges() == Edges.OPEN;
        if (roster.edges().wraps()) {
            runs.ring();
        } else {
            runs.straight(
                    before == null
                            ? new Condition.RunLength.Start(0, 0, open || rules.openStart())
                            : new Condition.RunLength.Start(
                                    before.length(kind.values()), before.counted(kind.values()), false),
                    open,
                    roster.horizon().past());
        }
    }

    private void weeks(Range range) {
        for (int start = roster.horizon().startOfWeek(0); start < on.length; start += 7) {
            int first = Math.max(0, start);
            int end = Math.min(on.length, start + 7);
            int past = roster.horizon().past();
            if (end > past) {
                int max = Math.max(range.max(), rules.fixedOn(past).count(first, end));
                formula.sum(Arrays.copyOfRange(on, first, end), range.min() - (7 - workable(first, end)), max);
            }
        }
    }

    /** A weekend counts if exactly one of its days is on, and with {@code bothCount} also if both are. */
    private void weekends(Range range, boolean bothCount) {
        int[] starts = roster.horizon().weekendStarts().toArray();
        if (roster.horizon().weekend().length() == 1) {
            formula.sum(
                    Arrays.stream(starts)
                            .filter(day -> bothCount)
                            .map(day -> on[day])
                            .toArray(),
                    range.min(),
                    range.max());
            return;
        }
        int[] counts = formula.newVariables(starts.length);
        for (int index = 0; index < counts.length; index++) {
            int first = on[starts[index]];
            int last = on[starts[index] + 1];
            formula.clause(first, last, -counts[index]);
            formula.clause(-first, last, counts[index]);
            formula.clause(first, -last, counts[index]);
            formula.clause(-first, -last, bothCount ? counts[index] : -counts[index]);
        }
        formula.sum(counts, range.min(), range.max());
    }
}
