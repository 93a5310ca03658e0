package io.github.dodosp.internal.onoff.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import org.junit.jupiter.api.Test;

class PriceSearchTest {
    @Test
    void agreesWithBruteForce() {
        int[] answers = new int[2];
        int open = 0;
        for (long seed = 0; seed < Seeds.count(3000); seed++) {
            Roster roster = SmallRosters.mixed(seed);
            if (Findings.isScreened(roster)) {
                OnOffProblem problem = new OnOffProblem(roster, Deadline.never());
                SolverClaim claim = new PriceSearch(problem, Deadline.never()).advance(2_000_000);
                if (claim == null) {
                    open++;
                } else {
                    answers[Findings.assertTrue(problem, claim, seed) ? 1 : 0]++;
                }
            }
        }
        assertThat(answers[0]).isGreaterThan(250);
        assertThat(answers[1]).isGreaterThan(500);
        assertThat(open).isLessThan(Seeds.count(15));
    }
}
