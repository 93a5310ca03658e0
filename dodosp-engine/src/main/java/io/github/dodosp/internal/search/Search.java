package io.github.dodosp.internal.search;

import org.jspecify.annotations.Nullable;

/** An algorithm that may take long. It can stop and go on later, so that several can share the time. */
public interface Search {
    /**
     * Goes on for about this many steps, of roughly a nanosecond each. Returns null if that did not decide the roster.
     *
     * @throws io.github.dodosp.internal.support.OutOfBudget at the deadline, or if the roster is too large for it
     */
    @Nullable
    SolverClaim advance(long work);
}
