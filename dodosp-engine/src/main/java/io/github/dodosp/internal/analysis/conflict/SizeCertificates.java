package io.github.dodosp.internal.analysis.conflict;

import io.github.dodosp.internal.analysis.sizing.WorkerCountCut;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.shifts.explain.ShiftExplainer;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Size;
import org.jspecify.annotations.Nullable;

/** Shrinks the certificates of a sizing. */
public final class SizeCertificates {
    private SizeCertificates() {}

    /** The result rules out at least the numbers that the refusal did. */
    public static Size.@Nullable Refusal shrink(Size.@Nullable Refusal refusal, Decider decider, Deadline deadline) {
        if (refusal == null) {
            return null;
        }
        Roster roster = refusal.roster();
        try {
            if (!OnOffRules.fit(roster) && refusal.certificate() instanceof Certificate.Counting whole) {
                Certificate small = new ShiftExplainer(roster, deadline)
                        .shortest(whole, counting -> covers(roster, counting, refusal.covers(), deadline));
                return small == null ? refusal : new Size.Refusal(roster, small, refusal.covers());
            }
            Certificate small = CertificateShrinker.shrink(roster, refusal.certificate(), decider, deadline);
            if (refusal.certificate() instanceof Certificate.Counting whole
                    && !covers(roster, small, refusal.covers(), deadline)) {
                OnOffProblem problem = new OnOffProblem(roster, deadline);
                small = CertificateShrinker.cite(problem, Weights.of(problem, whole.weights()), false, deadline);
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
        if (!(certificate instanceof Certificate.Counting counting)) {
            return false;
        }
        Roster cited = roster.keeping(certificate.rules()::contains);
        Range allowed = WorkerCountCut.of(cited, cited.staff().cohortOf(0).rules(), counting.weights(), deadline)
                .allows();
        return allowed == null || allowed.min() > numbers.max() || allowed.max() < numbers.min();
    }
}
