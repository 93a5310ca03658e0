package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.support.Deadline;

/** Lowers the cost of a schedule. Repairs and the nearest schedule ask nothing else of an optimiser. */
public interface CostMinimiser {
    /** No valid schedule costs less than {@code lowerBound}. */
    record Cheapest(Schedule schedule, long lowerBound) {}

    /** A valid schedule that costs no more than {@code start}, found within about so many steps. */
    Cheapest minimise(Roster roster, Schedule start, long steps, Deadline deadline);
}
