package io.github.dodosp.internal.recheck;

import io.github.dodosp.internal.analysis.sizing.Sizing;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.report.stored.StoredResult;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds what a result says of the number of workers against the certificates that it has for that. */
final class SizeRecheck {

    private SizeRecheck() {}

    static List<PartResult> of(Roster roster, StoredResult.Ends ends, Deadline deadline) {
        List<PartResult> findings = new ArrayList<>();
        Integer min = ends.min();
        Integer max = ends.max();
        if (ends.proved() && min != null && min != 1 && !isFor(ends.below(), min - 1)) {
            findings.add(PartResult.fails(
                    "It has no certificate for " + Words.count(min - 1L, "worker") + ", one below its least."));
        }
        if (ends.proved() && max != null && !isFor(ends.above(), max + 1)) {
            findings.add(PartResult.fails(
                    "It has no certificate for " + Words.count(max + 1L, "worker") + ", one above its most."));
        }
        for (StoredResult.Proof proof : proofs(ends)) {
            findings.add(
                    proof.workers() < 1 || proof.workers() > Staff.MOST_WORKERS
                            ? PartResult.fails("No roster has " + proof.workers() + " workers.")
                            : CertificateRecheck.of(roster.withWorkers(proof.workers()), proof, deadline));
        }
        if (findings.isEmpty()) {
            findings.add(PartResult.unchecked("It has no certificate, and only a search shows that a number works."));
        }
        return findings;
    }

    /** Certificates that hold are each for one number. This tells whether their arguments leave no number at all. */
    static PartResult noNumberWorks(Roster roster, StoredResult stored, Deadline deadline) {
        List<StoredResult.Proof> proofs = new ArrayList<>(stored.certificates());
        if (stored.size() != null) {
            proofs.addAll(proofs(stored.size()));
        }
        List<List<Certificate.Weight>> arguments = new ArrayList<>();
        for (StoredResult.Proof proof : proofs) {
            arguments.add(proof.claim() instanceof StoredResult.Counting counting ? counting.weights() : List.of());
        }
        return Sizing.leaveNoNumber(roster, arguments, Solver.ANY, deadline)
                ? PartResult.holds("The same arguments rule out every other number of workers.")
                : PartResult.unchecked(
                        "That no other number of workers will do rests on a search. Run size to repeat it.");
    }

    private static List<StoredResult.Proof> proofs(StoredResult.Ends ends) {
        return Stream.of(ends.below(), ends.above()).filter(Objects::nonNull).toList();
    }

    private static boolean isFor(StoredResult.@Nullable Proof proof, int workers) {
        return proof != null && proof.workers() == workers;
    }
}
