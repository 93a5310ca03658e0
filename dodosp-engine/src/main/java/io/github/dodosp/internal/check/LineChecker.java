package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Holds lines against the terms of one cohort. Each measure gets its meaning here. */
final class LineChecker {
    private final Roster roster;
    private final int days;
    private final Terms terms;
    private final @Nullable Fixed[] fixed;
    private final BitSet leave = new BitSet();
    private final BitSet uncounted = new BitSet();
    private final RunChecker runs;

    LineChecker(Roster roster, Terms terms) {
        this.roster = roster;
        this.days = roster.days();
        this.terms = terms;
        this.fixed = terms.fixedByDay(days);
        for (int day = 0; day < days; day++) {
            Fixed line = fixed[day];
            if (line != null && (line.kind() == Fixed.Kind.LEAVE || line.kind() == Fixed.Kind.EXCUSED)) {
                leave.set(day, line.kind() == Fixed.Kind.LEAVE);
                uncounted.set(day);
            }
        }
        this.runs = new RunChecker(roster, terms, uncounted);
    }

    /** Reports every broken rule that involves one of the days {@code from} to {@code to}. */
    void check(int worker, BitSet line, int from, int to, List<Violation> found) {
        checkFixed(worker, line, from, to, found);
        for (Map.Entry<Measure, Bound> entry : terms.bounds().entrySet()) {
            Measure measure = entry.getKey();
            Bound bound = entry.getValue();
            List<Violation> broken = switch (measure) {
                case CONSECUTIVE_ON, CONSECUTIVE_OFF -> checkRuns(worker, line, measure, bound, from, to);
                case TOTAL_ON -> checkCount(worker, measure, bound, line.cardinality(), 0);
                case TOTAL_OFF ->
                    checkCount(worker, measure, bound, daysOff(line), uncounted.cardinality() - leave.cardinality());
                case ON_PER_WEEK -> checkWeeks(worker, line, bound, from, to);
                case WEEKENDS_ON ->
                    checkCount(worker, measure, bound, weekends(day -> line.get(day) || line.get(day + 1)), 0);
                case SPLIT_WEEKENDS ->
                    checkCount(worker, measure, bound, weekends(day -> line.get(day) != line.get(day + 1)), 0);
            };
            found.addAll(broken);
        }
    }

    private void checkFixed(int worker, BitSet line, int from, int to, List<Violation> found) {
        int day = from;
        while (day <= to) {
            Fixed rule = fixed[day];
            int last = day;
            if (rule != null && rule.kind() != Fixed.Kind.EXCUSED && line.get(day) != (rule.kind() == Fixed.Kind.ON)) {
                while (last < to && rule.equals(fixed[last + 1]) && line.get(last + 1) == line.get(day)) {
                    last++;
                }
                found.add(new Violation.FixedDay(worker, day, last, rule.kind(), rule.rule()));
            }
            day = last + 1;
        }
    }

    /** The runs of a rotation belong to no single line. */
    private List<Violation> checkRuns(int worker, BitSet line, Measure measure, Bound bound, int from, int to) {
        List<Violation> found = new ArrayList<>();
        if (roster.edges() == Edges.CYCLIC) {
            RingChecker.check(line, 1, days, worker, uncounted, measure, bound, found);
        } else if (roster.edges() != Edges.ROTATING) {
            runs.check(worker, line, measure, bound, from, to, found);
        }
        return found;
    }

    private List<Violation> checkWeeks(int worker, BitSet line, Bound bound, int from, int to) {
        List<Violation> found = new ArrayList<>();
        for (int start = roster.horizon().startOfWeek(from); start <= to; start += 7) {
            int first = Math.max(0, start);
            int end = Math.min(days, start + 7);
            int absent = 7 - (end - first) + uncounted.get(first, end).cardinality();
            int past = roster.horizon().past();
            Range allowed = new Range(
                    Math.max(0, bound.range().min() - absent),
                    Math.max(bound.range().max(), terms.fixedOn(past).count(first, end)));
            int worked = line.get(first, end).cardinality();
            if (end > past && !allowed.contains(worked)) {
                found.add(new Violation.OutOfBounds(
                        worker, first, end - 1, Measure.ON_PER_WEEK, worked, allowed, bound.rule()));
            }
        }
        return found;
    }

    private int weekends(IntPredicate countsFromSaturday) {
        return (int) roster.horizon().saturdays().filter(countsFromSaturday).count();
    }

    private int daysOff(BitSet line) {
        BitSet notOff = (BitSet) line.clone();
        notOff.or(leave);
        return days - notOff.cardinality();
    }

    private List<Violation> checkCount(int worker, Measure measure, Bound bound, int value, int spare) {
        return value < bound.range().min() || value - spare > bound.range().max()
                ? List.of(new Violation.OutOfBounds(worker, 0, days - 1, measure, value, bound.range(), bound.rule()))
                : List.of();
    }
}
