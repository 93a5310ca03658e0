package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.conflict.Conflicts;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.certify.ShiftCertificateVerifier;
import io.github.dodosp.internal.shifts.certify.WeightedRequests;
import io.github.dodosp.internal.shifts.sat.SatSearch;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import io.github.dodosp.internal.verdict.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Holds the certificates for rosters with shifts, and their verifier, against brute force. */
class CertificateAgreementTest {
    private static final Deadline NEVER = Deadline.never();

    @Test
    void everyCertificateIsTrueAndMostAreShortCounts() {
        List<Certificate> firsts = new ArrayList<>();
        SeededCases.everyPair((tiny, seed) -> {
            Roster roster = tiny.roster();
            if (OnOffRules.fit(roster) || tiny.cheapest().isPresent()) {
                return;
            }
            Verdict.Infeasible verdict = (Verdict.Infeasible) Solver.ANY.decide(roster, NEVER);
            List<Certificate> conflicts = Conflicts.find(roster, verdict.certificate(), Solver.ANY, NEVER);
            firsts.add(conflicts.get(0));
            assertTrue(tiny, verdict.certificate());
            conflicts.forEach(conflict -> assertTrue(tiny, conflict));
            assertTamperingShows(roster, conflicts.get(0));
            Outcome outcome = new Outcome(
                    roster,
                    new Verdict.Infeasible(conflicts.get(0), verdict.method()),
                    Complexity.EXTENDED,
                    null,
                    conflicts.subList(1, conflicts.size()),
                    List.of(),
                    false);
            String message = VerdictText.of("tiny.roster", new Result.Solved(outcome, false, List.of(), Duration.ZERO));
            assertThat(message.lines()).as(message).hasSizeLessThan(40).allMatch(line -> line.length() <= 100);
        });
        int[] requests = firsts.stream()
                .filter(Certificate.Counting.class::isInstance)
                .mapToInt(each -> ((Certificate.Counting) each).weights().size())
                .sorted()
                .toArray();
        long searches =
                firsts.stream().filter(Certificate.Search.class::isInstance).count();
        assertThat(searches).isLessThanOrEqualTo(firsts.size() / 20);
        assertThat(requests).hasSizeGreaterThan(40);
        assertThat(requests[requests.length / 2]).isLessThanOrEqualTo(2);
    }

    private static void assertTrue(TinyRoster tiny, Certificate certificate) {
        Roster roster = tiny.roster();
        assertThat(new SatSearch(roster.keeping(certificate.rules()::contains), NEVER).advance(Long.MAX_VALUE))
                .as("the cited rules of %s", certificate)
                .isInstanceOf(SolverClaim.Exhausted.class);
        boolean listed = roster.edges() != Edges.ROTATING;
        if (certificate instanceof Certificate.Worker worker) {
            assertThat(ShiftCertificateVerifier.worker(roster, worker.worker(), worker.rules()::contains, NEVER))
                    .isEqualTo(Verification.HOLDS);
            if (listed) {
                assertThat(tiny.lines(worker.worker())).isEmpty();
            }
        } else if (certificate instanceof Certificate.Counting counting) {
            assertThat(verify(roster, counting, counting.weights(), counting.need(), counting.capacity()))
                    .isEqualTo(Verification.HOLDS);
            assertThat(counting.capacity()).isLessThanOrEqualTo(counting.granted());
            assertThat(counting.granted()).isLessThan(counting.need());
            for (Certificate.Share share : listed ? counting.shares() : List.<Certificate.Share>of()) {
                int worker = share.cohort().first();
                assertThat(tiny.lines(worker).keySet())
                        .allMatch(line -> score(roster, counting, worker, line) <= share.best());
                Certificate.Reasons reasons = share.reasons();
                Line example = reasons == null ? null : reasons.bestLine();
                if (example != null) {
                    assertThat(score(roster, counting, worker, example)).isEqualTo(share.best());
                }
            }
        }
    }

    private static long score(Roster roster, Certificate.Counting counting, int worker, Line line) {
        return counting.weights().stream()
                .mapToLong(weight -> {
                    Requests row = weight.row(roster).orElseThrow();
                    return row.kind().contains(line.value(weight.day())) ? weight.points(roster, row, worker) : 0;
                })
                .sum();
    }

    /** Whatever is left out of a certificate, the verifier accepts the rest only if that still has no schedule. */
    private static void assertTamperingShows(Roster roster, Certificate certificate) {
        for (SourceRef left : certificate.rules()) {
            Predicate<SourceRef> rest =
                    rule -> !rule.equals(left) && certificate.rules().contains(rule);
            if (!(Solver.ANY.decide(roster.keeping(rest), NEVER) instanceof Verdict.Feasible)) {
                continue;
            }
            if (certificate instanceof Certificate.Worker worker) {
                assertThat(ShiftCertificateVerifier.worker(roster, worker.worker(), rest, NEVER))
                        .isEqualTo(Verification.CITES_TOO_LITTLE);
            } else if (certificate instanceof Certificate.Counting counting) {
                assertThat(ShiftCertificateVerifier.counting(
                                roster, counting.weights(), counting.need(), counting.capacity(), rest, NEVER))
                        .isEqualTo(Verification.CITES_TOO_LITTLE);
            }
        }
        if (certificate instanceof Certificate.Counting counting) {
            List<Certificate.Weight> weights = counting.weights();
            List<Certificate.Weight> twice = new ArrayList<>(weights);
            twice.add(weights.get(0));
            assertThat(verify(roster, counting, weights, counting.need() + 1, counting.capacity()))
                    .isEqualTo(Verification.NEED_DIFFERS);
            assertThat(verify(roster, counting, weights, counting.need(), counting.capacity() - 1))
                    .isEqualTo(Verification.CAPACITY_DIFFERS);
            assertThat(verify(roster, counting, weights, counting.need(), counting.need()))
                    .isEqualTo(Verification.CAPACITY_DIFFERS);
            assertThat(verify(roster, counting, twice, counting.need(), counting.capacity()))
                    .isEqualTo(Verification.MALFORMED);
        }
    }

    private static Verification verify(
            Roster roster, Certificate certificate, List<Certificate.Weight> weights, long need, long capacity) {
        return ShiftCertificateVerifier.counting(roster, weights, need, capacity, certificate.rules()::contains, NEVER);
    }

    @Test
    void nothingIsAcceptedForARosterThatHasASchedule() {
        SeededCases.some(300, (tiny, seed) -> {
            Roster roster = tiny.roster();
            if (tiny.cheapest().isEmpty()) {
                return;
            }
            Random random = new Random(seed);
            List<Certificate.Weight> weights = new ArrayList<>();
            for (Requests row : roster.rows()) {
                for (int day = 0; day < roster.days() && row.origin() == Requests.Origin.REQUESTS; day++) {
                    if (row.at(day) != null && random.nextBoolean()) {
                        String shift = row.kind().isOn() ? null : row.kind().name();
                        weights.add(
                                new Certificate.Weight(day, row.range(day).min() > 0 ? 1 : -1, row.groupName(), shift));
                    }
                }
            }
            long need =
                    Objects.requireNonNull(WeightedRequests.of(roster, weights)).need();
            assertThat(ShiftCertificateVerifier.counting(roster, weights, need, need - 1, rule -> true, NEVER))
                    .isEqualTo(Verification.PROVES_NOTHING);
            assertThat(ShiftCertificateVerifier.worker(roster, random.nextInt(roster.workers()), rule -> true, NEVER))
                    .isEqualTo(Verification.PROVES_NOTHING);
        });
    }
}
