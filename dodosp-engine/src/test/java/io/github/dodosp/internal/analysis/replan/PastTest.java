package io.github.dodosp.internal.analysis.replan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Plans;
import io.github.dodosp.internal.testing.RosterBuilder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastTest {
    private static Roster alone(int days, OnOffMeasure measure, int min, int max) {
        RosterBuilder builder = new RosterBuilder(days);
        return builder.workers(1, Map.of(measure, builder.bound(min, max))).build();
    }

    @ParameterizedTest
    @CsvSource({
        // A run that was too long is forgiven, unless it goes on.
        "CONSECUTIVE_ON, 1, 2, 1110000, 3, 0, 1",
        "CONSECUTIVE_ON, 1, 2, 1111000, 3, 1, 0",
        "CONSECUTIVE_ON, 1, 2, 1110111, 3, 1, 1",
        "CONSECUTIVE_ON, 1, 2, 1110000, 0, 1, 0",
        "CONSECUTIVE_ON, 2, 7, 1001100, 3, 0, 1",
        "CONSECUTIVE_ON, 2, 7, 0000100, 3, 1, 0",
        // So is a total, unless it grows.
        "TOTAL_ON, 0, 2, 1110000, 3, 0, 1",
        "TOTAL_ON, 0, 2, 1110001, 3, 1, 0",
        "TOTAL_ON, 3, 7, 0000011, 4, 1, 0",
        "TOTAL_ON, 3, 7, 0000011, 7, 0, 1",
        "ON_PER_WEEK, 0, 2, 11100001110000, 7, 1, 1",
        "WEEKENDS_ON, 0, 0, 00000100000000, 7, 0, 1",
        "WEEKENDS_ON, 0, 0, 00000100000001, 7, 1, 0"
    })
    void forgivesWhatThePastBrokeByItself(
            OnOffMeasure measure, int min, int max, String line, int past, int broken, int forgiven) {
        Past.Judgement judgement = Plans.past(past, line).hold(alone(line.length(), measure, min, max));
        assertThat(judgement.broken()).hasSize(broken);
        assertThat(judgement.forgiven()).hasSize(forgiven);
    }

    @Test
    void forgivesRequestsAndFixedDaysUpToItsLastDay() {
        RosterBuilder builder = new RosterBuilder(4).exactly(0, 0, 0, 0);
        FixedDayRule off = new FixedDayRule(FixedDayRule.Kind.OFF, Plans.days("0101"), builder.rule("off"));
        Roster roster = builder.workers(1, RosterBuilder.rules(Map.of(), List.of(off), null))
                .build();
        Past.Judgement judgement = Plans.past(2, "0101").hold(roster);
        assertThat(judgement.forgiven()).extracting(Violation::lastDay).containsExactly(1, 1);
        assertThat(judgement.broken()).extracting(Violation::lastDay).containsExactly(3, 3);
    }

    @Test
    void aFrozenRosterHasJustTheLinesThatKeepThePastAndMakeItNoWorse() {
        Roster frozen = Plans.past(3, "11100").frozen(alone(5, OnOffMeasure.CONSECUTIVE_ON, 1, 2));
        assertThat(BruteForce.lines(frozen, 0)).containsExactlyInAnyOrder(Plans.days("11100"), Plans.days("11101"));
    }

    @Test
    void aDayThatTheScheduleLacksStaysFree() {
        Past whole = Plans.past(2, "110");
        Past partial = new Past(new CommittedSchedule(whole.plan().rows(), Plans.days("101")), 2, whole.sources());
        assertThat(BruteForce.lines(partial.frozen(alone(3, OnOffMeasure.TOTAL_ON, 1, 1)), 0))
                .containsExactly(Plans.days("100"));
        assertThat(BruteForce.lines(whole.frozen(alone(3, OnOffMeasure.TOTAL_ON, 1, 1)), 0))
                .containsExactly(Plans.days("110"));
    }

    @ParameterizedTest
    @CsvSource({"01110, true", "01000, false"})
    void aRunThatIsStillTooShortGoesOnIfItWasPlannedTo(String line, boolean goesOn) {
        Past past = Plans.past(2, line);
        Roster frozen = past.frozen(alone(5, OnOffMeasure.CONSECUTIVE_ON, 3, 5));
        assertThat(BruteForce.lines(frozen, 0)).contains(Plans.days("01000"));
        List<DaySet> lines = BruteForce.lines(UnfinishedRuns.continued(frozen, past, Solver.ANY, Deadline.never()), 0);
        assertThat(lines).contains(Plans.days("01110"));
        assertThat(lines.stream().allMatch(days -> days.contains(2))).isEqualTo(goesOn);
    }
}
