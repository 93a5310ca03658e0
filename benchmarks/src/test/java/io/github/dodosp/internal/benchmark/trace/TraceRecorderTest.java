package io.github.dodosp.internal.benchmark.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceRecorderTest {

    private final TraceRecorder recorder = new TraceRecorder(
            Specs.parse("days 3\nworkers 1\nbounds { total on: 1.. }\nworker W1 { prefer off: day 1..3 }\n"),
            Duration.ofMinutes(1));

    @Test
    void aTraceIsReadAsItWasWritten() {
        recorder.found(3, () -> working(3));
        recorder.found(1, () -> working(1));
        Trace trace = recorder.feasible(working(1));
        assertThat(trace.points()).last().extracting(Trace.Point::cost).isEqualTo(1L);
        assertThat(Trace.parse(trace.lines())).isEqualTo(trace);
    }

    @Test
    void aWrongCostOnTheWayFails() {
        recorder.found(2, () -> working(3));
        recorder.found(1, () -> working(1));
        assertThatIllegalStateException()
                .isThrownBy(() -> recorder.feasible(working(1)))
                .withMessage("the tool gives a cost of 2, and the checker 3");
    }

    @Test
    void aBrokenRuleFails() {
        assertThatIllegalStateException()
                .isThrownBy(() -> recorder.feasible(working(0)))
                .withMessageContaining("breaks a rule");
    }

    private static Schedule working(int days) {
        return Schedule.Lines.of(List.of(DaySet.stretch(0, days)));
    }
}
