package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Schedule;

/** The answer for one roster. */
public sealed interface Verdict {
    /** The checker has passed the schedule. */
    record Feasible(Schedule schedule, Method method) implements Verdict {}

    /** The certificate has been rechecked. */
    record Infeasible(Certificate certificate, Method method) implements Verdict {}

    /** Time ran out, or the thread was interrupted. Nothing is claimed. */
    record Undecided() implements Verdict {}
}
