package io.github.dodosp.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.stream.IntStream;

/** Holds what an algorithm claims against brute force. */
public final class Findings {
    private Findings() {}

    /** Whether the algorithms after the first rung accept the roster: each worker has a line, each request its workers. */
    public static boolean isScreened(Roster roster) {
        OnOffProblem problem = new OnOffProblem(roster, Deadline.never());
        return IntStream.range(0, problem.slots()).allMatch(slot -> problem.min(slot) <= problem.max(slot))
                && roster.staff().cohorts().stream()
                        .noneMatch(cohort ->
                                BruteForce.lines(roster, cohort.first()).isEmpty());
    }

    /** Returns whether the finding says feasible. */
    public static boolean assertTrue(OnOffProblem problem, SolverClaim finding, long seed) {
        Roster roster = problem.roster();
        boolean feasible = finding instanceof SolverClaim.Solved;
        assertThat(feasible).as("seed %d", seed).isEqualTo(BruteForce.isFeasible(roster));
        if (finding instanceof SolverClaim.Solved solved) {
            assertThat(ScheduleChecker.broken(roster, solved.schedule()))
                    .as("seed %d", seed)
                    .isEmpty();
        } else if (finding instanceof SolverClaim.Outweighed outweighed) {
            Certificate.Counting counting = Certificates.counting(problem, outweighed.weights(), Deadline.never());
            assertThat(counting).as("seed %d", seed).isNotNull();
            assertHolds(roster, counting, seed);
        }
        return feasible;
    }

    /** The certificate holds against the whole roster, and against its cited rules alone. */
    public static void assertHolds(Roster roster, Certificate certificate, long seed) {
        Roster cited = roster.keeping(certificate.rules()::contains);
        assertThat(BruteForce.isFeasible(cited)).as("seed %d", seed).isFalse();
        if (certificate instanceof Certificate.Counting counting) {
            assertThat(counting.need())
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.need(roster, counting.weights()))
                    .isGreaterThan(counting.capacity());
            assertThat(counting.capacity())
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.capacity(roster, counting.weights()));
            assertThat(BruteForce.need(cited, counting.weights()))
                    .as("seed %d", seed)
                    .isGreaterThan(BruteForce.capacity(cited, counting.weights()));
        } else if (certificate instanceof Certificate.Worker worker) {
            assertThat(BruteForce.lines(cited, worker.worker()))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }
}
