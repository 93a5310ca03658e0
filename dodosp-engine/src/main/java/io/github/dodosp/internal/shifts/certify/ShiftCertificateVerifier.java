package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.Roster;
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
            WeightedRequests all = WeightedRequests.of(roster, weights);
            if (all == null) {
                return Verification.MALFORMED;
            }
            if (all.need() != need) {
                return Verification.NEED_DIFFERS;
            }
            if (capacity >= need) {
                return Verification.CAPACITY_DIFFERS;
            }
            LineScores scores = new LineScores(roster, deadline);
            List<Certificate.Share> whole = scores.shares(all, rule -> true);
            WeightedRequests kept = WeightedRequests.of(roster.keeping(cited), weights);
            List<Certificate.Share> loose = scores.shares(all, cited);
            if (kept == null || kept.need() != need || !fallShort(loose, need)) {
                return fallShort(whole, need) ? Verification.CITES_TOO_LITTLE : Verification.PROVES_NOTHING;
            }
            return lacksLine(loose) || ShiftCertificates.capacity(loose, whole) <= capacity
                    ? Verification.HOLDS
                    : Verification.CAPACITY_DIFFERS;
        } catch (OutOfBudget e) {
            return Verification.UNFINISHED;
        }
    }

    /** Where a worker has no line, the workers can give nothing at all. */
    private static boolean fallShort(List<Certificate.Share> shares, long need) {
        return lacksLine(shares)
                || shares.stream()
                                .mapToLong(share -> share.best() * share.lines())
                                .sum()
                        < need;
    }

    private static boolean lacksLine(List<Certificate.Share> shares) {
        return shares.stream().anyMatch(share -> share.best() == WeightedCount.NO_LINE);
    }

    public static Verification worker(Roster roster, int worker, Predicate<SourceRef> cited, Deadline deadline) {
        try {
            if (worker < 0 || worker >= roster.workers()) {
                return Verification.MALFORMED;
            }
            if (ShiftCertificates.hasNoLine(roster, worker, cited, deadline)) {
                return Verification.HOLDS;
            }
            return ShiftCertificates.hasNoLine(roster, worker, rule -> true, deadline)
                    ? Verification.CITES_TOO_LITTLE
                    : Verification.PROVES_NOTHING;
        } catch (OutOfBudget e) {
            return Verification.UNFINISHED;
        }
    }
}
