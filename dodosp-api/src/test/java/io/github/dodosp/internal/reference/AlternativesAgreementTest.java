package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.cell.Alternatives;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.why.WhyResult;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Alternative;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Holds each claim of {@code why} against brute force. */
class AlternativesAgreementTest {
    private final Map<WhyResult.Finding, AtomicInteger> findings = new EnumMap<>(WhyResult.Finding.class);
    private final AtomicInteger possible = new AtomicInteger();
    private final AtomicInteger exact = new AtomicInteger();

    @Test
    void everyClaimIsTrueAndNearlyAllAreExact() {
        SeededCases.some(300, (tiny, seed) -> {
            Roster roster = tiny.roster();
            if (!(Engine.check(roster, false, Deadline.never()).verdict() instanceof Verdict.Feasible any)) {
                return;
            }
            // A committed schedule need not be the cheapest, and has no bound.
            boolean cheapest = seed % 2 == 0;
            Schedule current = cheapest ? tiny.cheapest().orElseThrow() : any.schedule();
            long cost = tiny.cost(current).orElseThrow();
            Alternatives alternatives = Engine.alternatives(roster, current, cheapest && seed % 4 == 0 ? cost : 0);
            Random random = new Random(31L * seed * seed);
            int worker = random.nextInt(roster.workers());
            int day = random.nextInt(roster.days());
            for (int value = 0; value < roster.shifts().values(); value++) {
                hold(tiny, worker, day, cost, alternatives.of(worker, day, value, Deadline.never()));
            }
        });
        for (WhyResult.Finding finding : List.of(
                WhyResult.Finding.IMPOSSIBLE,
                WhyResult.Finding.DEARER,
                WhyResult.Finding.AS_GOOD,
                WhyResult.Finding.CHEAPER)) {
            SeededCases.assertCommon(findings.get(finding), 10);
        }
        assertThat(100 * exact.get()).isGreaterThanOrEqualTo(95 * possible.get());
    }

    private void hold(TinyRoster tiny, int worker, int day, long cost, Alternative claim) {
        OptionalLong truth = tiny.leastCostWith(worker, day, claim.value());
        findings.computeIfAbsent(WhyResult.Finding.of(claim), first -> new AtomicInteger())
                .incrementAndGet();
        if (claim instanceof Alternative.Impossible impossible) {
            assertThat(truth).isEmpty();
            assertThat(impossible.certificate().rules()).contains(impossible.supposed());
            assertThat(Explanation.of(impossible.roster(), impossible.certificate())
                            .parts())
                    .isNotEmpty();
            return;
        }
        Alternative.Possible found = (Alternative.Possible) claim;
        assertThat(found.schedule().line(worker).value(day)).isEqualTo(claim.value());
        assertThat(tiny.cost(found.schedule())).hasValue(cost + found.extra());
        assertThat(truth.orElseThrow() - cost).isBetween(found.leastExtra(), found.extra());
        possible.incrementAndGet();
        exact.addAndGet(found.isExact() ? 1 : 0);
    }

    @Test
    void withNoTimeNothingIsClaimed() {
        Roster roster = SpecReader.parse("""
                days 7
                workers 3
                shifts { Early: 8h
                  Late: 8h }
                requests on Early { daily: 1 }
                requests on Late { daily: 1 }
                """, Path.of("a.roster"), "a.roster").roster();
        Schedule current = ((Verdict.Feasible)
                        Engine.check(roster, false, Deadline.never()).verdict())
                .schedule();
        int other = (current.line(0).value(0) + 1) % 3;

        assertThat(Engine.alternatives(roster, current, 0).of(0, 0, other, Deadline.after(Duration.ZERO)))
                .isEqualTo(new Alternative.Undecided(other));
    }
}
