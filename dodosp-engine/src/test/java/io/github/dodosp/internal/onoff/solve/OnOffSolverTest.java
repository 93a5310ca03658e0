package io.github.dodosp.internal.onoff.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Planted;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.testing.ThreePartition;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnOffSolverTest {
    @Test
    void agreesWithBruteForce() {
        for (long seed = 0; seed < 4000; seed++) {
            Roster roster =
                    seed % 2 == 0 ? SmallRosters.mixed(seed) : SmallRosters.paper(seed, true, true, seed % 4 == 1);
            Verdict verdict = OnOffSolver.solve(roster, Deadline.never());
            if (verdict instanceof Verdict.Infeasible infeasible) {
                Findings.assertHolds(roster, infeasible.certificate(), seed);
            } else {
                assertThat(verdict).as("seed %d", seed).isInstanceOf(Verdict.Feasible.class);
                assertThat(BruteForce.isFeasible(roster)).as("seed %d", seed).isTrue();
            }
        }
    }

    @Test
    void decidesWhatTheTableCallsPolynomialWithoutSearch() {
        for (long seed = 0; seed < 3000; seed++) {
            Roster twoSided = SmallRosters.paper(seed, true, true, false);
            @Nullable Bound[] oneSided = new Bound[twoSided.days()];
            for (int day = 0; day < oneSided.length; day++) {
                Range range = twoSided.requests().range(day);
                Range half = seed % 2 == 0 ? new Range(0, range.max()) : new Range(range.min(), Range.NO_MAX);
                oneSided[day] =
                        seed % 5 == 0 ? null : new Bound(half, twoSided.staff().source());
            }
            for (Roster roster : List.of(twoSided, twoSided.withRequests(new Requests(oneSided)))) {
                if (ComplexityTable.classify(roster) == Complexity.POLYNOMIAL) {
                    assertThat(OnOffSolver.solve(roster, 0, Deadline.never()))
                            .as("seed %d", seed)
                            .isInstanceOf(
                                    BruteForce.isFeasible(roster) ? Verdict.Feasible.class : Verdict.Infeasible.class);
                }
            }
        }
    }

    @Test
    void decidesRostersOnTheEdgeOfFeasible() {
        for (long seed = 0; seed < 500; seed++) {
            assertThat(OnOffSolver.solve(Planted.onTheEdge(seed), 20_000_000_000L, Deadline.never()))
                    .as("seed %d", seed)
                    .isNotInstanceOf(Verdict.Undecided.class);
        }
    }

    @Test
    void findsPlantedSchedules() {
        for (long seed = 0; seed < 10; seed++) {
            Roster roster = Planted.roster(new Random(seed), 91, 30, 0);
            assertThat(OnOffSolver.solve(roster, Deadline.never())).isInstanceOf(Verdict.Feasible.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 14000, false", "1, 14000, true", "3, 20000, false"})
    void aBillionWorkersGetIntervals(int minRun, int maxTotal, boolean exact) {
        RosterBuilder builder = new RosterBuilder(20_000);
        for (int day = 0; day < 20_000; day++) {
            int least = 600_000_000 + day * 7919 % 10_000_000;
            builder.request(day, least, exact ? least : 700_000_000);
        }
        builder.workers(
                1_000_000_000,
                Map.of(
                        OnOffMeasure.CONSECUTIVE_ON, builder.bound(minRun, 5),
                        OnOffMeasure.CONSECUTIVE_OFF, builder.bound(1, 4),
                        OnOffMeasure.TOTAL_ON, builder.bound(0, maxTotal)));
        Verdict.Feasible feasible = (Verdict.Feasible) OnOffSolver.solve(builder.build(), Deadline.never());
        assertThat(feasible.schedule()).isInstanceOf(Schedule.Intervals.class);
        Roster lastAlone = builder.build().withWorkers(1).withRequests(new Requests(new Bound[20_000]));
        assertThat(ScheduleChecker.broken(
                        lastAlone, Schedule.Lines.of(List.of(feasible.schedule().daysOn(999_999_999)))))
                .isEmpty();
    }

    @Test
    void aMillionWorkersOverAYearShareFewLines() {
        Roster roster = Planted.identical(new Random(3), 365, 1_000_000, 0);
        Verdict.Feasible feasible = (Verdict.Feasible) OnOffSolver.solve(roster, Deadline.never());
        assertThat(((Schedule.Lines) feasible.schedule()).blocks().size()).isLessThan(10_000);
    }

    @Test
    void isUndecidedOnceTimeIsUp() {
        Roster roster =
                new RosterBuilder(3).exactly(2, 2, 2).workers(1, Map.of()).build();
        assertThat(OnOffSolver.solve(roster, Deadline.after(Duration.ZERO))).isInstanceOf(Verdict.Undecided.class);
    }

    @Test
    void isUndecidedWhenInterruptedAndKeepsTheFlag() {
        Roster roster = Planted.onTheEdge(0);
        Thread.currentThread().interrupt();
        Verdict verdict = OnOffSolver.solve(roster, Deadline.never());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(verdict).isInstanceOf(Verdict.Undecided.class);
    }

    @Test
    void saysWhatItTriedAndHowCloseItCame() {
        Roster roster = ThreePartition.solvable(new Random(1), 24, 40)
                .roster(ThreePartition.Reduction.TOTAL_ON_WITH_RUNS_ON, false);
        Verdict.Undecided undecided = (Verdict.Undecided) OnOffSolver.solve(roster, 1000, Deadline.never());
        assertThat(undecided.tried()).contains(Method.PERIOD_COUNTERS, Method.PRICE_SEARCH);
        assertThat(undecided.closest().getAsLong()).isPositive();
    }
}
