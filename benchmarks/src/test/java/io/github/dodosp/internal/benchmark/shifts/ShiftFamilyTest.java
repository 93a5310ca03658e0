package io.github.dodosp.internal.benchmark.shifts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShiftFamilyTest {

    @ParameterizedTest
    @EnumSource
    void theHiddenScheduleKeepsEveryRule(ShiftFamily family) {
        for (int seed = 0; seed < 10; seed++) {
            int days = 7 * (seed + 1);
            int[] cells = ShiftFamily.hidden(days, 20, seed);
            Schedule hidden = Schedule.Lines.ofLines(IntStream.range(0, 20)
                    .mapToObj(worker -> Line.of(days, day -> cells[worker * days + day]))
                    .toList());
            assertThat(ScheduleChecker.broken(family.roster(days, 20, seed), hidden))
                    .isEmpty();
        }
    }
}
