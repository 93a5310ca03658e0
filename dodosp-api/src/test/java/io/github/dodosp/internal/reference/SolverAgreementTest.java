package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.search.Search;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.certify.BestLine;
import io.github.dodosp.internal.shifts.certify.BestLineFinder;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.explain.CountingSearch;
import io.github.dodosp.internal.shifts.flow.FlowSearch;
import io.github.dodosp.internal.shifts.line.ExactLineSearch;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.shifts.sat.SatSearch;
import io.github.dodosp.internal.shifts.search.FeasibilitySearch;
import io.github.dodosp.internal.shifts.solve.ShiftSolver;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the solver for shifts, and each of its searches alone, against brute force. */
class SolverAgreementTest {
    private static final long STEPS = 20_000_000_000L;

    @Test
    void theSolverGivesTheRightVerdict() {
        AtomicInteger feasible = new AtomicInteger();
        AtomicInteger infeasible = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Verdict verdict = ShiftSolver.solve(tiny.roster(), STEPS, Deadline.never());
            assertThat(verdict)
                    .isInstanceOf(tiny.cheapest().isPresent() ? Verdict.Feasible.class : Verdict.Infeasible.class);
            if (verdict instanceof Verdict.Feasible found) {
                assertThat(tiny.cost(found.schedule())).isPresent();
            }
            (verdict instanceof Verdict.Feasible ? feasible : infeasible).incrementAndGet();
        });
        SeededCases.assertCommon(feasible, 200);
        SeededCases.assertCommon(infeasible, 150);
    }

    @Test
    void theSatSearchDecidesAlone() {
        SeededCases.everyPair((tiny, seed) -> assertThat(
                        decides(tiny, new SatSearch(tiny.roster(), Deadline.never()), STEPS))
                .isTrue());
    }

    @Test
    void theFlowSearchIsNeverWrong() {
        AtomicInteger decided = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            if (tiny.roster().edges() == Edges.ROTATING) {
                try {
                    Search flow = new FlowSearch(problem(tiny.roster(), false), Deadline.never());
                    decided.addAndGet(decides(tiny, flow, 20_000_000) ? 1 : 0);
                } catch (OutOfBudget e) {
                    // It leaves a large graph to the other searches.
                }
            }
        });
        SeededCases.assertCommon(decided, 170);
    }

    @Test
    void thePriceSearchIsNeverWrong() {
        AtomicInteger decided = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Search prices = new FeasibilitySearch(problem(tiny.roster(), false), Deadline.never());
            decided.addAndGet(decides(tiny, prices, 2_000_000) ? 1 : 0);
        });
        SeededCases.assertCommon(decided, 650);
    }

    @Test
    void theCountingSearchIsNeverWrong() {
        AtomicInteger refuted = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Search counts = new CountingSearch(problem(tiny.roster(), false), Deadline.never());
            refuted.addAndGet(decides(tiny, counts, 2_000_000) ? 1 : 0);
        });
        SeededCases.assertCommon(refuted, 150);
    }

    private static boolean decides(TinyRoster tiny, Search search, long steps) {
        SolverClaim claim = search.advance(steps);
        if (claim instanceof SolverClaim.Solved solved) {
            assertThat(tiny.cost(solved.schedule())).as("%s", solved).isPresent();
        } else if (claim != null) {
            assertThat(tiny.cheapest()).as("%s", claim).isEmpty();
        }
        return claim != null;
    }

    @Test
    void aBoundOnALineIsNeverAboveItsLeastCost() {
        AtomicInteger exact = new AtomicInteger();
        SeededCases.everyPair((tiny, seed) -> {
            Roster roster = tiny.roster();
            ShiftProblem problem = problem(roster, true);
            Random random = new Random(seed);
            for (int worker = 0; worker < problem.lines(); worker++) {
                Prices prices = new Prices(problem.days, problem.values);
                Arrays.setAll(prices.table, cell -> random.nextInt(41) - 20);
                prices.scale = random.nextInt(3);
                long bound = new LineSearch(Deadline.never()).bound(problem.model(worker), prices);
                if (roster.edges() == Edges.ROTATING) {
                    tiny.cheapest()
                            .ifPresent(ring -> assertThat(bound)
                                    .isLessThanOrEqualTo(((long) prices.scale)
                                                    * tiny.leastCost().orElseThrow()
                                            + IntStream.range(0, ring.workers())
                                                    .mapToLong(each -> price(ring.line(each), prices, problem))
                                                    .sum()));
                    continue;
                }
                long least = tiny.lines(worker).entrySet().stream()
                        .mapToLong(
                                line -> price(line.getKey(), prices, problem) + ((long) prices.scale) * line.getValue())
                        .min()
                        .orElse(LineSearch.NO_LINE);
                assertThat(bound).as("worker %d", worker).isLessThanOrEqualTo(least);
                if (prices.scale == 0) {
                    BestLine best = new BestLineFinder(Deadline.never()).best(problem.model(worker), prices);
                    if (best.isNone() || best.line() != null) {
                        assertThat(best.isNone() ? LineSearch.NO_LINE : -best.score())
                                .isEqualTo(least);
                    }
                }
                ExactLineSearch.Cheapest cheapest = new ExactLineSearch(problem.model(worker), prices).cheapest();
                if (cheapest != null) {
                    assertThat(cheapest.least())
                            .as("worker %d, exactly", worker)
                            .isEqualTo(least);
                }
                if (!roster.edges().wraps() && problem.model(worker).isWhollyInGraph()) {
                    assertThat(bound).as("worker %d", worker).isEqualTo(least);
                    exact.incrementAndGet();
                }
            }
        });
        SeededCases.assertCommon(exact, 400);
    }

    private static long price(Line line, Prices prices, ShiftProblem problem) {
        return IntStream.range(0, problem.days)
                .mapToLong(day -> prices.table[day * problem.values + line.value(day)])
                .sum();
    }

    @Test
    void theCompiledRosterCostsWhatTheManualSays() {
        SeededCases.everyPair((tiny, seed) -> {
            ShiftProblem problem = problem(tiny.roster(), true);
            Random random = new Random(seed);
            for (int draw = 0; draw < 8; draw++) {
                Schedule schedule = tiny.anySchedule(random);
                // Only a line round a ring can leave its graph.
                if (!tiny.roster().edges().wraps() && tiny.cost(schedule).isEmpty() && !keepsOwnRules(tiny, schedule)) {
                    continue;
                }
                int[] sums = new int[problem.slots()];
                long broken = 0;
                long cost = 0;
                List<WorkLine> lines = problem.lines(schedule);
                for (int line = 0; line < lines.size(); line++) {
                    problem.count(line, lines.get(line).cells, 1, sums);
                    broken += lines.get(line).broken;
                    cost += lines.get(line).cost;
                }
                for (int slot = 0; slot < sums.length; slot++) {
                    broken += problem.shortOrOver(slot, sums[slot]);
                    cost += problem.cost(slot, sums[slot]);
                }
                assertThat(broken == 0 ? OptionalLong.of(cost) : OptionalLong.empty())
                        .as("%s", schedule)
                        .isEqualTo(tiny.cost(schedule));
            }
        });
    }

    private static boolean keepsOwnRules(TinyRoster tiny, Schedule schedule) {
        return ScheduleChecker.broken(tiny.roster(), schedule).stream()
                .allMatch(broken -> broken instanceof Violation.Cover);
    }

    private static ShiftProblem problem(Roster roster, boolean preferred) {
        return new ShiftProblem(roster, preferred, Deadline.never());
    }
}
