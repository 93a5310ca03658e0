package io.github.dodosp.internal.size;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.problem.Bisection;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a counting certificate, read for every number N of workers. Each worker who joins or leaves gives the
 * same amount, and the need is a constant less the requests' maximums, each cut to N. So the shortfall is convex in N,
 * and the numbers that it does not rule out are one interval. For a negative cycle this is the paper's a·N + b.
 */
public final class Cut {
    private final Roster roster;
    private final List<Certificate.Weight> weights;
    private final long best;
    private final long base;

    /** N workers can give {@code base + N * best}. */
    Cut(Roster roster, List<Certificate.Weight> weights, long best, long base) {
        this.roster = roster;
        this.weights = weights;
        this.best = best;
        this.base = base;
    }

    /** The cut that the cited rules make for identical workers. */
    public static Cut ofIdentical(Roster roster, Certificate.Counting counting) {
        return new Cut(roster, counting.weights(), counting.shares().get(0).best(), 0);
    }

    /** The cut for adding or removing workers who have the common bounds, and who must have a line under them. */
    public static Cut around(Roster roster, Certificate.Counting counting, Deadline deadline) {
        long best = best(roster, roster.staff().common(), counting.weights(), deadline);
        return new Cut(roster, counting.weights(), best, counting.capacity() - roster.workers() * best);
    }

    /** The most that one worker with these terms can give. */
    static long best(Roster roster, Terms terms, List<Certificate.Weight> weights, Deadline deadline) {
        int[] prices = new int[roster.days()];
        weights.forEach(weight -> prices[weight.day()] = -weight.weight());
        return -new LineProgramme(deadline).least(new Track(roster, terms), prices);
    }

    List<Certificate.Weight> weights() {
        return weights;
    }

    /** The numbers of workers that have no shortfall, or null if there is none. */
    public @Nullable Range allows() {
        int limit = Staff.MOST_WORKERS;
        int lowest = Bisection.first(1, limit, workers -> shortfall(workers + 1) >= shortfall(workers));
        if (shortfall(lowest) > 0) {
            return null;
        }
        return new Range(
                Bisection.first(1, lowest, workers -> shortfall(workers) <= 0),
                Bisection.first(lowest, limit, workers -> shortfall(workers + 1) > 0));
    }

    private long shortfall(long workers) {
        long need = 0;
        for (Certificate.Weight weight : weights) {
            Range request = roster.requests().range(weight.day());
            need += weight.weight() * (weight.weight() > 0 ? request.min() : Math.min(request.max(), workers));
        }
        return need - base - workers * best;
    }
}
