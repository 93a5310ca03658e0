package io.github.dodosp;

import java.util.List;
import java.util.OptionalLong;

/** What is known of a spec, as values: one record for each {@link RosterResult.Status}. All are immutable. */
public sealed interface RosterVerdict {
    /**
     * There is a schedule, and it has been checked against every hard rule.
     *
     * @param schedule the committed one if there is one, and else the best that was found
     * @param costs each place where it breaks a preferred rule or denies a wish
     * @param lowerBound no schedule costs less. It is empty for a committed schedule, and for a spec that prefers nothing.
     * @param cutShort whether the time limit or a cancellation ended the search for a better one
     */
    record Feasible(RosterSchedule schedule, List<RosterViolation> costs, OptionalLong lowerBound, boolean cutShort)
            implements RosterVerdict {
        /**
         * Copies the list.
         *
         * @param schedule the schedule
         * @param costs the costs
         * @param lowerBound the lower bound
         * @param cutShort whether the search was ended
         */
        public Feasible {
            costs = List.copyOf(costs);
        }

        /** {@return the sum of the costs} */
        public long cost() {
            return costs.stream().mapToLong(RosterViolation::cost).sum();
        }

        /** {@return whether the cost is proved least, which a cost of 0 always is} */
        public boolean optimal() {
            return cost() == lowerBound.orElse(0);
        }
    }

    /**
     * There is no schedule.
     *
     * @param certificates at least one proof. Further ones are about other conflicts, or under {@code workers minimal} about
     *     another number of workers.
     * @param repairs changes to the spec, any one of which gives a schedule
     * @param cutShort whether the time limit or a cancellation ended the search for shorter proofs and for repairs
     */
    record Infeasible(List<RosterCertificate> certificates, List<RosterRepair> repairs, boolean cutShort)
            implements RosterVerdict {
        /**
         * Copies the lists.
         *
         * @param certificates the proofs
         * @param repairs the repairs
         * @param cutShort whether the search was ended
         */
        public Infeasible {
            certificates = List.copyOf(certificates);
            repairs = List.copyOf(repairs);
        }
    }

    /**
     * The schedule that is committed beside the spec breaks hard rules.
     *
     * @param violations each place where it does
     */
    record Violated(List<RosterViolation> violations) implements RosterVerdict {
        /**
         * Copies the list.
         *
         * @param violations the violations
         */
        public Violated {
            violations = List.copyOf(violations);
        }
    }

    /** The time limit or a cancellation came first, and nothing is claimed. */
    record Undecided() implements RosterVerdict {}

    /** The input is bad, and {@link RosterResult#diagnostics()} says why. */
    record Invalid() implements RosterVerdict {}
}
