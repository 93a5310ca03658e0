package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.report.text.ResultText;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpdateTest {

    private static final String WARD = """
            days 2027-02-01..2027-02-07
            workers Ada, Ben, Cy
            edges open
            requests { daily: 1 }
            bounds { consecutive on: 2..3 }
            """;
    private static final String HEADER =
            "worker,2027-02-01,2027-02-02,2027-02-03,2027-02-04,2027-02-05,2027-02-06,2027-02-07\n";
    private static final String LOCK = HEADER + "Ada,X,X,.,.,.,.,.\nBen,.,.,X,X,X,.,.\nCy,.,.,.,.,.,X,X\n";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void commit() throws IOException {
        project = new Project(folder);
        project.write("in/w.roster", WARD);
        project.write("in/w.lock.csv", LOCK);
    }

    private Result run(SolveOptions.Goal goal, String from) throws IOException {
        project.results.clear();
        new Run(
                        new SolveOptions(goal, Duration.ofMinutes(1), true, FirstOpenDay.parse(from)),
                        null,
                        BuildCache.none(),
                        project)
                .decide(SpecFinder.in(folder.resolve("in"), "in", name -> true));
        return project.results.get(0);
    }

    private static String text(Result result) throws IOException {
        StringBuilder text = new StringBuilder();
        ResultText.diagnostics(result, text);
        ResultText.verdict(result, null, text);
        JsonResult.write(result, new JsonResult.Options(true, false, ""), text);
        return text.toString();
    }

    private String lock() throws IOException {
        return Files.readString(folder.resolve("in/w.lock.csv"));
    }

    @Test
    void aRunOffThatHasLeaveInItSaysWhichDaysCount(@TempDir Path own) throws IOException {
        Committed files = new Committed(own);
        String spec = "days 6|workers A|edges open|bounds { consecutive off: ..2 }";
        String schedule = "worker,1,2,3,4,5,6|A,X,.,.,.,.,X|";
        assertThat(files.with(spec + "|worker A { leave: day 3 }", schedule).check(""))
                .containsPattern("is off for 3 days in a row, .*, not counting leave; the most is 2");
        assertThat(files.with(spec, schedule).check(""))
                .contains("is off for 4 days in a row")
                .doesNotContain("leave");
    }

    @Test
    void newLeaveFailsTheCheckUntilAnUpdateMendsIt() throws IOException {
        project.write("in/w.roster", WARD + "worker Ben { leave: 2027-02-05 }\n");
        assertThat(text(run(SolveOptions.Goal.CHECK, "")))
                .contains(
                        "in/w.roster:6:14: leave: 2027-02-05\n  Ben works on Fri 5 Feb, during leave.",
                                "dodosp update in/w.roster",
                        "\"status\":\"violated\"", "\"worker\":\"Ben\",\"firstDay\":5,\"lastDay\":5");
        assertThat(text(run(SolveOptions.Goal.UPDATE, "")))
                .contains("Ben is now off on Fri 5 Feb", "Cy now works on Fri 5 Feb", "\"changes\":2");
        assertThat(lock()).isEqualTo(HEADER + "Ada,X,X,.,.,.,.,.\nBen,.,.,X,X,L,.,.\nCy,.,.,.,.,X,X,X\n");
        assertThat(run(SolveOptions.Goal.CHECK, "").status()).isEqualTo(Status.FEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFsep=;\r\nRota\r\n\r\nName;01.02.2027;02.02.2027;03.02.2027;04.02.2027;05.02.2027;06.02.2027;07.02.2027;\r\ncy;;;;;;x;x\r\nADA;1;1;0;0;0;0;0\r\nBen;off;off;on;on;on\r\n;;;;\r\n",
                "worker\t2/1/27\t2/2/27\t2/3/27\t2/4/27\t2/5/27\t2/6/27\t2/7/27\tdays\nAda\tX\tX\t\t\t\t\t\t2\nBen\t\t\tX\tX\tX\t\t\t3\nCy\t\t\t\t\t\tX\tX\t2\nTotal\t1\t1\t1\t1\t1\t1\t1\t7\n",
                ",1-Feb,2-Feb,3-Feb,4-Feb,5-Feb,6-Feb,7-Feb\nAda,X,X\nBen,,,X,X,X\nCy,,,,,,X,X"
            })
    void aValidScheduleIsPublishedAndLeftUntouchedHoweverItWasSaved(String saved) throws IOException {
        project.write("in/w.lock.csv", saved);
        assertThat(text(run(SolveOptions.Goal.UPDATE, ""))).contains("is left as it is", "\"changes\":0");
        assertThat(lock()).isEqualTo(saved);
        assertThat(project.generate("csv")).isEqualTo(Exit.FEASIBLE);
        assertThat(folder.resolve("out/w.schedule.csv")).hasContent(LOCK);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Ben,.,.,X!Ben,.,?,X!w.lock.csv:3:7: error: expected `X`",
                "Cy!ada!`ada` has two rows",
                "2027-02-03!2027-02-02!is given twice",
                "2027-02-03!third!expected a date",
                "Ben,!<<<<<<< HEAD,!conflict from a merge",
                "Ben,!Ben,X,X,X,!more cells than the header"
            })
    void aScheduleThatCannotBeReadIsNeverRewritten(String from, String to, String message) throws IOException {
        project.write("in/w.lock.csv", LOCK.replace(from, to));
        assertThat(text(run(SolveOptions.Goal.UPDATE, ""))).contains(message, "\"status\":\"invalid\"");
        assertThat(lock()).isEqualTo(LOCK.replace(from, to));
    }

    @Test
    void anEditedScheduleIsAChangeToTheBuild() throws IOException {
        assertThat(project.generate()).isEqualTo(Exit.FEASIBLE);
        project.write("in/w.lock.csv", LOCK.replace("Ada,X", "Ada,."));
        assertThat(project.generate()).isEqualTo(Exit.INFEASIBLE);
        assertThat(project.outputs()).doesNotContain("w.schedule.csv");
    }

    @Test
    void anInfeasibleSpecGivesItsCertificateAndKeepsTheFile() throws IOException {
        project.write("in/w.roster", WARD.replace("daily: 1", "daily: 4"));
        assertThat(run(SolveOptions.Goal.CHECK, "").status()).isEqualTo(Status.INFEASIBLE);
        assertThat(run(SolveOptions.Goal.UPDATE, "3").status()).isEqualTo(Status.INFEASIBLE);
        assertThat(lock()).isEqualTo(LOCK);
    }

    @Test
    void workersAndDaysComeAndGo() throws IOException {
        project.write("in/w.roster", WARD.replace("Ben", "Di").replace("02-01..2027-02-07", "02-02..2027-02-09"));
        assertThat(text(run(SolveOptions.Goal.CHECK, "")))
                .contains("Di has no row.", "Ben has a row", "lacks Mon 8 Feb to Tue 9 Feb");
        assertThat(text(run(SolveOptions.Goal.UPDATE, "")))
                .contains("New workers: Di", "No longer in it: Ben", "New days: Mon 8 Feb", "\"changes\":0");
        assertThat(lock()).contains("\nAda,X,.,.,.,.,.,", "\nDi,.,X,X,X,.,.,");
    }

    @Test
    void leaveOnADayOffOnlyRefreshesTheMarks() throws IOException {
        project.write("in/w.roster", WARD + "worker Ada { leave: sun }\n");
        assertThat(run(SolveOptions.Goal.CHECK, "").status()).isEqualTo(Status.FEASIBLE);
        assertThat(text(run(SolveOptions.Goal.UPDATE, ""))).contains("\"changes\":0");
        assertThat(lock()).contains("Ada,X,X,.,.,.,.,L");
    }

    @Test
    void aBrokenPastIsAWarningAndStaysAsItIs() throws IOException {
        project.write(
                "in/w.lock.csv",
                LOCK.replace("Ada,X,X", "Ada,X,.").replace("Cy,.,.", "Cy,.,X").replace("Ben,.", "Ben,X"));
        assertThat(run(SolveOptions.Goal.CHECK, "").status()).isEqualTo(Status.VIOLATED);
        assertThat(text(run(SolveOptions.Goal.CHECK, "2027-02-04")))
                .contains("warning: broken in the past: Cy works 1 day", "\"feasible\"");
        project.write("in/w.roster", WARD + "worker Ben { leave: thu..fri }\n");
        assertThat(run(SolveOptions.Goal.UPDATE, "4").status()).isEqualTo(Status.FEASIBLE);
        assertThat(lock()).contains("\nAda,X,.,.,X,X,.,.\nBen,X,.,X,L,L,.,.\nCy,.,X,.,.,.,X,X\n");
        assertThat(run(SolveOptions.Goal.CHECK, "4").status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aPastThatLeavesNoScheduleIsCited() throws IOException {
        project.write(
                "in/w.roster",
                WARD + "worker Ada { total on: ..2 }\nworker Ben { leave: sun }\nworker Cy { leave: sun }\n");
        assertThat(text(run(SolveOptions.Goal.UPDATE, "3")))
                .contains("\"infeasible\"", "\"file\":\"in/w.lock.csv\",\"line\":2", "are frozen", "\"edits\"");
        assertThat(lock()).isEqualTo(LOCK);
        assertThat(run(SolveOptions.Goal.UPDATE, "").status()).isEqualTo(Status.FEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"CHECK", "UPDATE"})
    void repairsKeepThePastEvenWhereTheSpecItselfHasNoSchedule(SolveOptions.Goal goal) throws IOException {
        // Ben's past ends in three days on, so Saturday would be a fourth.
        project.write("in/w.roster", WARD + "requests { sat: 4 }\n");
        assertThat(text(run(goal, "2027-02-06")))
                .contains("only 3 workers", "ask for 2 instead of 4 on Sat 6 Feb")
                .doesNotContain("add 1 worker");
    }

    @Test
    void theCommandThatMendsKeepsThePast() throws IOException {
        project.write("in/w.roster", WARD + "worker Cy { leave: sun }\n");
        assertThat(text(run(SolveOptions.Goal.CHECK, "2027-02-04")))
                .contains("mvn dodosp:update -Ddodosp.from=2027-02-04\n  dodosp update --from 2027-02-04 in/w.roster");
    }

    @Test
    void aProofDoesNotNameTheDaysOfLeaveThatItCountsAsFree() throws IOException {
        project.write(
                "in/w.roster",
                "days 2027-02-01..2027-02-07\nworkers Ada\nbounds { total on: 4.. }\nworker Ada {\nleave: tue\nleave: weekends\n}\n");
        project.write("in/w.lock.csv", HEADER + "Ada,.,L,.,X,X,X,X\n");
        assertThat(text(run(SolveOptions.Goal.UPDATE, "4")))
                .contains(
                        "The spec and the past say",
                        "must be off on Mon 1 Feb and Wed 3 Feb\n",
                        "has leave on Sat 6 Feb and Sun 7 Feb\n",
                        "only 7 - 4 = 3.");
    }

    @Test
    void anInterruptedUpdateLeavesTheOldFile() throws IOException {
        project.write("in/w.roster", WARD + "worker Ada { leave: sun }\n");
        Thread.currentThread().interrupt();
        Result result = run(SolveOptions.Goal.UPDATE, "");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Exit.of(result)).isNotEqualTo(Exit.FEASIBLE);
        assertThat(lock()).isEqualTo(LOCK);
    }

    @Test
    void wishesThatCannotBeGrantedAreNamed() throws IOException {
        Files.delete(folder.resolve("in/w.lock.csv"));
        project.write("in/w.roster", WARD + "worker Ada {\nprefer on: mon..thu\noff: thu\nprefer off: sat\n}\n");
        assertThat(text(run(SolveOptions.Goal.GENERATE, "")))
                .contains("line 7: Ada would rather work on Thu 4 Feb", "\"days\":[4]", "\"Ada\",\"days\":\"1110");
    }

    @Test
    void twelveMonthsInAChainAreAYearThatKeepsEveryRun() throws IOException {
        Files.delete(folder.resolve("in/w.roster"));
        String rules =
                "workers 6\nedges open\nrequests { daily: 3..4 }\nbounds {\nconsecutive on: 3..5\nconsecutive off: 2..4\n}\nworker W1 { leave: day 25..31 }\n";
        for (Month month : Month.values()) {
            project.write(
                    "in/" + month + ".roster",
                    "days " + month.length(false) + " from " + LocalDate.of(2027, month, 1) + "\n" + rules
                            + (month == Month.JANUARY ? "" : "continues \"" + month.minus(1) + ".lock.csv\"\n"));
        }
        run(SolveOptions.Goal.UPDATE, "");
        assertThat(project.results).hasSize(12).allMatch(result -> result.status() == Status.FEASIBLE);
        String[] year = new String[7];
        StringJoiner leave = new StringJoiner(", ", "worker W1 { leave: ", " }\n");
        for (Month month : Month.values()) {
            List<String> rows = Files.readAllLines(folder.resolve("in/" + month + ".lock.csv"));
            Arrays.setAll(
                    year,
                    row -> year[row] == null
                            ? rows.get(row)
                            : year[row] + rows.get(row).substring(rows.get(row).indexOf(',')));
            leave.add(LocalDate.of(2027, month, 25) + ".." + LocalDate.of(2027, month, month.length(false)));
        }
        project.write("year/y.lock.csv", String.join("\n", year));
        Path spec = project.write(
                "year/y.roster", "days 365 from 2027-01-01\n" + rules.substring(0, rules.indexOf("worker W1")) + leave);
        assertThat(LoadedSpec.read(spec, "y.roster")
                        .decide(SolveOptions.of(SolveOptions.Goal.CHECK, Duration.ofMinutes(1)))
                        .status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aPeriodThatCannotFollowCitesTheHistory() throws IOException {
        Path next = project.write(
                "in/next.roster",
                "days 3 from 2027-02-06\nworkers Ben\nrequests { day 1: 1 }\nbounds { consecutive on: ..3 }\ncontinues \"w.lock.csv\"\n");
        assertThat(text(run(SolveOptions.Goal.CHECK, "")))
                .contains("\"infeasible\"", "\"file\":\"in/w.lock.csv\",\"line\":3");
        Files.writeString(next, Files.readString(next) + "worker Ben { before: off 1 }\n");
        assertThat(run(SolveOptions.Goal.CHECK, "").status()).isEqualTo(Status.FEASIBLE);
        Files.writeString(next, Files.readString(next).replace("02-06", "02-10"));
        assertThat(text(run(SolveOptions.Goal.CHECK, "")))
                .contains("does not have 2027-02-09, the day before this roster");
    }
}
