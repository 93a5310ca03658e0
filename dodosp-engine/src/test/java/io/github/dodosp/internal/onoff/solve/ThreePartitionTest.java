package io.github.dodosp.internal.onoff.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.ThreePartition;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThreePartitionTest {
    @ParameterizedTest
    @EnumSource(ThreePartition.Reduction.class)
    void aSolvableInstanceGivesAFeasibleRoster(ThreePartition.Reduction reduction) {
        for (boolean mirrored : List.of(false, true)) {
            Roster roster = ThreePartition.solvable(new Random(7), 6, 20).roster(reduction, mirrored);
            assertThat(ComplexityTable.classify(roster)).isEqualTo(Complexity.NP_HARD);
            assertThat(OnOffSolver.solve(roster, Deadline.never())).isInstanceOf(Verdict.Feasible.class);
        }
    }

    @ParameterizedTest
    @EnumSource(ThreePartition.Reduction.class)
    void anUnsolvableInstanceGivesAnInfeasibleRoster(ThreePartition.Reduction reduction) {
        for (boolean mirrored : List.of(false, true)) {
            Roster roster = ThreePartition.unsolvable().roster(reduction, mirrored);
            assertThat(OnOffSolver.solve(roster, Deadline.never())).isInstanceOf(Verdict.Infeasible.class);
        }
    }

    @Test
    void packsTwentyFourWorkers() {
        Roster roster = ThreePartition.solvable(new Random(1), 24, 40)
                .roster(ThreePartition.Reduction.TOTAL_ON_WITH_RUNS_ON, false);
        assertThat(OnOffSolver.solve(roster, Deadline.never())).isInstanceOf(Verdict.Feasible.class);
    }
}
