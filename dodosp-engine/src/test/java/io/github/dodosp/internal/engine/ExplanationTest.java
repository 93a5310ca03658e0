package io.github.dodosp.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.conflict.Conflicts;
import io.github.dodosp.internal.analysis.repair.Changes;
import io.github.dodosp.internal.analysis.repair.CostMinimiser;
import io.github.dodosp.internal.analysis.repair.Repairs;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.onoff.certify.CertificateVerifier;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import io.github.dodosp.internal.verdict.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Certificates and repairs as users get them, held against brute force. */
class ExplanationTest {
    private static final Map<Long, Outcome> INFEASIBLE = new TreeMap<>();

    @BeforeAll
    static void explain() {
        for (long seed = 0; seed < Seeds.count(1000); seed++) {
            Roster roster =
                    seed % 3 == 0 ? SmallRosters.paper(seed, true, true, seed % 2 == 0) : SmallRosters.mixed(seed);
            Outcome outcome = Engine.check(roster, true, Deadline.never());
            if (outcome.verdict() instanceof Verdict.Infeasible) {
                INFEASIBLE.put(seed, outcome);
            }
        }
        assertThat(INFEASIBLE).hasSizeGreaterThan(Seeds.count(300));
    }

    @Test
    void theFirstCertificateHoldsAgainstTheWholeRosterAndItsCitedRules() {
        INFEASIBLE.forEach((seed, outcome) -> Findings.assertHolds(outcome.roster(), first(outcome), seed));
    }

    @Test
    void furtherConflictsAreInfeasibleAloneAndShareNoDay() {
        INFEASIBLE.forEach((seed, outcome) -> {
            List<String> days = new ArrayList<>();
            for (Certificate conflict : all(outcome)) {
                assertThat(BruteForce.isFeasible(outcome.roster().keeping(conflict.rules()::contains)))
                        .as("seed %d", seed)
                        .isFalse();
                if (conflict instanceof Certificate.Counting counting) {
                    counting.weights().forEach(weight -> days.add(weight.group() + " " + weight.day()));
                    assertThat(counting.need())
                            .as("seed %d", seed)
                            .isEqualTo(BruteForce.need(outcome.roster(), counting.weights()));
                }
            }
            assertThat(days).as("seed %d", seed).doesNotHaveDuplicates();
            assertThat(outcome.moreCertificates()).hasSizeLessThan(5);
        });
        assertThat(INFEASIBLE.values())
                .anyMatch(outcome -> outcome.moreCertificates().size() == 4);
    }

    @Test
    void aFurtherCountIsRecheckedToTheFigure() {
        INFEASIBLE.forEach((seed, outcome) -> {
            for (Certificate conflict : outcome.moreCertificates()) {
                if (conflict instanceof Certificate.Counting counting) {
                    for (int error = 0; error < 2; error++) {
                        assertThat(CertificateVerifier.counting(
                                        outcome.roster(),
                                        counting.weights(),
                                        counting.need(),
                                        counting.capacity() - error,
                                        counting.rules()::contains,
                                        Deadline.never()))
                                .as("seed %d", seed)
                                .isEqualTo(error == 0 ? Verification.HOLDS : Verification.CAPACITY_DIFFERS);
                    }
                }
            }
        });
        assertThat(INFEASIBLE.values())
                .anyMatch(outcome -> first(outcome) instanceof Certificate.Worker
                        && outcome.moreCertificates().stream().anyMatch(Certificate.Counting.class::isInstance));
    }

