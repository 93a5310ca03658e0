package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.fairness.Balances;
import io.github.dodosp.internal.model.fairness.Loads;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shares of the work within one roster, and over periods that continue each other. */
class FairSharesTest {
    private static final String TEAM = "workers A, B, C, D, E, F, G\nedges open\n";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void start() {
        project = new Project(folder);
    }

    private List<Result> update(String... names) throws IOException {
        project.results.clear();
        new Run(
                        new SolveOptions(SolveOptions.Goal.UPDATE, Duration.ofMinutes(1), true, FirstOpenDay.NONE),
                        null,
                        BuildCache.none(),
                        project)
                .decide(Stream.of(names)
                        .map(name -> new Spec(folder.resolve(name + ".roster"), "", name + ".roster"))
                        .toList());
        return project.results;
    }

    /** By worker, the cells of these committed schedules that pass a test of their heading and their text. */
    private List<Integer> count(BiPredicate<String, String> counts, String... names) throws IOException {
        Map<String, Integer> sums = new TreeMap<>();
        for (String name : names) {
            List<String[]> rows = Files.readAllLines(folder.resolve(name + ".lock.csv")).stream()
                    .map(row -> row.split(",", -1))
                    .toList();
            for (String[] row : rows.subList(1, rows.size())) {
                for (int column = 1; column < row.length; column++) {
                    sums.merge(row[0], counts.test(rows.get(0)[column], row[column]) ? 1 : 0, Integer::sum);
                }
            }
        }
        return List.copyOf(sums.values());
    }

    private List<Integer> daysOn(String... names) throws IOException {
        return count((day, cell) -> cell.equals("X"), names);
    }

    private static int spread(List<Integer> loads) {
        return Collections.max(loads) - Collections.min(loads);
    }

    private String[] months(int count, IntFunction<String> body) throws IOException {
        String[] names = new String[count];
        for (int index = 0; index < count; index++) {
            YearMonth month = YearMonth.of(2027, 1).plusMonths(index);
            names[index] = "m" + index;
            project.write(
                    names[index] + ".roster",
                    "days " + month.atDay(1) + ".." + month.atEndOfMonth() + "\n" + body.apply(index)
                            + (index == 0 ? "" : "continues \"m" + (index - 1) + ".lock.csv\"\n"));
        }
        update(names);
        return names;
    }

    @Test
    void aShareFollowsTheDaysThatAWorkerIsThere() throws IOException {
        project.write("w.roster", "days 28\nworkers A, B, C\nrequests { daily: 1 }\nworker C { leave: day 1..14 }\n");
        update("w");
        assertThat(daysOn("w")).containsExactly(11, 11, 6);
    }

    @Test
    void longBlocksAreHandedOverBetweenWeekends() throws IOException {
        project.write("w.roster", """
                days 84
                workers 6
                edges open
                requests { daily: 4 }
                bounds {
                  consecutive on: ..28
                  consecutive off: 14..
                }
                """);
        Result.Solved solved = (Result.Solved) update("w").get(0).answer();
        Schedule schedule = ((Verdict.Feasible) solved.outcome().verdict()).schedule();
        assertThat(IntStream.range(0, 6)
                        .map(worker -> solved.outcome()
                                .roster()
                                .horizon()
                                .weekendsOn(schedule.line(worker).on()::contains)))
                .containsOnly(8);
    }

    @Test
    void thoseWithOtherBoundsHaveTheirPartOfEachShiftAndOfTheWeekends() throws IOException {
        project.write("w.roster", """
        days 28
        workers A, B, C, D, E, F
        shifts {
          Early: 8h
          Late: 8h
        }
        requests on Early { daily: 1 }
        requests on Late { daily: 1 }
        bounds { total on: 10 }
        worker E { total on: 8 }
        worker F { total on: 8..9 }
        """);
        update("w");
        assertThat(count((day, cell) -> cell.equals("Late"), "w")).containsExactly(5, 5, 5, 5, 4, 4);
        assertThat(count((day, cell) -> !cell.equals(".") && (Integer.parseInt(day) + 1) % 7 < 2, "w"))
                .doesNotContain(0);
    }

