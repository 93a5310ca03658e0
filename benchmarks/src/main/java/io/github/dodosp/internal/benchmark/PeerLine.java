package io.github.dodosp.internal.benchmark;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One worker's rules in a CP-SAT model. */
final class PeerLine {

    private final CpModel model;
    private final Roster roster;
    private final WorkerRules rules;
    private final Literal[] on;
    private final DaySet leave;

    PeerLine(CpModel model, Roster roster, WorkerRules rules, Literal[] on) {
        this.model = model;
        this.roster = roster;
        this.rules = rules;
        this.on = on;
        leave = rules.leave();
    }

    static void sum(CpModel model, Literal[] rules, long min, long max) {
        if (min > Math.min(max, rules.length)) {
            model.addBoolOr(List.of());
        } else if (min > 0 || max < rules.length) {
            model.addLinearConstraint(LinearExpr.sum(rules), min, Math.min(max, rules.length));
        }
    }

    /** Runs are measured over {@code runCells}: the line, or in a rotation the whole ring, which is given only once. */
    void post(Literal[] runCells) {
        @Nullable FixedDayRule[] fixed = rules.fixedByDay(on.length);
        for (int day = 0; day < on.length; day++) {
            FixedDayRule line = fixed[day];
            if (line != null) {
                model.addBoolOr(List.of(line.kind() == FixedDayRule.Kind.ON ? on[day] : on[day].not()));
            }
        }
        long present = (long) on.length - leave.size();
        OnOffRules.bounds(rules).forEach((measure, bound) -> {
            Range range = bound.range();
            switch (measure) {
                case CONSECUTIVE_ON -> runs(runCells, true, range);
                case CONSECUTIVE_OFF ->
                    runs(Arrays.stream(runCells).map(Literal::not).toArray(Literal[]::new), false, range);
                case TOTAL_ON -> sum(model, on, range.min(), range.max());
                case TOTAL_OFF -> sum(model, on, present - range.max(), present - range.min());
                case ON_PER_WEEK -> weeks(range);
                case WEEKENDS_ON -> sum(model, weekends(true), range.min(), range.max());
                case SPLIT_WEEKENDS -> sum(model, weekends(false), range.min(), range.max());
            }
        });
    }

    /** A literal for each weekend with just one day on, and with {@code bothCount} also with both. */
    Literal[] weekends(boolean bothCount) {
        return roster.horizon()
                .saturdays()
                .mapToObj(day -> {
                    Literal counts = model.newBoolVar("");
                    model.addBoolOr(List.of(on[day], on[day + 1], counts.not()));
                    model.addBoolOr(List.of(on[day].not(), on[day + 1], counts));
                    model.addBoolOr(List.of(on[day], on[day + 1].not(), counts));
                    model.addBoolOr(List.of(on[day].not(), on[day + 1].not(), bothCount ? counts : counts.not()));
                    return counts;
                })
                .toArray(Literal[]::new);
    }

    private void weeks(Range range) {
        for (int start = roster.horizon().startOfWeek(0); start < on.length; start += 7) {
            int first = Math.max(0, start);
            int end = Math.min(on.length, start + 7);
            sum(
                    model,
                    Arrays.copyOfRange(on, first, end),
                    range.min() - 7L + end - first - leave.count(first, end),
                    range.max());
        }
    }

    /** {@code in} holds where a day belongs to a run of this kind. */
    private void runs(Literal[] in, boolean kind, Range range) {
        History before = rules.before();
        History carried = before != null && before.on() == kind ? before : null;
        boolean wraps = roster.edges().wraps();
        if (carried != null && carried.length() < range.min()) {
            model.addBoolOr(List.of(in[0]));
        }
        for (int start = 0; start < in.length; start++) {
            boolean joins = start == 0 && carried != null;
            if (start > 0 || wraps) {
                lasts(in, start, range.min(), List.of(in[(start + in.length - 1) % in.length], in[start].not()));
            } else if (before != null || roster.edges() == Edges.CLOSED) {
                lasts(in, 0, range.min() - (carried == null ? 0 : carried.length()), List.of(in[0].not()));
            }
            long most = joins && carried != null ? Math.max(0, (long) range.max() - carried.counted()) : range.max();
            if (range.hasMax()) {
                ends(in, start, most, kind);
            }
        }
    }

    private void lasts(Literal[] in, int start, int length, List<Literal> unless) {
        for (int cell = start + 1; cell < start + Math.min(length, in.length + 1); cell++) {
            List<Literal> clause = new ArrayList<>(unless);
            if (cell < in.length || roster.edges().wraps()) {
                clause.add(in[cell % in.length]);
            } else if (roster.edges() == Edges.OPEN) {
                return;
            }
            model.addBoolOr(clause);
        }
    }

    private void ends(Literal[] in, int start, long most, boolean kind) {
        List<Literal> clause = new ArrayList<>();
        int end = roster.edges().wraps() ? start + in.length : in.length;
        int counted = 0;
        for (int cell = start; cell < end && counted <= most; cell++) {
            clause.add(in[cell % in.length].not());
            counted += kind || !leave.contains(cell % on.length) ? 1 : 0;
        }
        if (counted > most || (roster.edges().wraps() && counted > 0)) {
            model.addBoolOr(clause);
        }
    }
}
