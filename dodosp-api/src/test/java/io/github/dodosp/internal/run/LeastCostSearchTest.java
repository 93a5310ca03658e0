package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.recheck.ResultRechecker;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.options.Watcher;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.shifts.optimise.Optimiser;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.CostListener;
import io.github.dodosp.internal.verdict.Effort;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for the least cost as its users see it: its progress, its early end, and its threads. */
class LeastCostSearchTest {
    private static final String WARD = CostlyWard.spec(28, 20);
    private static final Duration LIMIT = Duration.ofMinutes(1);

    /** Ends the search once it has both lowered the cost and raised the bound. */
    private static final class Stopper implements Watcher {
        private final boolean byInterrupt;
        private final List<Long> costs = new ArrayList<>();
        private final List<Long> bounds = new ArrayList<>();
        private volatile boolean stop;

        Stopper(boolean byInterrupt) {
            this.byInterrupt = byInterrupt;
        }

        @Override
        public void update(long cost, long lowerBound) {
            costs.add(cost);
            bounds.add(lowerBound);
            if (cost < costs.get(0) && lowerBound > 0) {
                stop = !byInterrupt;
                if (byInterrupt) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        @Override
        public boolean wantsStop() {
            return stop;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEarlyEndGivesTheBestScheduleSoFar(boolean byInterrupt, @TempDir Path folder) throws IOException {
        Path spec = Files.writeString(folder.resolve("w.roster"), WARD);
        Stopper stopper = new Stopper(byInterrupt);

        Result result = LoadedSpec.read(spec, "w.roster")
                .decide(SolveOptions.of(SolveOptions.Goal.GENERATE, LIMIT)
                        .withEffort("max")
                        .watchedBy(stopper));

        assertThat(Thread.interrupted()).isEqualTo(byInterrupt);
        assertThat(stopper.stop).isNotEqualTo(byInterrupt);
        assertThat(Exit.of(result)).isEqualTo(Exit.FEASIBLE);
        assertThat(stopper.costs).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(stopper.bounds).isSorted();
        Result.Solved solved = (Result.Solved) result.answer();
        assertThat(solved.outcome().cutShort()).isTrue();
        assertThat(solved.costs().total()).isLessThanOrEqualTo(stopper.costs.get(stopper.costs.size() - 1));
        assertThat(solved.costs().lowerBound().value()).isPositive();
        StringBuilder json = new StringBuilder();
        JsonResult.write(result, new JsonResult.Options(true, false, ""), json);
        Path stored = Files.writeString(folder.resolve("w.json"), json);
        assertThat(ResultRechecker.review(spec.toString(), stored.toString(), LIMIT, FirstOpenDay.NONE)
                        .standing())
                .isEqualTo(RecheckResult.Standing.HOLDS);
    }

    @Test
    void oneTwoAndFiveThreadsGiveTheSameScheduleAndBound() {
        Roster roster = Objects.requireNonNull(
                SpecReader.parse(WARD, Path.of("w.roster"), "w.roster").roster());
        Schedule first = ((Verdict.Feasible)
                        Engine.check(roster, false, Deadline.never()).verdict())
                .schedule();

        List<Optimiser.Result> results = IntStream.of(1, 2, 5)
                .mapToObj(threads -> new Optimiser(Effort.NORMAL, threads, Deadline.never(), CostListener.NONE)
                        .leastCost(roster, first, 400_000_000))
                .toList();

        Optimiser.Result alone = results.get(0);
        assertThat(ScheduleChecker.evaluate(roster, alone.schedule()).cost())
                .isLessThan(ScheduleChecker.evaluate(roster, first).cost());
        assertThat(results).allSatisfy(result -> {
            assertThat(lines(result.schedule())).isEqualTo(lines(alone.schedule()));
            assertThat(result.lowerBound().value()).isEqualTo(alone.lowerBound().value());
        });
    }

    private static List<Line> lines(Schedule schedule) {
        return IntStream.range(0, schedule.workers()).mapToObj(schedule::line).toList();
    }

    @Test
    void theProgressLineHasTheTimeTheCostAndTheBound() throws InterruptedException {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        try (Progress progress = Progress.start("w.roster", Duration.ofMillis(1), lines::add)) {
            progress.update(1_150, 1_139);
            lines.clear();
            assertThat(lines.poll(1, TimeUnit.MINUTES))
                    .matches("w.roster: after \\d+ s, cost 1,150; no schedule costs less than 1,139");

            progress.update(1_143, 1_143);
            lines.clear();
            assertThat(lines.poll(1, TimeUnit.MINUTES)).endsWith(" s, cost 1,143; no schedule costs less");
        }
    }
}
