package io.github.dodosp.internal.onoff.improve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.repair.Changes;
import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.engine.Replanner;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.line.ByteLines;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds improving and replanning against every schedule of tiny rosters. */
class ImproverTest {

    private static final int MOST_SCHEDULES = 4_000;

    /** All schedules whose lines are valid, or none if they are too many. */
    private static List<List<DaySet>> schedules(Roster roster) {
        List<List<DaySet>> all = List.of(List.of());
        for (int worker = 0; worker < roster.workers(); worker++) {
            List<DaySet> lines = BruteForce.lines(roster, worker);
            if ((long) all.size() * lines.size() > MOST_SCHEDULES) {
                return List.of();
            }
            all = all.stream()
                    .flatMap(start -> lines.stream()
                            .map(line -> Stream.concat(start.stream(), Stream.of(line))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    private static List<List<DaySet>> valid(Roster roster) {
        return schedules(roster).stream()
                .filter(lines ->
                        ScheduleChecker.broken(roster, Schedule.Lines.of(lines)).isEmpty())
                .toList();
    }

    private static CommittedSchedule plan(Roster roster, Random random) {
        Map<Integer, CommittedSchedule.Row> rows = new HashMap<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            rows.put(
                    worker,
                    new CommittedSchedule.Row(
                            Line.of(DaySet.where(roster.days(), day -> random.nextBoolean())),
                            new SourceRef("lock", worker + 2, 1, "row")));
        }
        return new CommittedSchedule(rows, DaySet.where(roster.days(), day -> true));
    }

    private static long changes(CommittedSchedule plan, IntFunction<DaySet> lines, int days) {
        return plan.rows().keySet().stream()
                .mapToLong(worker ->
                        plan.changes(worker, Line.of(lines.apply(worker)), days).size())
                .sum();
    }

    /** Wishes that are denied, then days of work, as one number. */
    private static long cost(Roster roster, IntFunction<DaySet> lines) {
        long denied = roster.wishes().stream()
                .mapToLong(wish -> wish.days().stream()
                        .filter(day -> lines.apply(wish.worker()).contains(day) != wish.on())
                        .count())
                .sum();
        return 100 * denied
                + IntStream.range(0, roster.workers())
                        .map(worker -> lines.apply(worker).size())
                        .sum();
    }

    @Test
    void grantsTheMostWishesWithTheLeastWork() {
        int tried = 0;
        int best = 0;
        for (long seed = 0; tried < Seeds.count(75); seed++) {
            Random random = new Random(seed);
            Roster plain = SmallRosters.mixed(seed);
            Roster roster = plain.withWishes(List.of(Wish.onOff(
                    random.nextInt(plain.workers()),
                    random.nextBoolean(),
                    DaySet.where(plain.days(), day -> random.nextInt(3) == 0),
                    plain.staff().source())));
            List<List<DaySet>> valid = roster.edges() == Edges.ROTATING ? List.of() : valid(roster);
            if (valid.size() > 1) {
                Schedule first = Schedule.Lines.of(valid.get(random.nextInt(valid.size())));
                Schedule improved = Improver.improve(roster, first, CommittedSchedule.NONE, Deadline.never());
                assertThat(cost(roster, improved::daysOn)).isLessThanOrEqualTo(cost(roster, first::daysOn));
                best += cost(roster, improved::daysOn)
                                == valid.stream()
                                        .mapToLong(lines -> cost(roster, lines::get))
                                        .min()
                                        .orElseThrow()
                        ? 1
                        : 0;
                tried++;
            }
        }
        assertThat(best).isGreaterThanOrEqualTo(Seeds.count(73));
    }

    @Test
    void changesTheFewestCells() {
        int tried = 0;
        int best = 0;
        for (long seed = 0; tried < Seeds.count(50); seed++) {
            Roster roster = SmallRosters.mixed(seed);
            List<List<DaySet>> valid = roster.edges() == Edges.ROTATING ? List.of() : valid(roster);
            if (valid.size() > 1) {
                CommittedSchedule plan = plan(roster, new Random(seed));
                Schedule mended = Improver.improve(roster, Schedule.Lines.of(valid.get(0)), plan, Deadline.never());
                best += changes(plan, mended::daysOn, roster.days())
                                == valid.stream()
                                        .mapToLong(lines -> changes(plan, lines::get, roster.days()))
                                        .min()
                                        .orElseThrow()
                        ? 1
                        : 0;
                tried++;
            }
        }
        assertThat(best).isGreaterThanOrEqualTo(Seeds.count(49));
    }

    @Test
    void anUpdateKeepsAnyPastAndThenPassesTheCheck() {
        int[] verdicts = new int[2];
        for (long seed = 0; seed < Seeds.count(300); seed++) {
            Roster roster = SmallRosters.mixed(seed);
            if (roster.edges() == Edges.ROTATING || roster.horizon().past() > 0) {
                continue;
            }
            Random random = new Random(seed);
            CommittedSchedule plan = plan(roster, random);
            Past past = new Past(
                    plan,
                    1 + random.nextInt(roster.days()),
                    worker -> plan.rows().get(worker).source());
            Outcome outcome = Replanner.update(roster, past, Deadline.never());
            // In a spec, whoever has fixed days is a cohort alone.
            Roster apart = roster.withStaff(roster.staff()
                    .eachWith(worker -> roster.staff().cohortOf(worker).rules()));
            for (Repair repair : outcome.repairs()) {
                Roster repaired = past.frozen(Changes.apply(apart, repair.changes()));
                assertThat(ScheduleChecker.broken(repaired, repair.schedule()))
                        .as("seed %d", seed)
                        .isEmpty();
            }
            Verdict verdict = outcome.verdict();
            assertThat(verdict instanceof Verdict.Feasible)
                    .as("seed %d", seed)
                    .isEqualTo(BruteForce.isFeasible(past.frozen(roster)));
            verdicts[verdict instanceof Verdict.Feasible ? 1 : 0]++;
            if (verdict instanceof Verdict.Feasible feasible) {
                Map<Integer, CommittedSchedule.Row> rows = new HashMap<>();
                plan.rows()
                        .forEach((worker, row) -> rows.put(
                                worker,
                                new CommittedSchedule.Row(feasible.schedule().line(worker), row.source())));
                assertThat(changes(plan, feasible.schedule()::daysOn, past.days()))
                        .as("seed %d", seed)
                        .isZero();
                assertThat(new Past(new CommittedSchedule(rows, plan.known()), past.days(), past.sources())
                                .hold(roster)
                                .broken())
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
        assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(20);
    }

    @Test
    void sharesDaysAndWeekendsEvenlyAndSpreadsTheSurplus() {
        RosterBuilder builder = new RosterBuilder(28).edges(Edges.OPEN);
        IntStream.range(0, 28).forEach(day -> builder.request(day, 4, Range.NO_MAX));
        Roster roster = builder.workers(
                        9,
                        Map.of(
                                OnOffMeasure.CONSECUTIVE_ON,
                                builder.bound(2, 5),
                                OnOffMeasure.TOTAL_ON,
                                builder.bound(14, 22)))
                .build();
        Schedule first = ((Verdict.Feasible) OnOffSolver.solve(roster, Deadline.never())).schedule();
        Schedule fair = Improver.improve(roster, first, CommittedSchedule.NONE, Deadline.never());
        List<byte[]> lines = IntStream.range(0, 9)
                .mapToObj(worker -> ByteLines.of(fair.daysOn(worker), 28))
                .toList();
        assertThat(Workload.DAYS.of(lines, roster.horizon())).containsOnly(14);
        IntSummaryStatistics weekends =
                Arrays.stream(Workload.WEEKENDS.of(lines, roster.horizon())).summaryStatistics();
        assertThat(weekends.getMax() - weekends.getMin()).isLessThanOrEqualTo(1);
        assertThat(IntStream.range(0, 28)
                        .map(day -> lines.stream().mapToInt(line -> line[day]).sum()))
                .containsOnly(4, 5);
        assertThat(Improver.improve(roster, first, CommittedSchedule.NONE, Deadline.never()))
                .isEqualTo(fair);
    }
}
