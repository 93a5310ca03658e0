package io.github.dodosp.internal.onoff.sat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.sat.Formula;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class ExactSearchTest {
    @Test
    void agreesWithBruteForce() {
        int[] answers = new int[2];
        for (long seed = 0; seed < Seeds.count(2500); seed++) {
            Roster roster = seed % 3 == 0 ? SmallRosters.single(seed / 3, 8) : SmallRosters.mixed(seed);
            OnOffProblem problem = new OnOffProblem(roster, Deadline.never());
            Search search = new ExactSearch(problem, Deadline.never());
            // Tiny first turns, so that an attempt that is stopped is held to the same answers.
            SolverClaim claim = null;
            for (long work = seed % 2 == 0 ? 2_000 : 1_000_000_000; claim == null; work *= 2) {
                claim = search.advance(work);
            }
            answers[Findings.assertTrue(problem, claim, seed) ? 1 : 0]++;
        }
        assertThat(answers[0]).isGreaterThan(500);
        assertThat(answers[1]).isGreaterThan(500);
    }

    @Test
    void allowsExactlyTheValidLines() {
        for (long seed = 0; seed < 1500; seed++) {
            Roster roster = SmallRosters.single(seed, 7);
            Formula formula = new Formula(Deadline.never());
            int[] cells = formula.newVariables(roster.days());
            new LineEncoder(formula, roster, roster.staff().cohortOf(0).rules(), cells, cells).encode();
            Set<DaySet> allowed = new HashSet<>();
            for (long bits = 0; bits < 1L << formula.variables(); bits++) {
                BitSet values = BitSet.valueOf(new long[] {bits});
                if (satisfies(formula, values)) {
                    allowed.add(DaySet.where(roster.days(), values::get));
                }
            }
            assertThat(allowed).as("seed %d", seed).isEqualTo(new HashSet<>(BruteForce.lines(roster, 0)));
        }
    }

    private static boolean satisfies(Formula formula, BitSet values) {
        IntPredicate holds = literal -> values.get(Math.abs(literal) - 1) == (literal > 0);
        return formula.clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(holds))
                && formula.sums.stream().allMatch(sum -> {
                    long count = Arrays.stream(sum.variables).filter(holds).count();
                    return sum.min <= count && count <= sum.max;
                });
    }
}
