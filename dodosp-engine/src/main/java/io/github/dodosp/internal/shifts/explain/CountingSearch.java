package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.support.Deadline;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Seeks only a counting certificate: first among the plain patterns of weights, and then by the mix of lines that comes
 * nearest to the requests. Where a roster misses by little, the price search can take far longer to grow its weights.
 */
public final class CountingSearch implements Search {
    /** A round costs about as much as the check of one pattern, and a nearer mix rules out most of them. */
    private static final int ROUNDS_BEFORE_PATTERNS = 16;

    private final ShiftProblem problem;
    private final Deadline deadline;
    private final WeightCheck check;
    private final AverageCover cover;
    private @Nullable Iterator<int[]> patterns;
    private int rounds;

    public CountingSearch(ShiftProblem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        check = new WeightCheck(problem, deadline);
        cover = new AverageCover(check);
    }

    @Override
    public @Nullable SolverClaim advance(long work) {
        long until = check.work() + work;
        if (rounds == 0) {
            for (int kind : cover.start()) {
                int worker = check.pool.example[kind];
                if (ShiftCertificates.hasNoLine(problem.roster, worker, rule -> true, deadline)) {
                    return new SolverClaim.NoLine(worker);
                }
            }
            rounds++;
            until = check.work() + work;
        }
        for (; rounds < ROUNDS_BEFORE_PATTERNS; rounds++) {
            if (check.work() >= until) {
                return null;
            }
            cover.round();
        }
        if (patterns == null) {
            patterns = WeightPatterns.likeliest(check, cover).iterator();
        }
        while (patterns.hasNext() && check.work() < until) {
            int[] weights = patterns.next();
            if (check.holds(weights) && certifies(weights)) {
                return new SolverClaim.Outweighed(weights);
            }
        }
        int[] weights = cover.refute(slot -> true, until);
        return weights != null && certifies(weights) ? new SolverClaim.Outweighed(weights) : null;
    }

    /** The check may have drawn on earlier weights, which a certificate cannot. */
    private boolean certifies(int[] weights) {
        return ShiftCertificates.counting(problem.roster, ShiftCertificates.weights(problem, weights), deadline)
                != null;
    }
}
