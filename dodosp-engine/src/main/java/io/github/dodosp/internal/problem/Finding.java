package io.github.dodosp.internal.problem;

import io.github.dodosp.internal.model.Schedule;

/** What an algorithm claims. It becomes a verdict only after it has been checked against the roster. */
public sealed interface Finding {
    /** This schedule keeps every rule. */
    record Solved(Schedule schedule) implements Finding {}

    /** Under these weights on the slots, the requests need more than the workers can give. */
    final class Outweighed implements Finding {
        private final int[] weights;

        public Outweighed(int[] weights) {
            this.weights = weights;
        }

        public int[] weights() {
            return weights;
        }
    }

    /** This worker has no valid line. */
    record NoLine(int worker) implements Finding {}

    /** A complete search has found no schedule. */
    record Exhausted() implements Finding {}
}
