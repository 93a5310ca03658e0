package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Consecutive;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The least widening of one end of one bound. Only a bound that every conflict cites can be enough. */
final class BoundRepair {
    private static final int MOST_OFFERED = 3;
    private static final int MOST_SOLVES = 14;
    private static final int MOST_CANDIDATES = 12;

    /**
     * One end of a bound.
     *
     * @param room the steps after which it binds nothing
     * @param vanishes whether the last step takes the maximum away, since a run that wraps can be endless
     */
    record End(Measure measure, Bound bound, boolean upper, int room, boolean vanishes) {
        static End lower(Measure measure, Bound bound) {
            return new End(measure, bound, false, bound.range().min(), false);
        }

        static End upper(Measure measure, Bound bound, long longestRun, Edges edges) {
            boolean vanishes = edges.wraps() && measure instanceof Consecutive;
            long room = Math.min(longestRun, Staff.MOST_WORKERS) - bound.range().max();
            return new End(measure, bound, true, (int) Math.max(1, room + (vanishes ? 1 : 0)), vanishes);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof End end
                    && measure.equals(end.measure)
                    && bound.equals(end.bound)
                    && upper == end.upper
                    && room == end.room
                    && vanishes == end.vanishes;
        }

        @Override
        public int hashCode() {
            return bound.hashCode();
        }

        Change.WiderBound widened(int steps) {
            Range range = bound.range();
            int max = vanishes && steps == room ? Range.NO_MAX : range.max() + steps;
            return new Change.WiderBound(
                    measure, bound, upper ? new Range(range.min(), max) : new Range(range.min() - steps, range.max()));
        }
    }

    private BoundRepair() {}

    /** At most one repair per measure, the smallest first. */
    static List<Repair> find(RepairTrials trials, List<Certificate> conflicts) {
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
            int room = Math.min(end.room(), known == null ? Integer.MAX_VALUE : steps(known) - 1);
            if (room > 0
                    && conflicts.stream()
                            .allMatch(conflict ->
                                    conflict.rules().contains(end.bound().source()))) {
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
        int history = roster.staff().cohorts().stream()
                .map(cohort -> cohort.rules().before())
                .mapToInt(before -> before == null ? 0 : before.counted())
                .max()
                .orElse(0);
        long longestRun = history + (long) roster.days() * (roster.edges() == Edges.ROTATING ? roster.workers() : 1);
        CitedLimits.of(roster, conflict).forEach((cohort, limits) -> {
            for (Limit limit : limits) {
                if (limit instanceof Limit.Least least) {
                    workers.merge(End.lower(least.measure(), least.bound()), (long) cohort.count(), Long::sum);
                } else if (limit instanceof Limit.Most most) {
                    workers.merge(
                            End.upper(most.measure(), most.bound(), longestRun, roster.edges()),
                            (long) cohort.count(),
                            Long::sum);
                }
            }
        });
        List<End> ends = new ArrayList<>(workers.keySet());
        ends.sort(Comparator.comparingLong(end -> -workers.getOrDefault(end, 0L)));
        return ends;
    }
}
