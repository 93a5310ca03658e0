package io.github.dodosp.internal.exchange;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.problem.Crew;
import io.github.dodosp.internal.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The roster from whose schedule the exchange search starts. */
final class Loosening {
    private Loosening() {}

    /**
     * Drops the totals, but keeps what they imply for each day: if the requests' maximums together leave only so much
     * room above the guaranteed totals, no day can be further below its maximum than that, and likewise for minimums.
     * The roster must have passed the count of all its work against the totals.
     */
    static Roster withoutTotals(Problem problem) {
        Roster roster = problem.roster();
        long roomAbove = 0;
        long roomBelow = 0;
        for (Crew crew : problem.crews()) {
            roomAbove -= (long) crew.size() * crew.track().minTotal();
            roomBelow += (long) crew.size() * crew.track().maxTotal();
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
                    roster.staff().rule());
        }
        return roster.withRequests(new Requests(implied))
                .withStaff(roster.staff().mapTerms(cohort -> withoutTotals(cohort.terms())));
    }

    static Terms withoutTotals(Terms terms) {
        Map<Measure, Bound> bounds = new HashMap<>(terms.bounds());
        bounds.remove(Measure.TOTAL_ON);
        bounds.remove(Measure.TOTAL_OFF);
        return terms.withBounds(bounds);
    }
}
