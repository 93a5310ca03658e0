package io.github.dodosp.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.SmallRosters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleCheckerTest {
    @Test
    void passesExactlyTheValidLines() {
        for (long seed = 0; seed < 3000; seed++) {
            Roster roster = SmallRosters.single(seed, 8);
            List<DaySet> passed = new ArrayList<>();
            for (int bits = 0; bits < 1 << roster.days(); bits++) {
                DaySet line = DaySet.copyOf(BitSet.valueOf(new long[] {bits}));
                if (ScheduleChecker.broken(roster, Schedule.Lines.of(List.of(line)))
                        .isEmpty()) {
                    passed.add(line);
                }
            }
            assertThat(passed).as("seed %d", seed).isEqualTo(BruteForce.lines(roster, 0));
        }
    }

    @Test
    void judgesIntervalsAsItDoesTheirLines() {
        int passed = 0;
        for (long seed = 0; seed < 3000; seed++) {
            Roster roster = SmallRosters.mixed(seed).keeping(rule -> rule.line() % 2 == 0);
            Random random = new Random(seed);
            int workers = roster.workers();
            for (int trial = 0; trial < 10; trial++) {
                List<Schedule.Interval> days = new ArrayList<>();
                for (int day = 0; day < roster.days(); day++) {
                    int after = random.nextInt(9);
                    days.add(new Schedule.Interval(after, (long) after + random.nextInt(workers + 1)));
                }
                Schedule intervals = new Schedule.Intervals(workers, days);
                Schedule lines = Schedule.Lines.of(
                        IntStream.range(0, workers).mapToObj(intervals::daysOn).toList());
                assertThat(brokenRules(roster, intervals)).as("seed %d", seed).isEqualTo(brokenRules(roster, lines));
                passed += brokenRules(roster, lines).isEmpty() ? 1 : 0;
            }
        }
        assertThat(passed).isGreaterThan(500);
    }

    @Test
    void leaveLengthensARunOffWithoutMakingItTooLong() {
        RosterBuilder builder = new RosterBuilder(16);
        FixedDayRule leave = new FixedDayRule(
                FixedDayRule.Kind.LEAVE, DaySet.where(16, day -> day >= 3 && day < 13), builder.rule("leave"));
        Bound off = builder.bound(2, 4);
        Roster roster = builder.workers(
                        1, RosterBuilder.rules(Map.of(OnOffMeasure.CONSECUTIVE_OFF, off), List.of(leave), null))
                .build();

        assertThat(ScheduleChecker.broken(
                        roster, Schedule.Lines.of(List.of(DaySet.where(16, day -> day == 0 || day == 15)))))
                .isEmpty();
        assertThat(ScheduleChecker.broken(roster, Schedule.Lines.of(List.of(DaySet.where(16, day -> day == 0)))))
                .containsExactly(new Violation.OutOfBounds(
                        0,
                        OnOffMeasure.CONSECUTIVE_OFF.measure(),
                        new Breach(1, 15, 5, off.range().min(), off.range().max(), Line.OFF, Line.OFF),
                        off.source()));
    }

    @Test
    void refusesAScheduleThatLacksAWorker() {
        Roster roster = new RosterBuilder(3).workers(2, Map.of()).build();
        assertThatThrownBy(() -> ScheduleChecker.broken(roster, Schedule.Lines.of(List.of(DaySet.EMPTY))))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static Set<SourceRef> brokenRules(Roster roster, Schedule schedule) {
        return ScheduleChecker.broken(roster, schedule).stream()
                .map(Violation::source)
                .collect(Collectors.toSet());
    }
}
