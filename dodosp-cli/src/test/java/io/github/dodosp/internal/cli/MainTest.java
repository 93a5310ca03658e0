package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void specs() throws IOException {
        Files.writeString(folder.resolve("good.roster"), "days 2\nworkers Chloé\nrequests { daily: 1 }\n");
        Files.writeString(folder.resolve("over.roster"), "days 1\nworkers 1\nrequests { daily: 2 }\n");
        Files.writeString(folder.resolve("typo.roster"), "days 2\nwrokers 1\n");
        Files.createDirectory(folder.resolve("empty"));
    }

    /** A {@code ~} stands for the folder of specs. */
    private int run(String line) {
        String[] args = Stream.of(line.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
        return Main.run(args, out, new PrintWriter(err));
    }

    @Test
    void jsonIsOneObjectALineInTheOrderOfTheArguments() throws JsonParserException {
        assertThat(run("check --json --timings ~/over.roster ~")).isEqualTo(2);
        List<String> statuses = new ArrayList<>();
        for (String line : out.toString().lines().toList()) {
            statuses.add(JsonParser.object().from(line).getString("status"));
        }
        assertThat(statuses).containsExactly("infeasible", "feasible", "infeasible", "invalid");
        assertThat(out.toString()).contains("\"millis\":").doesNotContain("\"schedule\"");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aCertificateIsAResult() {
        assertThat(run("check ~/good.roster ~/over.roster")).isEqualTo(1);
        assertThat(out.toString()).contains("has a schedule for 1 worker", "over.roster:3:12: ", "1 is 1 short of 2");
    }

    @Test
    void anErrorGoesToStandardErrorWithACaret() {
        assertThat(run("check ~/typo.roster")).isEqualTo(2);
        assertThat(err.toString()).contains("typo.roster:2:1: error: ", "  2 | wrokers 1\n    | ^\n");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void generateDraws() {
        assertThat(run("generate ~/good.roster")).isZero();
        assertThat(out.toString()).contains("Chloé     X  X");
    }

    @Test
    void generateWritesTheFormatsAskedFor() {
        assertThat(run("generate --out ~/out --format CSV ~/good.roster")).isZero();
        assertThat(folder.resolve("out/good.schedule.csv"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent("worker,1,2\nChloé,X,X\n");
        assertThat(folder.resolve("out/good.json")).doesNotExist();
    }

    @Test
    void runningOutOfTimeIsUndecided() {
        assertThat(run("check --time-limit 1e-10 ../examples/src/main/rosters/ward.roster"))
                .isEqualTo(3);
        assertThat(out.toString()).contains("is undecided");
    }

    @Test
    void aPathThatTheSystemCannotHoldIsBadInput() {
        assertThat(run("check a\0b.roster")).isEqualTo(2);
        assertThat(err.toString()).contains("cannot use the path");
    }

    @Test
    void sizeGivesBothEnds() throws IOException {
        Files.writeString(
                folder.resolve("crew.roster"), "days 7\nworkers 1\nrequests { daily: 5..6 }\nbounds { total on: 5 }\n");
        assertThat(run("size --json ~/crew.roster")).isZero();
        assertThat(out.toString()).contains("\"size\":{\"min\":7,\"max\":8,\"proved\":true");
    }

    @Test
    void noExplainGivesNoRepairs() {
        assertThat(run("check --no-explain --json ~/over.roster")).isEqualTo(1);
        assertThat(out.toString()).contains("\"kind\":\"counting\"", "\"repairs\":[]");
    }

    @Test
    void recheckHoldsAResultAgainstASpec() throws IOException {
        assertThat(run("generate --out ~/out ~/good.roster")).isZero();
        assertThat(run("recheck ~/good.roster ~/out/good.json")).isZero();
        Files.writeString(folder.resolve("good.roster"), "days 2\nworkers Chloé\nrequests { daily: 0 }\n");
        assertThat(run("recheck ~/good.roster ~/out/good.json")).isEqualTo(1);
        assertThat(out.toString())
                .contains("good.json holds.", "good.json does not hold.", "1 is on duty on day 2; the most is 0.");
        assertThat(run("recheck --json ~/good.roster ~/none.json")).isEqualTo(2);
        assertThat(out.toString()).contains("\"recheck\":\"invalid\"", "there is no such file");
    }

    @ParameterizedTest
    @CsvSource({"''", "init", "next", "check", "generate", "update", "size", "recheck"})
    void helpHasExamplesThatParse(String command) {
        assertThat(run(command + " --help")).isZero();
        List<String> examples = out.toString()
                .lines()
                .dropWhile(line -> !line.equals("Examples:"))
                .filter(line -> line.startsWith("  dodosp "))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String[] args = example.replaceFirst("^  dodosp ", "")
                    .replaceFirst("(  | >).*", "")
                    .split(" ", -1);
            assertThat(Syntax.commandLine().parseArgs(args).hasSubcommand())
                    .as(example)
                    .isTrue();
        }
    }

    @Test
    void completionKnowsTheCommandsAndTheFormats() {
        assertThat(run("completion")).isZero();
        assertThat(out.toString()).contains("_picocli_dodosp_recheck", "--time-limit", "\"xlsx\"");
    }

    @ParameterizedTest
    @CsvSource({
        "'',Usage: dodosp",
        "chekc ~,Did you mean: dodosp check",
        "check,SPEC|FOLDER",
        "check --out ~ ~,--out",
        "check --time-limit soon ~,number of seconds",
        "generate --format csv ~,name a folder with --out",
        "'generate --out ~/out --format csv,pdf ~',\"pdf\" is not a format",
        "check ~/empty,no .roster or .roster.yaml file in",
        "check ~/none.roster,none.roster:1:1: error"
    })
    void badUsageSaysWhatIsWrong(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("Exception");
    }
}
