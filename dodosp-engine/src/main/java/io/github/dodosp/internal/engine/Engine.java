package io.github.dodosp.internal.engine;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.explain.ConflictCore;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.paper.ComplexityTable;
import io.github.dodosp.internal.size.Sizing;
import io.github.dodosp.internal.solve.Solver;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Answers the questions that the goals and commands ask of a roster. */
public final class Engine {
    private Engine() {}

    /**
     * Decides a roster, finding its number of workers first if that is {@code minimal}.
     *
     * @param explain whether to go on from an infeasible verdict and shrink its proof
     * @throws IllegalStateException on a fault of the engine's
     */
    public static Outcome check(Roster roster, boolean explain, Deadline deadline) {
        if (roster.staff().minimal()) {
            return sized(roster, false, explain, deadline);
        }
        Verdict verdict = Solver.solve(roster, deadline);
        boolean cutShort = false;
        if (explain && verdict instanceof Verdict.Infeasible infeasible) {
            verdict = new Verdict.Infeasible(shrink(roster, infeasible.certificate(), deadline), infeasible.method());
            cutShort = deadline.hasPassed();
        }
        return new Outcome(roster, verdict, ComplexityTable.classify(roster), null, cutShort);
    }

    /** Finds the fewest and the most workers, who must be identical. The verdict is feasible if any number works. */
    public static Outcome size(Roster roster, boolean explain, Deadline deadline) {
        return sized(roster, true, explain, deadline);
    }

    private static Outcome sized(Roster roster, boolean bothEnds, boolean explain, Deadline deadline) {
        Sizing.Answer answer = Sizing.search(roster, bothEnds, deadline);
        Size size = answer.size();
        Verdict verdict = answer.verdict();
        if (explain) {
            size = size.withRefusals(shrink(size.below(), deadline), shrink(size.above(), deadline));
            Size.Refusal reason = size.below() == null ? size.above() : size.below();
            if (reason != null && verdict instanceof Verdict.Infeasible infeasible) {
                verdict = new Verdict.Infeasible(reason.certificate(), infeasible.method());
            }
        }
        Complexity complexity =
                ComplexityTable.classify(roster.withStaff(roster.staff().asMinimal()));
        boolean cutShort = deadline.hasPassed() && !(verdict instanceof Verdict.Undecided);
        return new Outcome(answer.roster(), verdict, complexity, size, cutShort);
    }

    private static Size.@Nullable Refusal shrink(Size.@Nullable Refusal refusal, Deadline deadline) {
        return refusal == null
                ? null
                : new Size.Refusal(
                        refusal.roster(), shrink(refusal.roster(), refusal.certificate(), deadline), refusal.covers());
    }

    private static Certificate shrink(Roster roster, Certificate certificate, Deadline deadline) {
        return certificate instanceof Certificate.Search search
                ? ConflictCore.shrink(roster, search, deadline)
                : certificate;
    }
}
