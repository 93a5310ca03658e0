package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.BitSet;

/** Holds the runs in some cells against their range. */
final class RunChecker {
    private final Condition.RunLength runs;
    private final Range range;
    private final LineCells cells;
    private final BitSet member;
    private final BreachSink found;

    RunChecker(Condition.RunLength runs, LineCells cells, BreachSink found) {
        this.runs = runs;
        this.range = runs.range();
        this.cells = cells;
        this.member = cells.having(runs.values());
        this.found = found;
    }

    /** Reports on the runs that touch the days {@code from} to {@code to}, or on all if the cells wrap. */
    void check(int from, int to) {
        if (cells.wraps) {
            ring();
        } else {
            straight(from, to);
        }
    }

    private void straight(int from, int to) {
        Condition.RunLength.Start start = runs.start();
        if (from == 0 && runs.past() == 0 && !member.get(0) && start.length() > 0 && start.length() < range.min()) {
            found.accept(-1, 0, start.length(), range.min(), range.max(), range.min() - start.length(), 0);
        }
        int first = member.get(from) ? member.previousClearBit(from) + 1 : member.nextSetBit(from);
        while (first >= 0 && first <= to) {
            int end = member.nextClearBit(first);
            if (end > runs.past()) {
                boolean continues = first == 0 && start.length() > 0;
                long length = end - first + (continues ? (long) start.length() : 0);
                long earlier = continues ? start.counted() : 0;
                long counted = earlier + counted(first, end);
                boolean mayGoOn = (end == cells.length && runs.openEnd()) || (first == 0 && start.open());
                boolean grew = counted(Math.max(first, runs.past()), end) > 0;
                report(
                        continues ? -1 : first,
                        end - 1,
                        length,
                        counted,
                        mayGoOn ? 0 : range.min() - length,
                        grew && range.hasMax() ? counted - Math.max(range.max(), earlier) : 0);
            }
            first = member.nextSetBit(end);
        }
    }

    private int counted(int first, int end) {
        return end - first - (runs.uncounted().isEmpty() ? 0 : runs.uncounted().count(first, end));
    }

    private void ring() {
        int length = cells.length;
        if (member.cardinality() == length) {
            int counted = length - runs.uncounted().size();
            if (range.hasMax() && counted > 0) {
                found.accept(0, cells.days - 1, Breach.ENDLESS, range.min(), range.max(), 0, counted);
            }
            return;
        }
        for (int first = member.nextSetBit(0); first >= 0; first = member.nextSetBit(member.nextClearBit(first))) {
            if (first == 0 && member.get(length - 1)) {
                continue;
            }
            int size = 0;
            int counted = 0;
            for (int cell = first; member.get(cell); cell = (cell + 1) % length) {
                size++;
                counted += runs.uncounted().contains(cell) ? 0 : 1;
            }
            report(first, first + size - 1, size, counted, range.min() - size, (long) counted - range.max());
        }
    }

    private void report(int first, int last, long length, long counted, long under, long over) {
        if (under > 0 || over > 0) {
            found.accept(
                    first,
                    last,
                    over > 0 ? counted : length,
                    range.min(),
                    range.max(),
                    Math.max(0, under),
                    Math.max(0, over));
        }
    }
}
