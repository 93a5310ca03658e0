package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.shifts.solve.ShiftSolver;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Holds the bounds on weekends against brute force where they are hardest: beside history, and under weekends of any length. */
class WeekendAgreementTest {

    private static final int EDGES = 4;

    /** The seeds whose first measure counts weekends. Most have edges that allow history. */
    private static TinyRoster draw(int seed) {
        List<RandomRules.Form> forms = List.of(RandomRules.Form.values());
        int form = forms.indexOf(seed % 5 == 0 ? RandomRules.Form.SPLIT : RandomRules.Form.WEEKENDS_IN_ANY);
        return TinyRoster.of(
                TinyRosters.ROUND + EDGES * (forms.size() * seed + form) + (seed % 7 == 0 ? 2 : 0) + seed % 2);
    }

    @Test
    void theCheckerAndTheSolverAgreeWithTheManual() {
        AtomicInteger cut = new AtomicInteger();
        SeededCases.run(300, WeekendAgreementTest::draw, (tiny, seed) -> {
            Roster roster = tiny.roster();
            Random random = new Random(seed);
            for (int draw = 0; draw < 8; draw++) {
                Schedule schedule = tiny.anySchedule(random);
                Evaluation found = ScheduleChecker.evaluate(roster, schedule);
                assertThat(found.isValid() ? OptionalLong.of(found.cost()) : OptionalLong.empty())
                        .as("%s", schedule)
                        .isEqualTo(tiny.cost(schedule));
            }
            assertThat(ShiftSolver.solve(roster, Long.MAX_VALUE / 4, Deadline.never()))
                    .isInstanceOf(tiny.cheapest().isPresent() ? Verdict.Feasible.class : Verdict.Infeasible.class);
            boolean startsInWeekend =
                    roster.horizon().isWeekend(-1) && roster.horizon().isWeekend(0);
            cut.addAndGet(startsInWeekend && tiny.text().contains("before:") ? 1 : 0);
        });
        SeededCases.assertCommon(cut, 15);
    }
}
