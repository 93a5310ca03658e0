package io.github.dodosp.internal.onoff.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.lagrangian.PriceSearch;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.onoff.line.RunWalk;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExchangeSearchTest {
    @Test
    void findsOnlyValidSchedulesAndNearlyAllThatExist() {
        int feasible = 0;
        int found = 0;
        for (long seed = 0; seed < Seeds.count(2500); seed++) {
            Roster roster = SmallRosters.mixed(seed);
            OnOffProblem problem = new OnOffProblem(roster, Deadline.never());
            if (Findings.isScreened(roster) && ExchangeSearch.suits(problem)) {
                SolverClaim claim = new ExchangeSearch(
                                problem, loose -> new PriceSearch(loose, Deadline.never()), Deadline.never())
                        .advance(500_000);
                feasible += BruteForce.isFeasible(roster) ? 1 : 0;
                found += claim != null && Findings.assertTrue(problem, claim, seed) ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThan(300).isGreaterThan(feasible * 9 / 10);
    }

    @Test
    void aWalkAcceptsExactlyTheLinesWithValidRuns() {
        for (long seed = 0; seed < 2000; seed++) {
            Roster roster = SmallRosters.single(seed, 8);
            LineConstraints constraints =
                    new LineConstraints(roster, roster.staff().cohortOf(0).rules());
            List<DaySet> accepted = new ArrayList<>();
            for (long bits = 0; bits < 1L << roster.days(); bits++) {
                DaySet days = DaySet.copyOf(BitSet.valueOf(new long[] {bits}));
                byte[] line = ByteLines.of(days, roster.days());
                if (RunWalk.accepting(constraints, line) != null && constraints.countsHold(line)) {
                    accepted.add(days);
                }
            }
            assertThat(accepted).as("seed %d", seed).isEqualTo(BruteForce.lines(roster, 0));
        }
    }
}
