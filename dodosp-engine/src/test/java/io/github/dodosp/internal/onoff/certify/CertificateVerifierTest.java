package io.github.dodosp.internal.onoff.certify;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verdict;
import io.github.dodosp.internal.verdict.Verification;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class CertificateVerifierTest {
    @Test
    void acceptsACertificateAndRejectsEveryChangeToIt() {
        int seen = 0;
        for (long seed = 0; seed < 1500; seed++) {
            Roster roster = SmallRosters.mixed(seed);
            if (OnOffSolver.solve(roster, Deadline.never()) instanceof Verdict.Infeasible infeasible
                    && infeasible.certificate() instanceof Certificate.Counting proof) {
                seen++;
                List<Certificate.Weight> weights = proof.weights();
                Predicate<SourceRef> cited = proof.rules()::contains;
                assertThat(recheck(roster, weights, proof.need(), proof.capacity(), cited))
                        .isEqualTo(Verification.HOLDS);
                assertThat(recheck(roster, weights, proof.need() + 1, proof.capacity(), cited))
                        .isEqualTo(Verification.NEED_DIFFERS);
                assertThat(recheck(roster, weights, proof.need(), proof.capacity() - 1, cited))
                        .isEqualTo(Verification.CAPACITY_DIFFERS);
                assertThat(recheck(roster, weights, proof.need(), proof.capacity(), rule -> false))
                        .isIn(Verification.CITES_TOO_LITTLE);
                assertThat(recheck(roster, List.of(), 0, -1, cited)).isEqualTo(Verification.PROVES_NOTHING);
                List<Certificate.Weight> twice = List.of(weights.get(0), weights.get(0));
                assertThat(recheck(roster, twice, proof.need(), proof.capacity(), cited))
                        .isEqualTo(Verification.MALFORMED);
            }
        }
        assertThat(seen).isGreaterThan(100);
    }

    @Test
    void aWorkerCertificateHoldsExactlyWhereThereIsNoLine() {
        for (long seed = 0; seed < 1000; seed++) {
            Roster roster = SmallRosters.single(seed, 8);
            assertThat(CertificateVerifier.worker(roster, 0, rule -> true, Deadline.never()))
                    .isEqualTo(
                            BruteForce.lines(roster, 0).isEmpty() ? Verification.HOLDS : Verification.PROVES_NOTHING);
        }
    }

    private static Verification recheck(
            Roster roster, List<Certificate.Weight> weights, long need, long capacity, Predicate<SourceRef> cited) {
        return CertificateVerifier.counting(roster, weights, need, capacity, cited, Deadline.never());
    }
}