    @Test
    void daysEvenOutOverEveryLengthOfChain() throws IOException {
        String[] names = months(6, month -> TEAM + "requests { daily: 1 }\n");
        for (int length = 1; length <= names.length; length++) {
            assertThat(spread(daysOn(Arrays.copyOf(names, length))))
                    .as("after %d months", length)
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    void nightsEvenOutOverTheMonths() throws IOException {
        String[] names = months(
                4,
                month -> TEAM + "shifts {\n Day: 08:00..20:00\n Night: 20:00..08:00\n}\n"
                        + "requests on Day { daily: 1 }\nrequests on Night { daily: 1 }\nbounds { rest: 11h.. }\n");
        assertThat(spread(count((day, cell) -> cell.equals("Night"), names))).isLessThanOrEqualTo(1);
        assertThat(spread(count((day, cell) -> !cell.equals("."), names))).isLessThanOrEqualTo(1);
    }

    @Test
    void whoHadTheWeekendsHasNoneNext() throws IOException {
        project.write(
                "before.csv",
                "worker,1,2,3,4,5,6,7,8,9,10,11,12,13,14\nA,X,.,X,.,.,X,X,X,.,.,.,.,X,X\nB,.,X,.,X,X,.,.,.,X,X,X,X,.,.\n");
        project.write("w.roster", "days 14\nworkers A, B\nrequests { daily: 1 }\ncontinues \"before.csv\"\n");
        update("w");
        assertThat(count(
                        (day, cell) ->
                                cell.equals("X") && Set.of("6", "7", "13", "14").contains(day),
                        "w"))
                .containsExactly(0, 4);
        assertThat(daysOn("w")).containsExactly(7, 7);
    }

    @Test
    void holidaysGoRound() throws IOException {
        String[] names = months(
                7,
                month -> TEAM + "requests { daily: 1 }\ndates " + (month % 2 == 0 ? "holidays" : "Holidays")
                        + ": day 10\n");
        assertThat(count((day, cell) -> day.endsWith("-10") && cell.equals("X"), names))
                .containsOnly(1);
    }

    @Test
    void earlierWeekendsAreThoseOfTheSpec() throws IOException {
        project.write("before.csv", "worker,1,2,3,4,5,6,7\nA,X,.,.,.,X,X,.\nB,.,X,X,.,.,.,X\n");
        project.write(
                "w.roster",
                "days 7\nworkers A, B\nweekend fri..sat\nrequests { daily: 1 }\ncontinues \"before.csv\"\n");
        assertThat(new Balances(SpecReader.read(folder.resolve("w.roster"), "w.roster")
                                .roster())
                        .of(0, Loads.WEEKENDS))
                .isEqualTo(0.5);
    }

    @Test
    void nobodyOwesWorkForLeaveOrForTheTimeBeforeJoining() throws IOException {
        months(
                2,
                month -> "requests { daily: 1 }\n"
                        + (month == 0
                                ? "workers A, B, C\nworker C { leave: 2027-01-01..2027-01-24 }\n"
                                : "workers A, B, C, D\n"));
        assertThat(daysOn("m0")).containsExactly(14, 14, 3);
        assertThat(daysOn("m1")).containsExactly(7, 7, 7, 7);
    }

    @Test
    void aLinkThatCannotBeReadIsAWarningAndEveryLinkIsAnInput() throws IOException {
        months(3, month -> TEAM + "requests { daily: 1 }\n");
        assertThat(LoadedSpec.read(folder.resolve("m2.roster"), "m2.roster").inputs())
                .contains(folder.resolve("m1.roster"), folder.resolve("m0.lock.csv"), folder.resolve("m0.roster"));

        Files.delete(folder.resolve("m0.lock.csv"));
        assertThat(update("m2").get(0).answer()).isInstanceOf(Result.Solved.class);
        assertThat(project.messages())
                .containsExactly(
                        "fair shares do not count `m0.lock.csv` and the periods before it, as it cannot be read");

        project.write("m1.roster", "days");
        update("m2");
        assertThat(project.messages())
                .containsExactly(
                        "fair shares do not count the leave in `m1.roster` and the periods before it, as it has an error");

        Files.delete(folder.resolve("m1.roster"));
        update("m2");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void periodsThatContinueEachOtherInACircleAreReadOnce() throws IOException {
        for (String name : List.of("a", "b")) {
            project.write(name + ".lock.csv", "worker,1,2\nA,X,.\nB,.,X\n");
            project.write(
                    name + ".roster",
                    "days 2\nworkers A, B\ncontinues \"" + (name.equals("a") ? "b" : "a") + ".lock.csv\"\n");
        }
        assertThat(SpecReader.read(folder.resolve("a.roster"), "a.roster")
                        .roster()
                        .fairness()
                        .earlier())
                .hasSize(1);
    }
}
