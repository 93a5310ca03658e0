package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.recheck.ResultRechecker;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.CsvSchedule;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.report.tally.CoverRow;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of people who have left, or whose names have changed. */
class FormerWorkersTest {
    private static final String HEADER = "worker,2027-03-01,2027-03-02,2027-03-03,2027-03-04|";
    private static final String FROM = "2027-03-03";

    @TempDir
    Path folder;

    private Committed files;

    @BeforeEach
    void start() {
        files = new Committed(folder);
    }

    private static String spec(String workers) {
        return "days 2027-03-01..2027-03-04|workers " + workers + "|requests { daily: 1 }|";
    }

    @Test
    void aLeaversPastStaysAndCountsAsCoverForEveryCommand() throws IOException {
        files.with(
                spec("Bo") + "group seniors: Bo|requests for seniors { daily: 1 }", HEADER + "Ana,X,.,.,X|Bo,.,X,X,.|");
        assertThat(files.check(FROM)).contains("It still has work on Thu 4 Mar").doesNotContain("in the past");
        assertThat(files.update(FROM))
                .contains("2 cells changed", "Ana has left, and is now off on Thu 4 Mar")
                .doesNotContain("warning");
        assertThat(files.schedule()).isEqualTo(HEADER + "Ana,X,.,.,.|Bo,.,X,X,X|");
        assertThat(files.check(FROM)).contains("holds").doesNotContain("warning");
        assertThat(files.update(FROM)).contains("left as it is").doesNotContain("warning");
        assertThat(files.check("")).contains("To keep days that were worked, give `from`");

        Result generated = files.run(SolveOptions.Goal.GENERATE, FROM);
        Result.Solved solved = (Result.Solved) generated.answer();
        Schedule schedule = Objects.requireNonNull(solved.schedule());
        assertThat(CoverRow.all(solved.roster(), schedule))
                .extracting(row -> row.label() + " " + row.text(0))
                .containsExactly("on duty 1", "since left 1", "exactly 1", "seniors on duty 0", "exactly ");
        assertThat(CsvSchedule.text(solved.roster(), schedule)).endsWith("Bo,.,X,X,X\nAna,X,.,.,.\n");
        StringBuilder json = new StringBuilder();
        JsonResult.write(generated, new JsonResult.Options(true, false, ""), json);
        assertThat(json).contains("\"leavers\":[{\"worker\":\"Ana\",\"days\":\"1000\"}]");
        Path stored = Files.writeString(folder.resolve("w.json"), json);
        assertThat(ResultRechecker.review(
                                files.spec.toString(),
                                stored.toString(),
                                Duration.ofMinutes(1),
                                FirstOpenDay.parse(FROM))
                        .toString())
                .contains("HOLDS", "keeps every rule.");
    }

    @Test
    void aLeaverCanMakeThePastOverstaffed() throws IOException {
        files.with(spec("Bo"), HEADER + "Ana,X,X,.,.|Bo,.,X,X,X|");
        assertThat(files.check(FROM))
                .contains("broken in the past: 2 are on duty on Tue 2 Mar")
                .doesNotContain("Mon 1 Mar");
    }

