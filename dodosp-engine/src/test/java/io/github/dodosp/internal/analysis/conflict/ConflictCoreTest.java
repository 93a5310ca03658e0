package io.github.dodosp.internal.analysis.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.testing.ThreePartition;
import io.github.dodosp.internal.verdict.Certificate;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConflictCoreTest {
    @Test
    void leavesRulesThatConflictAndNoneToSpare() {
        for (long seed = 0; seed < 600; seed++) {
            Roster roster = SmallRosters.mixed(seed);
            if (!BruteForce.isFeasible(roster)) {
                Certificate.Search core = ConflictCore.shrink(roster, all(roster), Solver.ANY, Deadline.never());
                assertThat(core.minimal()).isTrue();
                Findings.assertHolds(roster, core, seed);
                for (SourceRef spare : core.rules()) {
                    Roster rest = roster.keeping(rule -> core.rules().contains(rule) && !rule.equals(spare));
                    assertThat(BruteForce.isFeasible(rest)).as("seed %d", seed).isTrue();
                }
            }
        }
    }

    @Test
    void isMarkedAsNotMinimalWhenTimeRunsOut() {
        Roster roster = ThreePartition.unsolvable().roster(ThreePartition.Reduction.TOTAL_ON_WITH_RUNS_ON, false);
        assertThat(ConflictCore.shrink(roster, all(roster), Solver.ANY, Deadline.after(Duration.ZERO)))
                .isEqualTo(all(roster));
    }

    private static Certificate.Search all(Roster roster) {
        return new Certificate.Search(List.copyOf(roster.sources()), false);
    }
}
