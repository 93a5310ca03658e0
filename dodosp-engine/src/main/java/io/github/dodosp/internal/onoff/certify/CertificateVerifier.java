package io.github.dodosp.internal.onoff.certify;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verification;
import java.util.List;
import java.util.function.Predicate;

/**
 * Verifies a stored certificate against a roster. It needs no search, only each worker's cheapest line from {@code
 * LineProgramme}.
 */
public final class CertificateVerifier {
    private CertificateVerifier() {}

    /** {@code cited} picks the roster's rules that the certificate names. */
    public static Verification counting(
            Roster roster,
            List<Certificate.Weight> weights,
            long need,
            long capacity,
            Predicate<SourceRef> cited,
            Deadline deadline) {
        try {
            OnOffProblem problem = new OnOffProblem(roster, deadline);
            int[] slots = new int[problem.slots()];
            for (Certificate.Weight weight : weights) {
                int slot = problem.slotOf(weight.day(), weight.group());
                if (slot < 0 || weight.shift() != null || weight.weight() == 0 || slots[slot] != 0) {
                    return Verification.MALFORMED;
                }
                if (Math.abs((long) weight.weight()) > Weights.limit(problem)) {
                    return Verification.WEIGHTS_TOO_LARGE;
                }
                slots[slot] = weight.weight();
            }
            if (Weights.need(problem, slots) != need) {
                return Verification.NEED_DIFFERS;
            }
            long found = Certificates.capacity(problem, slots, cited, deadline);
            if (found >= need) {
                return Verification.PROVES_NOTHING;
            }
            if (found != capacity) {
                return Verification.CAPACITY_DIFFERS;
            }
            OnOffProblem loose = new OnOffProblem(roster.keeping(cited), deadline);
            return Certificates.capacity(loose, slots, rule -> true, deadline) < Weights.need(loose, slots)
                    ? Verification.HOLDS
                    : Verification.CITES_TOO_LITTLE;
        } catch (OutOfBudget e) {
            return Verification.UNFINISHED;
        }
    }

    public static Verification worker(Roster roster, int worker, Predicate<SourceRef> cited, Deadline deadline) {
        try {
            if (worker < 0 || worker >= roster.workers()) {
                return Verification.MALFORMED;
            }
            if (!Certificates.hasNoLine(roster, worker, rule -> true, deadline)) {
                return Verification.PROVES_NOTHING;
            }
            return Certificates.hasNoLine(roster, worker, cited, deadline)
                    ? Verification.HOLDS
                    : Verification.CITES_TOO_LITTLE;
        } catch (OutOfBudget e) {
            return Verification.UNFINISHED;
        }
    }
}
