package io.github.dodosp.internal.onoff.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Planted;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.testing.ThreePartition;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnOffSolverTest {
    /** Holds a verdict against its roster without trusting the solver's own checks, and tells whether it is feasible. */
    private static boolean assertAgreesWithBruteForce(Roster roster, Verdict verdict, long seed) {
        if (verdict instanceof Verdict.Infeasible infeasible) {
            assertThat(BruteForce.isFeasible(roster)).as("seed %d", seed).isFalse();
            Findings.assertHolds(roster, infeasible.certificate(), seed);
            return false;
        }
        Schedule schedule = assertValid(roster, verdict, seed);
        for (int worker = 0; worker < roster.workers() && roster.edges() != Edges.ROTATING; worker++) {
            assertThat(BruteForce.lines(roster, worker).contains(schedule.daysOn(worker)))
                    .as("seed %d", seed)
                    .isTrue();
        }
        assertThat(BruteForce.isFeasible(roster)).as("seed %d", seed).isTrue();
        return true;
    }

    private static Schedule assertValid(Roster roster, Verdict verdict, long seed) {
        assertThat(verdict).as("seed %d", seed).isInstanceOf(Verdict.Feasible.class);
        Schedule schedule = ((Verdict.Feasible) verdict).schedule();
        assertThat(schedule.workers()).as("seed %d", seed).isEqualTo(roster.workers());
        assertThat(ScheduleChecker.broken(roster, schedule)).as("seed %d", seed).isEmpty();
        return schedule;
    }

    @Test
    void agreesWithBruteForce() {
        int feasible = 0;
        int seeds = Seeds.count(3000);
        for (long seed = 0; seed < seeds; seed++) {
            Roster roster =
                    seed % 2 == 0 ? SmallRosters.mixed(seed / 2) : SmallRosters.paper(seed, true, true, seed % 4 == 1);
            feasible += assertAgreesWithBruteForce(roster, OnOffSolver.solve(roster, Deadline.never()), seed) ? 1 : 0;
        }
        assertThat(feasible).isBetween(seeds / 5, seeds * 4 / 5);
    }

    @Test
    void decidesWhatTheTableCallsPolynomialWithoutSearch() {
        Set<Method> methods = EnumSet.noneOf(Method.class);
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
                    Verdict verdict = OnOffSolver.solve(roster, 0, Deadline.never());
                    methods.add(
                            assertAgreesWithBruteForce(roster, verdict, seed)
                                    ? ((Verdict.Feasible) verdict).method()
                                    : ((Verdict.Infeasible) verdict).method());
                }
            }
        }
        assertThat(methods)
                .containsExactlyInAnyOrder(
                        Method.LINE_PROGRAMME, Method.ROUND_ROBIN, Method.POTENTIAL_GRAPH, Method.PERIOD_COUNTERS);
    }

    /** These are too large for brute force, but one whose requests were not moved is known to have a schedule. */
    @Test
    void decidesRostersOnTheEdgeOfFeasible() {
        int refuted = 0;
        int seeds = Seeds.count(250);
        for (long seed = 0; seed < seeds; seed++) {
            Roster roster = Planted.onTheEdge(seed);
            Verdict verdict = OnOffSolver.solve(roster, 20_000_000_000L, Deadline.never());
            if (verdict instanceof Verdict.Infeasible infeasible) {
                assertThat(Planted.isUndisturbed(seed)).as("seed %d", seed).isFalse();
                assertThat(infeasible.certificate().rules()).as("seed %d", seed).isNotEmpty();
                refuted++;
            } else {
                assertValid(roster, verdict, seed);
            }
        }
        assertThat(refuted).isBetween(1, seeds * 3 / 4);
    }

    @Test
    void findsPlantedSchedules() {
        for (long seed = 0; seed < 10; seed++) {
            Roster roster = Planted.roster(new Random(seed), 91, 30, 0);
            assertValid(roster, OnOffSolver.solve(roster, Deadline.never()), seed);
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
        assertValid(builder.build(), feasible, 0);
        Roster lastAlone = builder.build().withWorkers(1).withRequests(new Requests(new Bound[20_000]));
        assertThat(ScheduleChecker.broken(
                        lastAlone, Schedule.Lines.of(List.of(feasible.schedule().daysOn(999_999_999)))))
                .isEmpty();
    }

    @Test
    void aMillionWorkersOverHalfAYearShareFewLines() {
        Roster roster = Planted.identical(new Random(3), 182, 1_000_000, 0);
        Schedule schedule = assertValid(roster, OnOffSolver.solve(roster, Deadline.never()), 3);
        assertThat(((Schedule.Lines) schedule).blocks().size()).isLessThan(10_000);
    }

    @Test
    void isUndecidedOnceTimeIsUp() {
        Roster roster =
                new RosterBuilder(3).exactly(2, 2, 2).workers(1, Map.of()).build();
        assertThat(OnOffSolver.solve(roster, Deadline.never())).isInstanceOf(Verdict.Infeasible.class);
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