    @Test
    void noCitedRuleCanBeSpared() {
        INFEASIBLE.forEach((seed, outcome) -> {
            Certificate proof = first(outcome);
            for (SourceRef spare : proof.rules()) {
                Roster rest = outcome.roster().keeping(rule -> proof.rules().contains(rule) && !rule.equals(spare));
                if (proof instanceof Certificate.Worker worker) {
                    assertThat(BruteForce.lines(rest, worker.worker()))
                            .as("seed %d", seed)
                            .isNotEmpty();
                } else if (proof instanceof Certificate.Counting counting
                        && !outcome.roster().requestSources().contains(spare)
                        && outcome.roster().sources().contains(spare)) {
                    assertThat(BruteForce.capacity(rest, counting.weights()))
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(counting.need());
                }
            }
        });
    }

    @Test
    void theSharesAreWhatTheCitedRulesAllow() {
        INFEASIBLE.forEach((seed, outcome) -> {
            if (first(outcome) instanceof Certificate.Counting counting) {
                Roster cited = outcome.roster().keeping(counting.rules()::contains);
                assertThat(counting.granted())
                        .as("seed %d", seed)
                        .isEqualTo(BruteForce.capacity(cited, counting.weights()));
                for (Certificate.Share share : counting.shares()) {
                    DaySet line = share.reasons().bestLine().on();
                    assertThat(BruteForce.gives(cited, share.cohort().first(), line, counting.weights()))
                            .isEqualTo(share.best());
                }
            }
        });
    }

    @Test
    void everyRosterGetsARepairAndItsScheduleProvesIt() {
        INFEASIBLE.forEach((seed, outcome) -> {
            assertThat(outcome.repairs()).as("seed %d", seed).isNotEmpty();
            for (Repair repair : outcome.repairs()) {
                Roster changed = Changes.apply(outcome.roster(), repair.changes());
                assertThat(ScheduleChecker.broken(changed, repair.schedule()))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        });
    }

    @Test
    void oneStepLessOfANumericRepairDoesNotWork() {
        INFEASIBLE.forEach((seed, outcome) -> {
            for (Repair repair : outcome.repairs()) {
                for (int index = 0; index < repair.changes().size(); index++) {
                    List<Change> less = new ArrayList<>(repair.changes());
                    less.set(index, oneLess(less.get(index)));
                    if (less.get(index) != null && BruteForce.canTry(Changes.apply(outcome.roster(), less))) {
                        assertThat(BruteForce.isFeasible(Changes.apply(outcome.roster(), less)))
                                .as("seed %d: %s", seed, repair)
                                .isFalse();
                    }
                }
            }
        });
    }

    @Test
    void withoutTimeTheCertificateStaysAsItWas() {
        Roster roster = INFEASIBLE.values().iterator().next().roster();
        Certificate plain = ((Verdict.Infeasible) OnOffSolver.solve(roster, Deadline.never())).certificate();
        Deadline passed = Deadline.after(Duration.ZERO);
        assertThat(Conflicts.find(roster, plain, Solver.ANY, passed)).containsExactly(plain);
        try (Repairs repairs = new Repairs(
                roster,
                plain,
                Solver.ANY,
                (relaxed, start, steps, limit) -> new CostMinimiser.Cheapest(start, 0),
                passed)) {
            assertThat(repairs.find(List.of(plain))).isEmpty();
        }
    }

    private static Change oneLess(Change change) {
        if (change instanceof Change.Workers workers) {
            return new Change.Workers(workers.from(), workers.to() + Integer.signum(workers.from() - workers.to()));
        } else if (change instanceof Change.WiderBound bound
                && bound.to().hasMax() == bound.from().range().hasMax()) {
            return new Change.WiderBound(
                    bound.measure(),
                    bound.from(),
                    bound.to().oneNearer(bound.from().range()));
        } else if (change instanceof Change.WiderRequest request) {
            return request.withRange(request.to().oneNearer(request.from().range()));
        }
        return null;
    }

    private static Certificate first(Outcome outcome) {
        return ((Verdict.Infeasible) outcome.verdict()).certificate();
    }

    private static List<Certificate> all(Outcome outcome) {
        return Stream.concat(Stream.of(first(outcome)), outcome.moreCertificates().stream())
                .toList();
    }
}
