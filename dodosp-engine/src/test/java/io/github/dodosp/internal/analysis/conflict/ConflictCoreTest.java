package io.github.dodosp.internal.analysis.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConflictCoreTest {
    @Test
    void leavesRulesThatConflictAndNoneToSpare() {
        int shrunk = 0;
        for (long seed = 0; seed < 600; seed++) {
            Roster roster = SmallRosters.mixed(seed);
            if (!BruteForce.isFeasible(roster)) {
                Certificate.Search core = ConflictCore.shrink(roster, all(roster), Solver.ANY, Deadline.never());
                assertThat(core.minimal()).isTrue();
                assertThat(core.rules())
                        .as("seed %d", seed)
                        .isNotEmpty()
                        .doesNotHaveDuplicates()
                        .isSubsetOf(roster.sources());
                shrunk += core.rules().size() < roster.sources().size() ? 1 : 0;
                Findings.assertHolds(roster, core, seed);
                for (SourceRef spare : core.rules()) {
                    Roster rest = roster.keeping(rule -> core.rules().contains(rule) && !rule.equals(spare));
                    assertThat(BruteForce.isFeasible(rest)).as("seed %d", seed).isTrue();
                }
            }
        }
        assertThat(shrunk).isGreaterThan(100);
    }

    /** Two of its four rules conflict. */
    private static Roster withSpareRules() {
        RosterBuilder builder =
                new RosterBuilder(3).request(0, 0, 1).request(1, 1, 1).request(2, 0, 1);
        return builder.workers(1, Map.of(OnOffMeasure.TOTAL_ON, builder.bound(0, 0)))
                .build();
    }

    @Test
    void neverDropsARuleOnAnUndecidedAnswer() {
        Roster roster = withSpareRules();
        Decider undecided = (other, steps, deadline) -> new Verdict.Undecided();
        assertThat(ConflictCore.shrink(roster, all(roster), undecided, Deadline.never()))
                .isEqualTo(all(roster));
    }

    @Test
    void asksAgainWithMoreSteps() {
        Roster roster = withSpareRules();
        Decider slow = (other, steps, deadline) ->
                steps < 10_000_000_000L ? new Verdict.Undecided() : Solver.ANY.decide(other, steps, deadline);
        Certificate.Search core = ConflictCore.shrink(roster, all(roster), slow, Deadline.never());
        assertThat(core.minimal()).isTrue();
        assertThat(core.rules()).extracting(SourceRef::text).containsExactlyInAnyOrder("1..1", "0..0");
    }

    @Test
    void isMarkedAsNotMinimalWhenTimeRunsOut() {
        Roster roster = withSpareRules();
        assertThat(ConflictCore.shrink(
                        roster,
                        new Certificate.Search(all(roster).rules(), true),
                        Solver.ANY,
                        Deadline.after(Duration.ZERO)))
                .isEqualTo(all(roster));
    }

    private static Certificate.Search all(Roster roster) {
        return new Certificate.Search(List.copyOf(roster.sources()), false);
    }
}
