package io.github.dodosp.internal.benchmark.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.model.Roster;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TimefoldTest {

    /** Timefold's own assertions check that each move is undone, and that the running score is right. */
    @Test
    void findsTheLeastCostOfATinyRoster() {
        // Two workers can give 6 of the 7 days that are asked for.
        Roster roster = Specs.parse("""
                days 7
                workers 2
                shifts {
                  Early: 8h
                  Late: 8h
                }
                requests on Early { prefer daily: 1.. cost 100 }
                bounds {
                  total on: ..3
                  consecutive on: 2..
                }
                """);

        Trace trace = Timefold.minimise(
                roster,
                Duration.ofMinutes(1),
                Timefold.config()
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(2_000L)));

        assertThat(trace.points()).last().extracting(Trace.Point::cost).isEqualTo(100L);
    }
}
