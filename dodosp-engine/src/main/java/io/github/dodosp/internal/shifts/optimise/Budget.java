package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.support.Deadline;

/** How much one stage of the optimiser may do: a number of steps, or else the time to a deadline. */
final class Budget {
    final Deadline deadline;

    /** Whether it goes by the clock, so that the result may differ from run to run. */
    final boolean timed;

    private final double size;
    private long steps;

    private Budget(Deadline deadline, boolean timed, double size) {
        this.deadline = deadline;
        this.timed = timed;
        this.size = size;
    }

    static Budget ofSteps(long steps, Deadline deadline) {
        return new Budget(deadline, false, (double) steps);
    }

    /** @param share of the time that is left */
    static Budget ofTime(double share, Deadline deadline) {
        Deadline sooner = deadline.sooner(share);
        return new Budget(sooner, true, (double) Math.max(1, sooner.left().toNanos()));
    }

    void spend(long more) {
        steps += more;
    }

    /** The steps so far. */
    long steps() {
        return steps;
    }

    /** From 0, and 1 or more once it is used up. */
    double spent() {
        return timed ? 1 - deadline.left().toNanos() / size : steps / size;
    }
}
