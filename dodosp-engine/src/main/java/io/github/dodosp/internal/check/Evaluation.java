package io.github.dodosp.internal.check;

import java.util.List;

/** What the checker finds in a schedule: the hard rules that it breaks, and what its broken preferred rules cost. */
public record Evaluation(List<Violation> broken, List<Cost> costs) {
    /** One place where a preferred rule is broken. */
    public record Cost(Violation violation, long amount) {}

    public Evaluation {
        broken = List.copyOf(broken);
        costs = List.copyOf(costs);
    }

    /** Costs have no say in this. */
    public boolean isValid() {
        return broken.isEmpty();
    }

    public long cost() {
        long sum = 0;
        for (Cost cost : costs) {
            sum += cost.amount();
        }
        return sum;
    }
}
