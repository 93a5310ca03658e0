package io.github.dodosp.internal.onoff.compile;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.line.ByteLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns the lines of a search into a schedule. */
public final class ScheduleAssembler {
    private ScheduleAssembler() {}

    /**
     * Gives each class's lines to its workers in the order of the spec. A rotation's ring is cut into one line for each
     * worker.
     */
    public static Schedule.Lines schedule(OnOffProblem problem, List<SharedLine> sharedLines) {
        if (problem.roster().edges() == Edges.ROTATING) {
            return cut(sharedLines.get(0).line(), problem.days());
        }
        List<WorkerClass> classes = problem.classes();
        List<List<SharedLine>> byClass = new ArrayList<>();
        for (int workerClass = 0; workerClass < classes.size(); workerClass++) {
            byClass.add(new ArrayList<>());
        }
        for (SharedLine shared : sharedLines) {
            byClass.get(shared.workerClass()).add(shared);
        }
        Map<Integer, Schedule.Block> blocks = new TreeMap<>();
        for (int workerClass = 0; workerClass < classes.size(); workerClass++) {
            Iterator<SharedLine> next = byClass.get(workerClass).iterator();
            DaySet line = DaySet.EMPTY;
            int left = 0;
            for (Cohort cohort : classes.get(workerClass).cohorts()) {
                int end = cohort.first() + cohort.count();
                for (int worker = cohort.first(); worker < end; ) {
                    if (left == 0) {
                        SharedLine shared = next.next();
                        line = ByteLines.toDays(shared.line());
                        left = shared.size();
                    }
                    int count = Math.min(left, end - worker);
                    blocks.put(worker, new Schedule.Block(worker, count, line));
                    worker += count;
                    left -= count;
                }
            }
        }
        return new Schedule.Lines(new ArrayList<>(blocks.values()));
    }

    private static Schedule.Lines cut(byte[] ring, int days) {
        List<DaySet> lines = new ArrayList<>();
        for (int first = 0; first < ring.length; first += days) {
            lines.add(ByteLines.toDays(Arrays.copyOfRange(ring, first, first + days)));
        }
        return Schedule.Lines.of(lines);
    }
}
