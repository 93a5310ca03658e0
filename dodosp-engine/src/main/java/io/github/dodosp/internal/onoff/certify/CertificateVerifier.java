package io.github.dodosp.internal.onoff.certify;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import java.util.function.Predicate;

/**
 * Verifies a stored certificate against a roster. It needs no search, only each worker's cheapest line from {@code
 * LineProgramme}.
 */
public final class CertificateVerifier {
    /** What a recheck finds. */
    public enum Result {
        HOLDS,
        /** A weight is 0, repeated or outside the horizon, or the worker is not in the roster. */
        MALFORMED,
        /** The weights are larger than the engine ever writes. */
        WEIGHTS_TOO_LARGE,
        NEED_DIFFERS,
        CAPACITY_DIFFERS,
        /** The workers can give what is needed, or the worker has a line. */
        PROVES_NOTHING,
        /** It holds against the whole roster, but not against the rules that it cites. */
        CITES_TOO_LITTLE,
        /** Time or memory ran out. */
        UNFINISHED
    }

    private CertificateVerifier() {}

    /** {@code cited} picks the roster's rules that the certificate names. */
    public static Result counting(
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
                    return Result.MALFORMED;
                }
                if (Math.abs((long) weight.weight()) > Weights.limit(problem)) {
                    return Result.WEIGHTS_TOO_LARGE;
                }
                slots[slot] = weight.weight();
            }
            if (Weights.need(problem, slots) != need) {
                return Result.NEED_DIFFERS;
            }
            long found = Certificates.capacity(problem, slots, cited, deadline);
            if (found >= need) {
                return Result.PROVES_NOTHING;
            }
            if (found != capacity) {
                return Result.CAPACITY_DIFFERS;
            }
            OnOffProblem loose = new OnOffProblem(roster.keeping(cited), deadline);
            return Certificates.capacity(loose, slots, rule -> true, deadline) < Weights.need(loose, slots)
                    ? Result.HOLDS
                    : Result.CITES_TOO_LITTLE;
        } catch (OutOfBudget e) {
            return Result.UNFINISHED;
        }
    }

    public static Result worker(Roster roster, int worker, Predicate<SourceRef> cited, Deadline deadline) {
        try {
            if (worker < 0 || worker >= roster.workers()) {
                return Result.MALFORMED;
            }
            if (!Certificates.hasNoLine(roster, worker, rule -> true, deadline)) {
                return Result.PROVES_NOTHING;
            }
            return Certificates.hasNoLine(roster, worker, cited, deadline) ? Result.HOLDS : Result.CITES_TOO_LITTLE;
        } catch (OutOfBudget e) {
            return Result.UNFINISHED;
        }
    }
}
