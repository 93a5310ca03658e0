package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.support.Deadline;

/** Decides rosters with a given number of workers. Conflicts, repairs, replanning and sizing ask nothing else of a solver. */
public interface Decider {
    /**
     * Returns a checked schedule, a certificate that cites every rule that may matter, or undecided. Short of the deadline,
     * the same roster always gets the same answer.
     *
     * @param steps after about this many, of roughly a nanosecond each, the searches give up
     * @throws IllegalStateException if an algorithm claims something that fails its check
     */
    Verdict decide(Roster roster, long steps, Deadline deadline);

    /** The same, until the deadline. */
    default Verdict decide(Roster roster, Deadline deadline) {
        return decide(roster, Long.MAX_VALUE, deadline);
    }
}
