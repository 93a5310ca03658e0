package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.size.Cut;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Size;
import org.jspecify.annotations.Nullable;

/** Shrinks the certificates of a sizing. */
public final class Refusals {
    private Refusals() {}

    /** The result rules out at least the numbers that the refusal did. */
    public static Size.@Nullable Refusal shrink(Size.@Nullable Refusal refusal, Deadline deadline) {
        if (refusal == null) {
            return null;
        }
        Roster roster = refusal.roster();
        try {
            Certificate small = Shrinker.shrink(roster, refusal.certificate(), deadline);
            if (refusal.certificate() instanceof Certificate.Counting whole
                    && !covers(roster, small, refusal.covers(), deadline)) {
                Problem problem = new Problem(roster, deadline);
                small = Shrinker.cite(problem, Weights.of(problem, whole.weights()), false, deadline);
                small = covers(roster, small, refusal.covers(), deadline) ? small : whole;
            }
            return new Size.Refusal(roster, small, refusal.covers());
        } catch (OutOfBudget e) {
            return refusal;
        }
    }

    private static boolean covers(Roster roster, Certificate certificate, Range numbers, Deadline deadline) {
        if (numbers.min() == numbers.max()) {
            return true;
        }
        Roster cited = roster.keeping(certificate.rules()::contains);
        Range allowed = Cut.of(
                        cited,
                        cited.staff().cohortOf(0).terms(),
                        ((Certificate.Counting) certificate).weights(),
                        deadline)
                .allows();
        return allowed == null || allowed.min() > numbers.max() || allowed.max() < numbers.min();
    }
}
