package io.github.dodosp.internal.onoff.sat;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.sat.Formula;
import io.github.dodosp.internal.sat.SatSolver;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import org.jspecify.annotations.Nullable;

/**
 * Solves a roster with a SAT solver. Given time and memory it decides any, and it is the only method that can refute
 * one which has no counting certificate.
 */
public final class ExactSearch implements Search {
    private static final long BYTES_PER_CELL = 3_000;

    private final RosterEncoder encoder;
    private final Formula formula;
    private final Deadline deadline;

    public ExactSearch(OnOffProblem problem, Deadline deadline) {
        HeapGuard.require(BYTES_PER_CELL * problem.days() * problem.roster().workers());
        this.deadline = deadline;
        formula = new Formula(deadline);
        encoder = new RosterEncoder(problem, formula);
    }

    @Override
    public @Nullable SolverClaim advance(long work) {
        SatSolver attempt = new SatSolver(formula, deadline);
        return attempt.solve(work)
                .<SolverClaim>map(satisfied -> satisfied
                        ? new SolverClaim.Solved(encoder.decode(attempt::isTrue))
                        : new SolverClaim.Exhausted())
                .orElse(null);
    }
}
