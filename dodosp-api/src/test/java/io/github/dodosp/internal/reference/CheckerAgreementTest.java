package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the reader and the checker against the manual's sentences. */
class CheckerAgreementTest {
    @Test
    void theCheckerFindsTheSameVerdictAndCost() {
        int valid = 0;
        int tried = 0;
        for (int seed : TinyRoster.seeds(TinyRosters.ROUND)) {
            TinyRoster tiny = TinyRoster.of(seed);
            Roster roster = tiny.roster();
            Random random = new Random(seed);
            for (int draw = 0; draw < 20; draw++, tried++) {
                Schedule schedule = tiny.anySchedule(random);
                Evaluation found = ScheduleChecker.evaluate(roster, schedule);
                assertThat(found.isValid() ? OptionalLong.of(found.cost()) : OptionalLong.empty())
                        .as(() -> "seed " + seed + "\n" + tiny + schedule + "\n" + found)
                        .isEqualTo(tiny.cost(schedule));
                valid += found.isValid() ? 1 : 0;
            }
        }
        assertThat(valid).isBetween(tried / 5, tried * 4 / 5);
    }
}
