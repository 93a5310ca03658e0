package io.github.dodosp.internal.exact;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Search;
import org.jspecify.annotations.Nullable;

/** Any roster, given time and memory: the only rung that can refute one for which no weights exist. */
public final class ExactSearch implements Search {
    private static final long BYTES_PER_CELL = 3_000;

    private final RosterEncoder encoder;
    private final Formula formula;
    private final Deadline deadline;

    public ExactSearch(Problem problem, Deadline deadline) {
        Memory.require(BYTES_PER_CELL * problem.days() * problem.roster().workers());
        this.deadline = deadline;
        formula = new Formula(deadline);
        encoder = new RosterEncoder(problem, formula);
    }

    @Override
    public @Nullable Finding advance(long work) {
        Attempt attempt = new Attempt(formula, deadline);
        return attempt.solve(work)
                .<Finding>map(satisfied ->
                        satisfied ? new Finding.Solved(encoder.decode(attempt::isTrue)) : new Finding.Exhausted())
                .orElse(null);
    }
}
