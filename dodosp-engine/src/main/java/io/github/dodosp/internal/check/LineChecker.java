package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds lines against the terms of one cohort. */
final class LineChecker {
    private final int days;
    private final Terms terms;
    private final @Nullable Fixed[] fixed;
    private final BitSet leave = new BitSet();
    private final BitSet excused = new BitSet();
    private final RunChecker runs;

    LineChecker(Roster roster, Terms terms) {
        this.days = roster.days();
        this.terms = terms;
        this.fixed = terms.fixedByDay(days);
        BitSet uncounted = new BitSet();
        for (int day = 0; day < days; day++) {
            Fixed line = fixed[day];
            if (line != null && (line.kind() == Fixed.Kind.LEAVE || line.kind() == Fixed.Kind.EXCUSED)) {
                (line.kind() == Fixed.Kind.LEAVE ? leave : excused).set(day);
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
            Runnable check = switch (measure) {
                case CONSECUTIVE_ON -> () -> runs.check(worker, line, true, from, to, found);
                case CONSECUTIVE_OFF -> () -> runs.check(worker, line, false, from, to, found);
                case TOTAL_ON -> () -> checkTotal(worker, measure, bound, line.cardinality(), 0, found);
                case TOTAL_OFF -> () -> checkTotal(worker, measure, bound, daysOff(line), excused.cardinality(), found);
            };
            check.run();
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

    private int daysOff(BitSet line) {
        BitSet notOff = (BitSet) line.clone();
        notOff.or(leave);
        return days - notOff.cardinality();
    }

    private void checkTotal(int worker, Measure measure, Bound bound, int value, int spare, List<Violation> found) {
        if (value < bound.range().min() || value - spare > bound.range().max()) {
            found.add(new Violation.OutOfBounds(worker, 0, days - 1, measure, value, bound.range(), bound.rule()));
        }
    }
}
