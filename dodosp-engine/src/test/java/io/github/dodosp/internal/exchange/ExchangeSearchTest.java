package io.github.dodosp.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.line.RunWalk;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.price.PriceSearch;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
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
        for (long seed = 0; seed < 5000; seed++) {
            Roster roster = SmallRosters.mixed(seed);
            Problem problem = new Problem(roster, Deadline.never());
            if (Findings.isScreened(roster) && ExchangeSearch.suits(problem)) {
                Finding finding = new ExchangeSearch(
                                problem, loose -> new PriceSearch(loose, Deadline.never()), Deadline.never())
                        .advance(500_000);
                feasible += BruteForce.isFeasible(roster) ? 1 : 0;
                found += finding != null && Findings.assertTrue(problem, finding, seed) ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThan(300).isGreaterThan(feasible * 9 / 10);
    }

    @Test
    void aWalkAcceptsExactlyTheLinesWithValidRuns() {
        for (long seed = 0; seed < 2000; seed++) {
            Roster roster = SmallRosters.single(seed, 8);
            Track track = new Track(roster, roster.staff().cohortOf(0).terms());
            List<DaySet> accepted = new ArrayList<>();
            for (long bits = 0; bits < 1L << roster.days(); bits++) {
                DaySet days = DaySet.copyOf(BitSet.valueOf(new long[] {bits}));
                byte[] line = Lines.of(days, roster.days());
                if (RunWalk.accepting(track, line) != null && track.countsHold(line)) {
                    accepted.add(days);
                }
            }
            assertThat(accepted).as("seed %d", seed).isEqualTo(BruteForce.lines(roster, 0));
        }
    }
}
