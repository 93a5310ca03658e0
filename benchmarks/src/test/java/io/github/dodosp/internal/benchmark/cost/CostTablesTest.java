package io.github.dodosp.internal.benchmark.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.dodosp.internal.benchmark.run.Tool;
import io.github.dodosp.internal.benchmark.support.Instance;
import io.github.dodosp.internal.benchmark.trace.Trace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class CostTablesTest {

    private static final Instance WARD =
            new Instance("ward-01", Path.of("ward-01.roster"), Trace.Status.FEASIBLE, OptionalLong.of(200));
    private static final Duration LIMIT = Duration.ofSeconds(60);

    @Test
    void givesGapsAndTimesAndIgnoresWhatCameAfterTheLimit() {
        CostResult result = new CostResult(
                WARD,
                LIMIT,
                Map.of(
                        Tool.DODOSP, trace(new Trace.Point(500, 240, 0), new Trace.Point(2_000, 202, 196)),
                        Tool.CP_SAT, trace(new Trace.Point(10_000, 250, 0), new Trace.Point(60_001, 200, 0)),
                        Tool.TIMEFOLD, trace(new Trace.Point(30_000, 200, 0))));
        assertThat(CostTables.of(List.of(result)))
                .contains(
                        "| ward-01 | 200 | 202 (+1.00%) | 196 (-2.00%) | 250 (+25.0%) | 200 (0%) | 0.50 / 10.0 | never / 30.0 |")
                .contains("| ward | CP-SAT | 1 / 0 / 0 | 120 | 120 | 20.0 | 20.0 |")
                .contains("| ward | Timefold | 0 / 0 / 1 | 0.00 | 0.00 | 0.00 | 0.00 |");
    }

    @Test
    void aBoundAboveAKnownCostFails() {
        assertThatIllegalStateException()
                .isThrownBy(() ->
                        new CostResult(WARD, LIMIT, Map.of(Tool.DODOSP, trace(new Trace.Point(1, 210, 201)))));
    }

    private static Trace trace(Trace.Point... points) {
        return new Trace(Trace.Status.FEASIBLE, 60_000, List.of(points));
    }
}
