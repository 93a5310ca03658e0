package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verification;
import java.util.List;
import java.util.function.Predicate;

/**
 * Verifies a stored certificate against a roster with shifts. The dynamic programme may leave counts out, so a capacity is an
 * upper bound, and one that is stated holds if the programme finds no more.
 */
public final class ShiftCertificateVerifier {
    private static final int LARGEST_WEIGHT = 100_000;

    private ShiftCertificateVerifier() {}

    /** {@code cited} picks the roster's rules that the certificate names. */
    public static Verification counting(
            Roster roster,
            List<Certificate.Weight> weights,
            long need,
            long capacity,
            Predicate<SourceRef> cited,
            Deadline deadline) {
        try {
            if (weights.stream().anyMatch(weight -> Math.abs((long) weight.weight()) > LARGEST_WEIGHT)) {
                return Verification.WEIGHTS_TOO_LARGE;
            }
            ShiftProblem problem = new ShiftProblem(roster, false, deadline);
            int[] slots = ShiftCertificates.slots(problem, weights);
            if (slots == null) {
                return Verification.MALFORMED;
            }
            WeightedCount count = new WeightedCount(problem, slots);
            if (count.need() != need) {
                return Verification.NEED_DIFFERS;
            }
            Certificate.Counting own = ShiftCertificates.citing(problem, weights, cited, deadline);
            if (own == null) {
                return count.refutes(List.of(), new LineSearch(deadline))
                        ? Verification.CITES_TOO_LITTLE
                        : Verification.PROVES_NOTHING;
            }
            return own.capacity() <= capacity && capacity < need ? Verification.HOLDS : Verification.CAPACITY_DIFFERS;
        } catch (OutOfBudget e) {
            return Verification.UNFINISHED;
        }
    }

    public static Verification worker(Roster roster, int worker, Predicate<SourceRef> cited, Deadline deadline) {
        try {
            if (worker < 0 || worker >= roster.workers()) {
                return Verification.MALFORMED;
            }
            if (!ShiftCertificates.hasNoLine(roster, worker, rule -> true, deadline)) {
                return Verification.PROVES_NOTHING;
            }
            return ShiftCertificates.hasNoLine(roster, worker, cited, deadline)
                    ? Verification.HOLDS
                    : Verification.CITES_TOO_LITTLE;
        } catch (OutOfBudget e) {
            return Verification.UNFINISHED;
        }
    }
}
