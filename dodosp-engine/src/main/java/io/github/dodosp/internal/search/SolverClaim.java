package io.github.dodosp.internal.search;

import io.github.dodosp.internal.model.Schedule;

/** What an algorithm claims. It becomes a verdict only after it has been checked against the roster. */
public sealed interface SolverClaim {
    /** This schedule keeps every rule. */
    record Solved(Schedule schedule) implements SolverClaim {}

    /** Under these weights on the slots, the requests need more than the workers can give. */
    final class Outweighed implements SolverClaim {
        private final int[] weights;

        public Outweighed(int[] weights) {
            this.weights = weights;
        }

        public int[] weights() {
            return weights;
        }
    }

    /** This worker has no valid line. */
    record NoLine(int worker) implements SolverClaim {}

    /** A complete search has found no schedule. */
    record Exhausted() implements SolverClaim {}
}
