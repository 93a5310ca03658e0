package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.certificate.UnavoidableArgument;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.shifts.optimise.Optimiser;
import io.github.dodosp.internal.shifts.unavoidable.CostExplainer;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Holds the short argument for a cost against brute force. */
class UnavoidableCostAgreementTest {
    @Test
    void itNeverClaimsTooMuchAndOftenExplainsAll() {
        AtomicInteger costly = new AtomicInteger();
        AtomicInteger whole = new AtomicInteger();
        AtomicInteger counted = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            long truth = tiny.leastCost().orElse(0);
            if (truth == 0) {
                return;
            }
            Roster roster = tiny.roster();
            Optimiser.Result best = new Optimiser(Effort.NORMAL, 1, Deadline.never(), CostListener.NONE)
                    .leastCost(roster, tiny.cheapest().orElseThrow());
            UnavoidableCost proof = CostExplainer.explain(roster, best.schedule(), best.lowerBound(), Deadline.never());
            costly.incrementAndGet();
            if (proof == null) {
                return;
            }
            assertThat(proof.value()).isBetween(1L, truth);
            if (roster.edges() != Edges.ROTATING) {
                holdEachWorker(tiny, proof);
            }
            Costs costs =
                    CostText.costs(roster, best.schedule(), best.lowerBound()).withUnavoidable(proof);
            assertThat(UnavoidableArgument.of(roster, costs).reasons().stream()
                            .mapToLong(UnavoidableArgument.Reason::cost)
                            .sum())
                    .isEqualTo(proof.value());
            whole.addAndGet(proof.value() == truth ? 1 : 0);
            counted.addAndGet(proof.asks().isEmpty() ? 0 : 1);
        });
        SeededCases.assertCommon(costly, 100);
        SeededCases.assertCommon(counted, 20);
        assertThat(100 * whole.get()).isGreaterThanOrEqualTo(65 * costly.get());
    }

    private static void holdEachWorker(TinyRoster tiny, UnavoidableCost proof) {
        for (UnavoidableCost.Own own : proof.own()) {
            assertThat(Collections.min(tiny.lines(own.worker()).values())).isGreaterThanOrEqualTo(own.cost());
        }
        for (UnavoidableCost.Share share : proof.shares()) {
            tiny.lines(share.worker()).forEach((line, cost) -> {
                long points = proof.asks().stream()
                        .filter(ask -> ask.row().counts(share.worker())
                                && ask.row().kind().contains(line.value(ask.day())))
                        .mapToLong(UnavoidableCost.Ask::weight)
                        .sum();
                assertThat(points - (share.lessCosts() ? cost : 0)).isLessThanOrEqualTo(share.best());
            });
        }
    }
}
