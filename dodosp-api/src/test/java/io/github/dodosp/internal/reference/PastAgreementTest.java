package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.sat.SatSearch;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds rosters of which some days have gone by to the manual's promises, and the solvers to the checker on them. */
class PastAgreementTest {
    private static final int SEEDS = 250;
    private static final SourceRef PLAN = new SourceRef("plan", 1, 1, "plan");

    @Test
    void thePastForgivesOnlyWhatItBroke() {
        AtomicInteger changed = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> tiny.cheapest().ifPresent(plan -> {
            Roster roster = tiny.roster();
            Random random = new Random(seed);
            int past = 1 + random.nextInt(roster.days());
            Roster frozen = past(roster, plan, past).frozen(roster);
            assertThat(ScheduleChecker.broken(frozen, plan)).isEmpty();
            for (int draw = 0; draw < 8; draw++) {
                Schedule joined = joined(plan, past, tiny.anySchedule(random), roster.days());
                // A run that is too short may end with the past.
                boolean valid = ScheduleChecker.broken(roster, joined).stream()
                        .allMatch(broken -> broken.source().text().startsWith("consecutive")
                                && !roster.edges().wraps()
                                && broken.lastDay() == past - 1);
                assertThat(ScheduleChecker.broken(frozen, joined).isEmpty())
                        .as(() -> past + " days gone, " + joined + ScheduleChecker.broken(roster, joined))
                        .isEqualTo(valid);
                changed.addAndGet(valid ? 0 : 1);
            }
        }));
        SeededCases.assertCommon(changed, 100);
    }

    @Test
    void aRosterThatIsOverIsForgivenEverything() {
        SeededCases.some(SEEDS, (tiny, seed) -> {
            Roster roster = tiny.roster();
            if (!roster.edges().wraps()) {
                Schedule plan = tiny.anySchedule(new Random(seed));
                assertThat(past(roster, plan, roster.days()).hold(roster).broken())
                        .as("%s", plan)
                        .isEmpty();
            }
        });
    }

    @Test
    void theSolversAcceptWhatTheCheckerAccepts() {
        SeededCases.some(SEEDS, (tiny, seed) -> {
            Roster roster = tiny.roster();
            Random random = new Random(seed);
            Schedule plan = tiny.anySchedule(random);
            int past = 1 + random.nextInt(roster.days());
            Roster frozen = past(roster, plan, past).frozen(roster);
            Verdict verdict = Solver.ANY.decide(frozen, Deadline.never());
            assertThat(new SatSearch(frozen, Deadline.never()).advance(Long.MAX_VALUE) instanceof SolverClaim.Solved)
                    .as("%d days gone, %s", past, plan)
                    .isEqualTo(verdict instanceof Verdict.Feasible);
            ShiftProblem problem = new ShiftProblem(frozen, false, Deadline.never());
            for (int draw = 0; draw < 4 && roster.edges() != Edges.ROTATING; draw++) {
                Schedule joined = joined(plan, past, tiny.anySchedule(random), roster.days());
                boolean valid = ScheduleChecker.broken(frozen, joined).isEmpty();
                assertThat(new SatSearch(pinned(frozen, joined), Deadline.never()).advance(Long.MAX_VALUE))
                        .as("%d days gone, %s", past, joined)
                        .isInstanceOf(valid ? SolverClaim.Solved.class : SolverClaim.Exhausted.class);
                if (valid) {
                    assertThat(verdict).isInstanceOf(Verdict.Feasible.class);
                    assertThat(problem.lines(joined)).allMatch(line -> line.broken == 0);
                }
            }
        });
    }

    private static Past past(Roster roster, Schedule plan, int days) {
        return new Past(CommittedSchedule.of(plan, roster.days(), worker -> PLAN), days, worker -> PLAN);
    }

    private static Schedule joined(Schedule first, int past, Schedule then, int days) {
        return Schedule.Lines.ofLines(IntStream.range(0, first.workers())
                .mapToObj(worker -> Line.of(
                        days, day -> (day < past ? first : then).line(worker).value(day)))
                .toList());
    }

    /** The roster that has no other schedule than this one. */
    private static Roster pinned(Roster roster, Schedule schedule) {
        return roster.withStaff(roster.staff().eachWith(worker -> {
            WorkerRules rules = roster.staff().cohortOf(worker).rules();
            List<BoundedMeasure> bounds = new ArrayList<>(rules.bounds());
            for (int value = 0; value < roster.shifts().values(); value++) {
                int own = value;
                DaySet days =
                        DaySet.where(roster.days(), day -> schedule.line(worker).value(day) == own);
                bounds.add(new BoundedMeasure(
                        new Assignment(roster.shifts().kind(value), true, days, ""),
                        Bound.neverBroken(Strength.HARD, PLAN)));
            }
            return rules.withBounds(bounds);
        }));
    }
}
