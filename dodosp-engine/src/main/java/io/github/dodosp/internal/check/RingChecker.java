package io.github.dodosp.internal.check;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.util.BitSet;
import java.util.List;

/** Holds the runs of a ring against their bounds: one worker's line that repeats, or all the lines of a rotation. */
final class RingChecker {
    private RingChecker() {}

    /**
     * A run is reported for the worker in whose line it begins. Its last day is the day on which it ends, in whichever
     * line that is.
     *
     * @param cells the lines one after another, from that of {@code firstWorker}
     * @param uncounted the cells that no maximum of days off counts
     */
    static void check(
            BitSet cells,
            int lines,
            int days,
            int firstWorker,
            BitSet uncounted,
            Measure measure,
            Bound bound,
            List<Violation> found) {
        boolean on = measure == Measure.CONSECUTIVE_ON;
        int length = lines * days;
        Range range = bound.range();
        if (cells.cardinality() == (on ? length : 0)) {
            if (range.hasMax() && (on || uncounted.cardinality() < length)) {
                found.add(new Violation.OutOfBounds(
                        firstWorker, 0, days - 1, measure, Violation.OutOfBounds.ENDLESS, range, bound.rule()));
            }
            return;
        }
        for (int first = 0; first < length; first++) {
            if (cells.get(first) != on || cells.get((first + length - 1) % length) == on) {
                continue;
            }
            int size = 0;
            int counted = 0;
            for (int cell = first; cells.get(cell) == on; cell = (cell + 1) % length) {
                size++;
                counted += on || !uncounted.get(cell) ? 1 : 0;
            }
            if (size < range.min() || counted > range.max()) {
                int value = size < range.min() ? size : counted;
                found.add(new Violation.OutOfBounds(
                        firstWorker + first / days,
                        first % days,
                        (first + size - 1) % days,
                        measure,
                        value,
                        range,
                        bound.rule()));
            }
        }
    }

    /** Holds all the lines of a rotating roster as one ring. */
    static void checkRotation(Roster roster, Schedule schedule, List<Violation> found) {
        int days = roster.days();
        if ((long) days * roster.workers() >= Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException("the rotation is too long to check");
        }
        BitSet cells = new BitSet();
        for (int worker = 0; worker < roster.workers(); worker++) {
            int offset = worker * days;
            schedule.line(worker).stream().forEach(day -> cells.set(offset + day));
        }
        for (Measure measure : List.of(Measure.CONSECUTIVE_ON, Measure.CONSECUTIVE_OFF)) {
            Bound bound = roster.staff().cohortOf(0).terms().bounds().get(measure);
            if (bound != null) {
                check(cells, roster.workers(), days, 0, new BitSet(), measure, bound, found);
            }
        }
    }
}