    @Test
    void pastDaysBeforeTheRosterStay() throws IOException {
        files.with("days 2027-03-03..2027-03-05|workers Bo|requests { daily: 1 }", HEADER + "Ana,X,L,.,.|Bo,.,X,X,X|");
        assertThat(files.update(FROM)).doesNotContain("warning");
        assertThat(files.schedule()).isEqualTo(HEADER.replace("|", ",2027-03-05|") + "Ana,X,L,.,.,.|Bo,.,X,X,X,X|");
        assertThat(files.check(FROM)).contains("holds").doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Ana!Ana Ruiz",
                "Ana Ruiz!Ana",
                "\"Ruiz, Ana\"!Ana Ruiz",
                "A. Ruiz!Ana Ruiz",
                "Ana Riuz!Ana Ruiz",
                "Ana Ruiz!Ana Ruiz-Lind",
                "Phillip!Philip",
                "Jose!José",
                "Mary Ann!Maryann"
            })
    void aClearRenameKeepsTheRowAndSaysSo(String old, String name) throws IOException {
        for (String from : List.of("", FROM)) {
            files.with(spec("Bo, \"" + name + "\""), HEADER + old + ",X,.,.,X|Bo,.,X,X,.|");
            assertThat(files.check(from)).contains("seems to be the row of " + name, "\"violated\"");
            assertThat(files.update(from))
                    .contains("0 cells changed", "Renamed: ", "is taken to be `" + name + "`")
                    .doesNotContain("in the past", "New workers");
            assertThat(files.schedule().replace("\"", "")).isEqualTo(HEADER + name + ",X,.,.,X|Bo,.,X,X,.|");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Ana Ruiz!Ana Lopez",
                "Maria!Mario",
                "Jon!Jan",
                "Ben!Benjamin",
                "Bob Smith!Robert Smith",
                "Ana!Ana Ruiz, Ana Lopez"
            })
    void aDoubtfulRenameIsAskedAboutAndEitherAnswerWorks(String old, String names) throws IOException {
        String before = HEADER + old + ",X,.,.,X|Bo,.,X,X,.|";
        assertThat(files.with(spec("Bo, " + names), before).update(FROM)).contains("is `" + old + "` now `");
        assertThat(files.schedule()).isEqualTo(before);
        String name = names.replaceAll(",.*", "");
        files.with(spec("Bo, " + names), before.replace(old + ",", name + ",")).update(FROM);
        assertThat(files.schedule()).contains("|" + name + ",X,.,.,X|");
        files.with(spec("Bo, " + names), before + names.replace(", ", "|")).update(FROM);
        assertThat(files.schedule()).contains("|" + old + ",X,.,.,.|");
        assertThat(files.check(FROM)).contains("holds");
    }

    @ParameterizedTest
    @CsvSource({"Ana,Di", "Nurse 1,Nurse 2"})
    void somebodyElseGetsARowOfTheirOwn(String old, String name) throws IOException {
        files.with(spec("\"" + name + "\""), HEADER + old + ",X,X,X,X|").update(FROM);
        assertThat(files.schedule()).isEqualTo(HEADER + old + ",X,X,.,.|" + name + ",.,.,X,X|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZoÃ«", "ZoÃƒÂ«", "Zo√´", "Zo?", "Zo\uFFFD"})
    void aGarbledNameIsTakenForTheRealOne(String garbled) throws IOException {
        files.with(spec("Zoë"), HEADER + garbled + ",X,X,X,X|");
        assertThat(files.check(FROM)).contains("is taken for `Zoë`", "holds");
        files.update(FROM);
        assertThat(files.schedule()).isEqualTo(HEADER + "Zoë,X,X,X,X|");
    }

    @ParameterizedTest
    @CsvSource({
        "Ana Ruiz,'',who continues this row,infeasible",
        "Ana Lind,'',,feasible",
        "Ada,'',does not continue this row,feasible",
        "Ana Ruiz,before: off 1,,feasible"
    })
    void aRenameIsNoticedFromOnePeriodToTheNext(String name, String entry, @Nullable String warning, String status)
            throws IOException {
        String old = name.equals("Ana Lind") ? "Cy" : "Ana";
        Files.writeString(folder.resolve("old.csv"), "worker,1,2\n" + old + ",X,X\nBo,.,.\n");
        files.with("days 1|workers Bo, " + name + "|edges open|requests { daily: 2 }|bounds { consecutive on: ..2 }|"
                + "continues \"old.csv\"|" + (entry.isEmpty() ? "" : "worker " + name + " { " + entry + " }"));
        String told = files.check("");
        assertThat(told).contains("\"status\":\"" + status, warning == null ? "\"diagnostics\":[]" : warning);
    }
}
