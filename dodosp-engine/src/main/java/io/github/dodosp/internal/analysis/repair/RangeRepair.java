package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least widening of one bound of any measure. Each schedule that is found shows how far the range need go, which is
 * often less than was tried, so that a range of minutes takes few solves.
 */
final class RangeRepair {
    private static final int HOUR = 60;

    private final RepairTrials trials;
    private final BoundedMeasure rule;
    private final Range from;

    RangeRepair(RepairTrials trials, BoundedMeasure rule) {
        this.trials = trials;
        this.rule = rule;
        from = rule.bound().range();
    }

    /** One end moves if that is enough. Null if no range was found to give a schedule. */
    @Nullable
    Repair find() {
        Repair open = attempt(Range.ANY);
        if (open == null) {
            return null;
        }
        Range to = range(open);
        if (to.min() < from.min() && to.max() > from.max()) {
            Repair oneEnd = attempt(new Range(from.min(), Range.NO_MAX));
            oneEnd = oneEnd == null ? attempt(new Range(0, from.max())) : oneEnd;
            open = oneEnd == null ? open : oneEnd;
        }
        return narrowed(narrowed(open, true), false);
    }

    private Repair narrowed(Repair repair, boolean upper) {
        Repair best = repair;
        int tooFew = 0;
        for (int turn = 0;
                turn < StepBudgets.solvesToCutBack(trials.roster()) && steps(best, upper) - tooFew > 1;
                turn++) {
            int steps = next(tooFew, steps(best, upper), turn);
            Range now = range(best);
            Repair found = attempt(
                    upper ? new Range(now.min(), from.max() + steps) : new Range(from.min() - steps, now.max()));
            tooFew = found == null ? steps : tooFew;
            best = found == null ? best : found;
        }
        return best;
    }

    /** A small step is the likeliest to be enough. Later, every other try is the one that would prove the best to be least. */
    private int next(int tooFew, int enough, int turn) {
        int unit = rule.measure().form().value() == MeasureForm.Value.HOURS ? HOUR : 1;
        int doubled = Math.max(unit, 2 * tooFew);
        if (doubled < enough) {
            return doubled;
        }
        return turn % 2 == 0 ? enough - 1 : (tooFew + enough) / 2;
    }

    /** A maximum that has gone is tried again up to the length of all lines together. */
    private int steps(Repair repair, boolean upper) {
        Range to = range(repair);
        Roster roster = trials.roster();
        return !upper
                ? from.min() - to.min()
                : to.hasMax() || !from.hasMax()
                        ? to.max() - from.max()
                        : (int) Math.min(Staff.MOST_WORKERS, (long) roster.days() * roster.workers() + 1);
    }

    private static Range range(Repair repair) {
        return ((Change.WiderBound) repair.changes().get(0)).to();
    }

    private @Nullable Repair attempt(Range to) {
        Repair found = trials.attempt(List.of(new Change.WiderBound(rule.measure(), rule.bound(), to)));
        Repair fitted = found == null ? null : ScheduleFit.of(trials.roster(), found.schedule());
        return fitted != null
                        && fitted.changes().size() == 1
                        && fitted.changes().get(0) instanceof Change.WiderBound
                ? fitted
                : null;
    }
}
