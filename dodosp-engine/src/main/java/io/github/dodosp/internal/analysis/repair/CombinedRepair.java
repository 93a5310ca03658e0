package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.explain.WorkerConflict;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Bisection;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A repair for workers who have no line, where no single change is enough: bounds for each, then the requests. */
final class CombinedRepair {
    private static final int MOST_CHANGES = 400;

    private CombinedRepair() {}

    static @Nullable Repair find(RepairTrials trials) {
        Map<SourceRef, Change.WiderBound> widened = new TreeMap<>();
        Roster roster = trials.roster();
        int steps = 0;
        for (Cohort cohort : trials.roster().staff().cohorts()) {
            Certificate.Worker clash;
            while ((clash = Certificates.worker(roster, cohort.first(), trials.deadline())) != null) {
                Change.WiderBound change =
                        ease(roster, WorkerConflict.shrink(roster, clash, trials.deadline()), trials.deadline());
                if (change == null || ++steps > MOST_CHANGES) {
                    return null;
                }
                widened.merge(
                        change.from().source(),
                        change,
                        (first, next) -> new Change.WiderBound(first.measure(), first.from(), next.to()));
                roster = Changes.apply(roster, List.of(change));
            }
        }
        List<Change> changes = List.copyOf(widened.values());
        Repair repair = trials.attempt(changes);
        return cutBack(
                trials, repair != null ? repair : RequestRepair.find(trials, changes, List.of()), changes.size());
    }

    /** A later change can make part of an earlier one needless. The first {@code bounds} changes are to bounds. */
    private static Repair cutBack(RepairTrials trials, Repair repair, int bounds) {
        Repair best = repair;
        for (int index = bounds - 1; index >= 0; index--) {
            while (true) {
                List<Change> smaller = new ArrayList<>(best.changes());
                Change.WiderBound change = (Change.WiderBound) smaller.remove(index);
                if (change.to().hasMax() != change.from().range().hasMax()) {
                    break;
                }
                Range less = change.to().oneNearer(change.from().range());
                boolean gone = less.equals(change.from().range());
                if (!gone) {
                    smaller.add(index, new Change.WiderBound(change.measure(), change.from(), less));
                }
                Repair next = trials.attempt(smaller);
                best = next == null ? best : next;
                if (next == null || gone) {
                    break;
                }
            }
        }
        return best;
    }

    /** The smallest widening that ends this clash. Of equal ones it takes the worker's own. */
    private static Change.@Nullable WiderBound ease(Roster roster, Certificate.Worker clash, Deadline deadline) {
        Cohort cohort = roster.staff().cohortOf(clash.worker());
        int count = roster.edges() == Edges.ROTATING ? roster.workers() : 1;
        Roster alone = roster.withStaff(new Staff(
                List.of(),
                List.of(new Cohort(0, count, cohort.rules())),
                roster.staff().source()));
        Change.WiderBound best = null;
        long least = Long.MAX_VALUE;
        for (BoundRepair.End end : BoundRepair.candidates(roster, clash)) {
            int room = end.room();
            int steps = Bisection.first(
                    1,
                    room + 1,
                    step -> !Certificates.hasNoLine(
                            Changes.apply(alone, List.of(end.widened(step))), 0, clash.rules()::contains, deadline));
            long cost = 2L * steps + (end.bound().equals(roster.staff().common().bound(end.measure())) ? 1 : 0);
            // An end that is not enough alone is given up entirely, and only if no other will do.
            cost += steps > room ? Integer.MAX_VALUE : 0;
            if (cost < least) {
                least = cost;
                best = end.widened(Math.min(steps, room));
            }
        }
        return best;
    }
}
