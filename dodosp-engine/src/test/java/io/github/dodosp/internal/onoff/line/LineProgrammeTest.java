package io.github.dodosp.internal.onoff.line;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LineProgrammeTest {
    private final LineProgramme programme = new LineProgramme(Deadline.never());

    @Test
    void findsTheCheapestLine() {
        int withLines = 0;
        for (long seed = 0; seed < Seeds.count(3000); seed++) {
            Roster roster = SmallRosters.single(seed, seed % 8 == 1 ? 14 : 10);
            int days = roster.days();
            LineConstraints constraints =
                    new LineConstraints(roster, roster.staff().cohortOf(0).rules());
            List<DaySet> lines = BruteForce.lines(roster, 0);
            Random random = new Random(seed);
            byte[] line = new byte[days];
            for (int size : new int[] {0, 1, 1, 9}) {
                int[] prices = random.ints(days, -size, size + 1).toArray();
                int least = lines.stream()
                        .mapToInt(
                                valid -> valid.stream().map(day -> prices[day]).sum())
                        .min()
                        .orElse(LineProgramme.NONE);
                assertThat(programme.least(constraints, prices))
                        .as("seed %d", seed)
                        .isEqualTo(least);
                assertThat(programme.find(constraints, prices, line))
                        .as("seed %d", seed)
                        .isEqualTo(!lines.isEmpty());
                if (!lines.isEmpty()) {
                    assertThat(ByteLines.toDays(line)).as("seed %d", seed).isIn(lines);
                    int found = ByteLines.cost(line, prices);
                    assertThat(programme.near(constraints, prices, line, 1))
                            .as("seed %d", seed)
                            .isBetween(least, found);
                    assertThat(ByteLines.toDays(line)).as("seed %d", seed).isIn(lines);
                    assertThat(programme.near(constraints, prices, line, days))
                            .isEqualTo(least)
                            .isEqualTo(ByteLines.cost(line, prices));
                }
            }
            withLines += lines.isEmpty() ? 0 : 1;
        }
        assertThat(withLines).isBetween(Seeds.count(750), Seeds.count(2750));
    }

    @Test
    void theShortcutsAgreeWithTheFullTableOnLongHorizons() {
        for (long seed = 0; seed < 600; seed++) {
            Roster roster = SmallRosters.single(seed, 120);
            LineConstraints constraints =
                    new LineConstraints(roster, roster.staff().cohortOf(0).rules());
            int[] prices = new Random(seed).ints(roster.days(), -1, 3).toArray();
            assertThat(programme.least(constraints, prices))
                    .as("seed %d", seed)
                    .isEqualTo(programme.near(constraints, prices, new byte[roster.days()], TotalBand.FULL));
        }
    }

    @Test
    void droppingRulesKeepsEveryLine() {
        for (long seed = 0; seed < 2000; seed++) {
            Roster roster = SmallRosters.single(seed, 8);
            for (SourceRef dropped : roster.sources()) {
                Set<DaySet> freed = new HashSet<>(BruteForce.lines(roster.keeping(rule -> !rule.equals(dropped)), 0));
                assertThat(freed.containsAll(BruteForce.lines(roster, 0)))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }
}
