package io.github.dodosp.internal.onoff.exchange;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import org.jspecify.annotations.Nullable;

/** Makes the relaxation without totals, whose schedule is where the exchange search starts. */
final class RelaxedTotals {
    private RelaxedTotals() {}

    /**
     * Drops the totals, but keeps what they imply for each day. If the requests' maximums add up to only k more than
     * the workers' least totals, no day can be more than k below its maximum; likewise for minimums. {@code Presolve}
     * must have found that the sums of requests and totals agree.
     */
    static Roster withoutTotals(OnOffProblem problem) {
        Roster roster = problem.roster();
        long roomAbove = 0;
        long roomBelow = 0;
        for (WorkerClass workerClass : problem.classes()) {
            roomAbove -= (long) workerClass.size() * workerClass.constraints().minTotal();
            roomBelow += (long) workerClass.size() * workerClass.constraints().maxTotal();
        }
        for (int day = 0; day < roster.days(); day++) {
            roomAbove += problem.max(day);
            roomBelow -= problem.min(day);
        }
        @Nullable Bound[] implied = new Bound[roster.days()];
        for (int day = 0; day < implied.length; day++) {
            long min = Math.max(problem.min(day), problem.max(day) - Math.max(0, roomAbove));
            long max = Math.min(problem.max(day), problem.min(day) + Math.max(0, roomBelow));
            implied[day] = new Bound(
                    new Range((int) min, (int) Math.max(min, max)),
                    roster.staff().source());
        }
        return roster.withRequests(new Requests(implied))
                .withStaff(roster.staff().mapRules(cohort -> withoutTotals(cohort.rules())));
    }

    static WorkerRules withoutTotals(WorkerRules rules) {
        return rules.withBounds(rules.bounds().stream()
                .filter(each -> !OnOffMeasure.TOTAL_ON.is(each.measure()) && !OnOffMeasure.TOTAL_OFF.is(each.measure()))
                .toList());
    }
}
