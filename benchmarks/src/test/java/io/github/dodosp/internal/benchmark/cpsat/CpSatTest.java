package io.github.dodosp.internal.benchmark.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.model.Roster;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class CpSatTest {

    /** The run itself fails if the checker gives a solution on the way another cost. */
    @Test
    void tracesItsWayToTheLeastCost() {
        // Five workers can give 25 of the 28 shifts that are asked for.
        Roster roster = Specs.parse("""
                days 7
                workers 5
                shifts {
                  Early: 8h
                  Late: 8h
                }
                requests on Early { prefer daily: 2 cost 100 under, 1 over }
                requests on Late { prefer daily: 2 cost 100 under, 1 over }
                bounds { total on: ..5 }
                """);

        Trace trace = CpSat.minimise(roster, Duration.ofMinutes(1));

        assertThat(trace.points()).last().extracting(Trace.Point::cost).isEqualTo(300L);
    }
}
