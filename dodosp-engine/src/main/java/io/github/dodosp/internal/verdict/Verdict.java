package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Schedule;
import java.util.List;
import java.util.OptionalLong;

/** The answer for one roster. */
public sealed interface Verdict {
    /** The checker has passed the schedule. */
    record Feasible(Schedule schedule, Method method) implements Verdict {}

    /** A counting or worker certificate has been rechecked. */
    record Infeasible(Certificate certificate, Method method) implements Verdict {}

    /**
     * Time ran out, or the thread was interrupted. Nothing is claimed.
     *
     * @param tried the algorithms that had a turn, in order
     * @param tooLarge those that had to give up for want of memory
     * @param closest the fewest worker-days by which valid lines missed the requests, if it got that far
     */
    record Undecided(List<Method> tried, List<Method> tooLarge, OptionalLong closest) implements Verdict {
        public Undecided {
            tried = List.copyOf(tried);
            tooLarge = List.copyOf(tooLarge);
        }

        public Undecided() {
            this(List.of(), List.of(), OptionalLong.empty());
        }
    }
}
