package io.github.dodosp.internal.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The least widening of one end of one bound. Only a bound that every conflict cites can be enough. */
final class BoundRepair {
    private static final int MOST_OFFERED = 3;
    private static final int MOST_SOLVES = 14;
    private static final int MOST_CANDIDATES = 12;

    /** One end of a bound. */
    record End(Measure measure, Bound bound, boolean upper) {
        /** Beyond this many steps the end binds nothing. */
        int room(Roster roster) {
            Range range = bound.range();
            if (!upper) {
                return range.min();
            }
            long longest = roster.days();
            for (Cohort cohort : roster.staff().cohorts()) {
                History before = cohort.terms().before();
                longest = Math.max(longest, before == null ? 0 : (long) roster.days() + before.counted());
            }
            return (int) Math.max(1, Math.min(longest, Staff.MOST_WORKERS) - range.max());
        }

        Change.WiderBound widened(int steps) {
            Range range = bound.range();
            return new Change.WiderBound(
                    measure,
                    bound,
                    upper ? new Range(range.min(), range.max() + steps) : new Range(range.min() - steps, range.max()));
        }
    }

    private BoundRepair() {}

    /** At most one repair per measure, the smallest first. */
    static List<Repair> find(Trials trials, List<Certificate> conflicts) {
        Map<Measure, Repair> found = new LinkedHashMap<>();
        int solvesBefore = trials.solves();
        int tried = 0;
        for (End end : candidates(trials.roster(), conflicts.get(0))) {
            if (found.size() == MOST_OFFERED
                    || tried == MOST_CANDIDATES
                    || trials.solves() - solvesBefore >= MOST_SOLVES) {
                break;
            }
            Repair known = found.get(end.measure());
            int room = Math.min(end.room(trials.roster()), known == null ? Integer.MAX_VALUE : steps(known) - 1);
            if (room > 0
                    && conflicts.stream()
                            .allMatch(conflict ->
                                    conflict.rules().contains(end.bound().rule()))) {
                tried++;
                Repair repair = trials.least(room, steps -> List.of(end.widened(steps)));
                if (repair != null) {
                    found.put(end.measure(), repair);
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(BoundRepair::steps))
                .toList();
    }

    private static int steps(Repair repair) {
        Change.WiderBound change = (Change.WiderBound) repair.changes().get(0);
        return change.from().range().min()
                - change.to().min()
                + (change.to().max() - change.from().range().max());
    }

    /** The ends that the conflict rests on, those that bind the most workers first. */
    static List<End> candidates(Roster roster, Certificate conflict) {
        Map<End, Long> workers = new LinkedHashMap<>();
        CitedLimits.of(roster, conflict).forEach((cohort, limits) -> {
            for (Limit limit : limits) {
                if (limit instanceof Limit.Least least) {
                    workers.merge(new End(least.measure(), least.bound(), false), (long) cohort.count(), Long::sum);
                } else if (limit instanceof Limit.Most most) {
                    workers.merge(new End(most.measure(), most.bound(), true), (long) cohort.count(), Long::sum);
                }
            }
        });
        List<End> ends = new ArrayList<>(workers.keySet());
        ends.sort(Comparator.comparingLong(end -> -workers.getOrDefault(end, 0L)));
        return ends;
    }
}
