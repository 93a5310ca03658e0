package io.github.dodosp.internal.analysis.sizing;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import io.github.dodosp.internal.shifts.certify.LineScores;
import io.github.dodosp.internal.shifts.certify.WeightedCount;
import io.github.dodosp.internal.shifts.certify.WeightedRequests;
import io.github.dodosp.internal.support.Bisection;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a counting certificate, read for every number N of workers. Each worker who joins or leaves gives the
 * same amount, and the need is a constant less the requests' maximums, each cut to N. So the shortfall is convex in N,
 * and the numbers that it does not rule out are one interval. For a negative cycle this is the paper's a·N + b.
 */
public final class WorkerCountCut {
    /** Rotations with more states between two lines than this are bounded as if their edges were open. */
    private static final int MOST_STATES = 40;

    private final Roster roster;
    private final List<Certificate.Weight> weights;
    private final long best;
    private final long lines;
    private final long base;

    /** N workers can give at most {@code base + N * best / lines}. */
    private WorkerCountCut(Roster roster, List<Certificate.Weight> weights, long best, long lines, long base) {
        this.roster = roster;
        this.weights = weights;
        this.best = best;
        this.lines = lines;
        this.base = base;
    }

    /** The cut for adding or removing workers who have the common bounds and belong to no group. */
    public static WorkerCountCut around(Roster roster, Certificate.Counting counting, Deadline deadline) {
        WorkerCountCut one = of(roster, roster.staff().common(), counting.weights(), deadline);
        long base = roster.edges() == Edges.ROTATING ? 0 : counting.capacity() - roster.workers() * one.best;
        return new WorkerCountCut(roster, counting.weights(), one.best, one.lines, base);
    }

    /**
     * The cut for identical workers with these rules. A ring falls apart into short rings, none longer than there are
     * states between two lines, so it gives no more per line than the best of those.
     */
    public static WorkerCountCut of(
            Roster roster, WorkerRules rules, List<Certificate.Weight> weights, Deadline deadline) {
        if (!OnOffRules.fit(roster)) {
            return new WorkerCountCut(roster, weights, bestWithShifts(roster, rules, weights, deadline), 1, 0);
        }
        if (roster.edges() != Edges.ROTATING || states(rules) > MOST_STATES) {
            Roster frame = roster.edges() == Edges.ROTATING ? roster.withEdges(Edges.OPEN) : roster;
            return new WorkerCountCut(roster, weights, best(frame, rules, weights, deadline), 1, 0);
        }
        WorkerCountCut most = new WorkerCountCut(roster, weights, -LineProgramme.NONE, 1, 0);
        for (int lines = 1; lines <= states(rules); lines++) {
            long best = best(roster.withWorkers(lines), rules, weights, deadline);
            if (best != -LineProgramme.NONE && best * most.lines > most.best * lines) {
                most = new WorkerCountCut(roster, weights, best, lines, 0);
            }
        }
        return most;
    }

    /** The kinds and lengths of run that matter where one line meets the next. */
    private static long states(WorkerRules rules) {
        long states = 0;
        for (OnOffMeasure measure : List.of(OnOffMeasure.CONSECUTIVE_ON, OnOffMeasure.CONSECUTIVE_OFF)) {
            Range range = rules.range(measure);
            states += Math.max(1, range.hasMax() ? range.max() : range.min());
        }
        return states;
    }

    private static long best(Roster roster, WorkerRules rules, List<Certificate.Weight> weights, Deadline deadline) {
        LineConstraints constraints = new LineConstraints(roster, rules);
        int[] prices = new int[constraints.days()];
        for (Certificate.Weight weight : weights) {
            for (int cell = weight.day(); cell < prices.length && weight.group() == null; cell += roster.days()) {
                prices[cell] = -weight.weight();
            }
        }
        return -new LineProgramme(deadline).least(constraints, prices);
    }

    /** A line of a rotation is bounded as if its edges were open, and without the minimums of windows that cross them. */
    private static long bestWithShifts(
            Roster roster, WorkerRules rules, List<Certificate.Weight> weights, Deadline deadline) {
        Roster one = roster.withWorkers(1);
        one = one.withStaff(one.staff().mapRules(cohort -> rules));
        if (roster.edges() == Edges.ROTATING) {
            WorkerRules own = one.staff().cohortOf(0).rules();
            LineFrame frame = one.frame(own);
            List<BoundedMeasure> bounds = own.bounds().stream()
                    .map(each -> each.rule(frame).condition() instanceof Condition.Count count
                                    && count.windows().stream().anyMatch(window -> window.end() > roster.days())
                            ? each.withRange(new Range(0, each.bound().range().max()))
                            : each)
                    .toList();
            one = one.withEdges(Edges.OPEN).withStaff(one.staff().mapRules(cohort -> own.withBounds(bounds)));
        }
        WeightedRequests requests = WeightedRequests.of(
                one, weights.stream().filter(weight -> weight.group() == null).toList());
        long best = new LineScores(one, deadline)
                .best(one.edges(), one.staff().cohortOf(0).rules(), requests == null ? List.of() : requests.points(0))
                .score();
        return best == WeightedCount.NO_LINE ? -LineProgramme.NONE : best;
    }

    List<Certificate.Weight> weights() {
        return weights;
    }

    /** Whether no number of workers has lines at all. */
    boolean findsNoLine() {
        return best == -LineProgramme.NONE;
    }

    /** Whether the most that a worker gives is nothing. */
    boolean isIdle() {
        return best == 0;
    }

    /** The numbers of workers that have no shortfall, or null if there is none. */
    public @Nullable Range allows() {
        int limit = Staff.MOST_WORKERS;
        int lowest = Bisection.first(1, limit, workers -> shortfall(workers + 1) >= shortfall(workers));
        if (findsNoLine() || shortfall(lowest) > 0) {
            return null;
        }
        return new Range(
                Bisection.first(1, lowest, workers -> shortfall(workers) <= 0),
                Bisection.first(lowest, limit, workers -> shortfall(workers + 1) > 0));
    }

    private long shortfall(long workers) {
        long need = 0;
        for (Certificate.Weight weight : weights) {
            Requests row = weight.row(roster).orElseThrow();
            Range request = row.range(weight.day());
            long covered = weight.group() == null ? workers : roster.workers(row);
            need += weight.weight() * (weight.weight() > 0 ? request.min() : Math.min(request.max(), covered));
        }
        return (need - base) * lines - workers * best;
    }
}
