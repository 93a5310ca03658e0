package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.BitSet;
import java.util.List;

/** Holds the runs of one line that does not wrap against their bounds. */
final class RunChecker {
    private final int days;
    private final int past;
    private final Edges edges;
    private final Terms terms;
    private final BitSet uncounted;

    /** {@code uncounted} holds the days that no maximum of days off counts. */
    RunChecker(Roster roster, Terms terms, BitSet uncounted) {
        this.days = roster.days();
        this.past = roster.horizon().past();
        this.edges = roster.edges();
        this.terms = terms;
        this.uncounted = uncounted;
    }

    /** Reports on the runs of one kind that touch the days {@code from} to {@code to}. */
    void check(int worker, BitSet line, Measure measure, Bound bound, int from, int to, List<Violation> found) {
        boolean on = measure == Measure.CONSECUTIVE_ON;
        Range range = bound.range();
        History before = terms.before();
        if (from == 0
                && past == 0
                && before != null
                && before.on() == on
                && line.get(0) != on
                && before.length() < range.min()) {
            found.add(new Violation.OutOfBounds(worker, 0, 0, measure, before.length(), range, bound.rule()));
        }
        int first = (line.get(from) ? line.previousClearBit(from) : line.previousSetBit(from)) + 1;
        while (first <= to) {
            int last = endOfRun(line, first);
            if (line.get(first) == on && last >= past) {
                long length = last - first + 1L;
                long counted =
                        on ? length : length - uncounted.get(first, last + 1).cardinality();
                if (first == 0 && before != null && before.on() == on) {
                    length += before.length();
                    counted += counted > 0 ? before.counted() : 0;
                }
                boolean grew = on || uncounted.nextClearBit(Math.max(first, past)) <= last;
                boolean tooLong = range.hasMax() && counted > range.max() && grew;
                if (tooLong || (length < range.min() && !mayGoOn(first, last))) {
                    long value = tooLong ? counted : length;
                    found.add(new Violation.OutOfBounds(worker, first, last, measure, value, range, bound.rule()));
                }
            }
            first = last + 1;
        }
    }

    private int endOfRun(BitSet line, int first) {
        int next = line.get(first) ? line.nextClearBit(first) : line.nextSetBit(first);
        return (next < 0 ? days : Math.min(next, days)) - 1;
    }

    /** Whether the run may have more days outside the horizon, of which nothing is known. */
    private boolean mayGoOn(int first, int last) {
        boolean open = edges == Edges.OPEN;
        return (last == days - 1 && open) || (first == 0 && terms.before() == null && (open || terms.openStart()));
    }
}
