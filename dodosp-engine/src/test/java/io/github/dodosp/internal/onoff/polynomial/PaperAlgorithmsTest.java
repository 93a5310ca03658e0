package io.github.dodosp.internal.onoff.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.SmallRosters;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperAlgorithmsTest {
    @Test
    void roundRobinAgreesWithBruteForce() {
        agree(seed -> SmallRosters.paper(seed, false, true, true), RoundRobin::decide);
    }

    @Test
    void potentialGraphAgreesWithBruteForce() {
        agree(
                seed -> SmallRosters.paper(seed, false, true, false),
                instance -> PotentialGraph.decide(instance, Deadline.never()));
    }

    @Test
    void periodCountersAgreeWithBruteForce() {
        agree(
                seed -> SmallRosters.paper(seed, true, false, seed % 2 == 0),
                instance -> PeriodCounters.decide(instance, Deadline.never()));
    }

    @ParameterizedTest
    @CsvSource({"CONSECUTIVE_ON, 1", "CONSECUTIVE_OFF, 0"})
    void aMinimumLongerThanTheHorizonAllowsNoSuchRun(OnOffMeasure measure, int cover) {
        RosterBuilder builder = new RosterBuilder(3).exactly(cover, cover, cover);
        Roster roster = builder.workers(1, Map.of(measure, builder.bound(4, Range.NO_MAX)))
                .build();
        PaperInstance instance = PaperInstance.of(new OnOffProblem(roster, Deadline.never()));
        assertThat(PeriodCounters.decide(instance, Deadline.never())).isInstanceOf(SolverClaim.Outweighed.class);
    }

    private static void agree(IntFunction<Roster> rosters, Function<PaperInstance, SolverClaim> algorithm) {
        int[] answers = new int[2];
        for (int seed = 0; seed < 3000; seed++) {
            Roster roster = rosters.apply(seed);
            if (Findings.isScreened(roster)) {
                OnOffProblem problem = new OnOffProblem(roster, Deadline.never());
                answers[Findings.assertTrue(problem, algorithm.apply(PaperInstance.of(problem)), seed) ? 1 : 0]++;
            }
        }
        assertThat(answers[0]).isGreaterThan(200);
        assertThat(answers[1]).isGreaterThan(1000);
    }
}
