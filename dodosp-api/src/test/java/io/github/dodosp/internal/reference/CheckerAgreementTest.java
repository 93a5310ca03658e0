package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.source.SourceRef;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Holds the reader and the checker against the manual's sentences. */
class CheckerAgreementTest {
    private static final int DRAWS = 12;

    @Test
    void theCheckerFindsTheSameVerdictAndCost() {
        AtomicInteger valid = new AtomicInteger();
        AtomicInteger broken = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Random random = new Random(seed);
            for (int draw = 0; draw < DRAWS; draw++) {
                Schedule schedule = tiny.anySchedule(random);
                Evaluation found = ScheduleChecker.evaluate(tiny.roster(), schedule);
                assertThat(found.isValid() ? OptionalLong.of(found.cost()) : OptionalLong.empty())
                        .as(() -> schedule + "\n" + found)
                        .isEqualTo(tiny.cost(schedule));
                (found.isValid() ? valid : broken).incrementAndGet();
            }
        });
        SeededCases.assertCommon(valid, 2_000);
        SeededCases.assertCommon(broken, 2_000);
    }

    /** Every certificate rests on this, since it is verified with the rules that it does not cite dropped. */
    @Test
    void droppingRulesLosesNoSchedule() {
        SeededCases.everyPair((tiny, seed) -> {
            Roster roster = tiny.roster();
            Random random = new Random(seed);
            for (int draw = 0; draw < DRAWS; draw++) {
                Schedule schedule = tiny.anySchedule(random);
                Set<SourceRef> kept = roster.sources();
                kept.removeIf(rule -> random.nextInt(3) == 0);
                Set<SourceRef> fewer = new TreeSet<>(kept);
                fewer.removeIf(rule -> random.nextInt(3) == 0);
                for (Roster stricter : List.of(roster, roster.keeping(kept::contains))) {
                    if (ScheduleChecker.broken(stricter, schedule).isEmpty()) {
                        assertThat(ScheduleChecker.broken(roster.keeping(fewer::contains), schedule))
                                .as(() -> schedule + "\nunder " + fewer)
                                .isEmpty();
                    }
                }
            }
        });
    }
}
