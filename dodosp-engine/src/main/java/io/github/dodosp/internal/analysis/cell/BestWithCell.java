package io.github.dodosp.internal.analysis.cell;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the best valid schedule that has a forced cell: the cheapest, and then the one that changes the fewest cells. */
final class BestWithCell {
    private final Roster roster;
    private final Schedule current;
    private final ForcedCell cell;
    private @Nullable Schedule best;
    private long cost = Long.MAX_VALUE;
    private long changes;

    BestWithCell(Roster roster, Schedule current, ForcedCell cell) {
        this.roster = roster;
        this.current = current;
        this.cell = cell;
    }

    @Nullable
    Schedule schedule() {
        return best;
    }

    long cost() {
        return cost;
    }

    long changes() {
        return changes;
    }

    /** Takes any schedule. A rotation is also tried from each other line that has the value. */
    void offerFromAnyLine(Schedule schedule) {
        int workers = roster.workers();
        for (int step = 0; step < (roster.edges() == Edges.ROTATING ? workers : 1); step++) {
            int turn = step;
            if (schedule.line((cell.worker() + turn) % workers).value(cell.day()) == cell.value()) {
                offer(Schedule.Lines.ofLines(IntStream.range(0, workers)
                        .mapToObj(worker -> schedule.line((worker + turn) % workers))
                        .toList()));
            }
        }
    }

    /** Takes any schedule. */
    void offer(Schedule schedule) {
        Evaluation evaluation = ScheduleChecker.evaluate(roster, schedule);
        if (!cell.holdsIn(schedule) || !evaluation.isValid() || evaluation.cost() > cost) {
            return;
        }
        long changed = 0;
        for (int worker = 0; worker < roster.workers(); worker++) {
            Line before = current.line(worker);
            Line after = schedule.line(worker);
            for (int day = 0; day < roster.days(); day++) {
                changed += before.value(day) == after.value(day) ? 0 : 1;
            }
        }
        if (evaluation.cost() < cost || changed < changes) {
            best = schedule;
            cost = evaluation.cost();
            changes = changed;
        }
    }
}
