package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.function.Supplier;

/** The best schedule and the best lower bound so far. It belongs to the thread that started the optimiser. */
final class Incumbent {
    private final CostListener listener;
    private Plan plan;
    private long bound;
    private Supplier<LowerBound> proof = () -> LowerBound.ZERO;

    Incumbent(Plan plan, CostListener listener) {
        this.plan = plan;
        this.listener = listener;
    }

    /** Nobody may change it. */
    Plan plan() {
        return plan;
    }

    LowerBound lowerBound() {
        return proof.get();
    }

    boolean isProved() {
        return bound >= plan.score(Aim.COST);
    }

    /** Keeps a schedule that is better in any aim, and tells whether it is so in those up to {@code last}. */
    boolean offer(Plan other, Aim last) {
        boolean better = other.compare(plan, last) < 0;
        plan = other.compare(plan, Aim.SURPLUS) < 0 ? new Plan(other) : plan;
        report();
        return better;
    }

    /** @param newProof gives a proof of this bound or a better one, whenever it is asked */
    void offer(long newBound, Supplier<LowerBound> newProof) {
        if (newBound > bound) {
            bound = newBound;
            proof = newProof;
            report();
        }
    }

    void report() {
        listener.update(plan.score(Aim.COST), bound);
    }

    /** Takes a schedule that is no worse in any aim. */
    void replace(Plan other) {
        plan = other;
        report();
    }

    Roster roster() {
        return plan.ranking.problem.roster;
    }
}
