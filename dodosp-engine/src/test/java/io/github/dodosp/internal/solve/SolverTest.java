package io.github.dodosp.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Planted;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SolverTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 4000; seed++) {
            Roster roster =
                    seed % 2 == 0 ? SmallRosters.mixed(seed) : SmallRosters.paper(seed, true, true, seed % 4 == 1);
            Verdict verdict = Solver.solve(roster, Deadline.after(Duration.ofMillis(200)));
            if (verdict instanceof Verdict.Infeasible infeasible) {
                Findings.assertHolds(roster, infeasible.certificate(), seed);
            } else if (verdict instanceof Verdict.Feasible) {
                assertThat(BruteForce.isFeasible(roster)).as("seed %d", seed).isTrue();
            }
        }
    }

    @Test
    void isUndecidedOnceTimeIsUp() {
        Roster roster =
                new RosterBuilder(3).exactly(2, 2, 2).workers(1, Map.of()).build();
        assertThat(Solver.solve(roster, Deadline.after(Duration.ZERO))).isInstanceOf(Verdict.Undecided.class);
    }

    @Test
    void findsPlantedSchedules() {
        for (long seed = 0; seed < 10; seed++) {
            Roster roster = Planted.roster(new Random(seed), 91, 30, 0);
            assertThat(Solver.solve(roster, Deadline.never())).isInstanceOf(Verdict.Feasible.class);
        }
    }
}
