package io.github.dodosp.internal.recheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultRecheckerTest {

    private static final String GOOD = """
            days 3
            workers Ada, Ben
            requests { daily: 1 }
            bounds { consecutive on: ..1 }
            """;
    private static final String CROWDED = """
            days 3
            workers 2
            requests { daily: 2 }
            bounds { consecutive on: ..2 }
            """;
    private static final String TORN = """
            days 3
            workers Ada, Ben
            bounds { consecutive on: ..2 }
            worker Ben { on: daily }
            """;
    private static final String SIZED = """
            days 7
            workers minimal
            requests { daily: 5..6 }
            bounds { total on: 5 }
            """;
    private static final String SHIFTS = """
            days 7
            workers Ada, Ben, Cleo
            shifts {
              Day: 08:00..20:00
              Night: 20:00..08:00
            }
            """;
    private static final String ALONE = SHIFTS + """
            group seniors: Ada
            worker Ada { leave: tue }
            worker Cleo {
              with: seniors
              Night: tue
            }
            """;
    private static final Duration LIMIT = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    private String json(String spec, SolveOptions options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.roster"), spec);
        StringBuilder json = new StringBuilder();
        JsonResult.write(
                LoadedSpec.read(file, "a.roster").decide(options),
                new JsonResult.Options(options.goal().givesSchedules(), false, ""),
                json);
        return json.toString();
    }

    private String json(String spec) throws IOException {
        return json(spec, SolveOptions.of(SolveOptions.Goal.GENERATE, LIMIT));
    }

    private RecheckResult review(String spec, String json) throws IOException {
        return ResultRechecker.review(
                Files.writeString(folder.resolve("a.roster"), spec).toString(),
                Files.writeString(folder.resolve("a.json"), json).toString(),
                LIMIT,
                FirstOpenDay.NONE);
    }

    @ParameterizedTest
    @CsvSource({"'X,X,.', '.,.,X', feasible", "'X,.,X', '.,X,.', infeasible"})
    void aResultWithAPastHoldsOnlyWithIt(String ada, String ben, String status) throws IOException {
        String spec = GOOD + "worker Ada { off: day 3 }\n";
        Files.writeString(folder.resolve("a.lock.csv"), "worker,1,2,3\nAda," + ada + "\nBen," + ben + "\n");
        FirstOpenDay from = FirstOpenDay.parse("3");
        String json = json(spec, new SolveOptions(SolveOptions.Goal.UPDATE, LIMIT, true, from));

        assertThat(json).contains("\"status\":\"" + status + "\"");
        assertThat(review(spec, json).standing()).isEqualTo(RecheckResult.Standing.FAILS);
        assertThat(ResultRechecker.review(
                                folder.resolve("a.roster").toString(),
                                folder.resolve("a.json").toString(),
                                LIMIT,
                                from)
                        .standing())
                .isEqualTo(RecheckResult.Standing.HOLDS);
    }

    static Stream<String> specs() {
        return Stream.of(
                GOOD,
                CROWDED,
                TORN,
                SIZED,
                ALONE,
                SHIFTS + "edges cyclic\nrequests on Night { daily: 2 }\nbounds { Night in any 3 days: ..1 }\n",
                SHIFTS + "edges cyclic\nbounds { consecutive on: 2\nconsecutive off: 2\nrest: 11h.. }\n",
                SHIFTS.replace("Ada, Ben, Cleo", "minimal")
                        + "requests on Night { daily: 2 }\nbounds { total hours: ..48h }\n",
                SIZED.replace("5..6", "4"),
                SIZED.replace("total on: 5", "consecutive on: 9..").replace("5..6", "1.."),
                GOOD + "group g: Ada\nrequests for g { daily: 1 }\n",
                "days 9\nworkers 1000000000\nrequests { daily: 500000000 }\nbounds { consecutive on: ..2 }\n",
                "days 9\nworkers 10000000\nedges open\nrequests { daily: 5000000.. }\nbounds { consecutive on: 2..3 }\n");
    }

    @ParameterizedTest
    @MethodSource("specs")
    void whatWasWrittenHoldsWhereverItsLinesHaveMoved(String spec) throws IOException {
        String json = json(spec);
        assertThat(review(spec, json).standing()).isEqualTo(RecheckResult.Standing.HOLDS);
        assertThat(review("# a note\n" + spec, json.replace(",\"", ",\n  \"")).standing())
                .isEqualTo(RecheckResult.Standing.HOLDS);
    }

    static Stream<Arguments> tamperings() {
        return Stream.of(
                Arguments.of(GOOD, "\"101\"", "\"111\"", "breaks the rules"),
                Arguments.of(GOOD, "\"101\"", "\"10\"", "3 marks"),
                Arguments.of(GOOD, "\"Ada\"", "\"Ben\"", "no row for Ada"),
                Arguments.of(GOOD, "\"workers\":2", "\"workers\":3", "not what the spec has"),
                Arguments.of(GOOD, "\"feasible\"", "\"infeasible\"", "does not go with"),
                Arguments.of(CROWDED, "\"need\":6", "\"need\":7", "need is not"),
                Arguments.of(CROWDED, "\"capacity\":4", "\"capacity\":3", "capacity is not"),
                Arguments.of(CROWDED, "\"day\":3", "\"day\":4", "that the spec lacks"),
                Arguments.of(CROWDED, "..2\"", "..1\"", "not a rule of the spec"),
                Arguments.of(CROWDED, "\"text\":\"consecutive on: ..2\"", "\"text\":\"workers 2\"", "does not cite"),
                Arguments.of(TORN, "\"worker\":\"Ben\"", "\"worker\":\"Ada\"", "proves nothing"),
                Arguments.of(TORN, "\"worker\":\"Ben\"", "\"worker\":\"Cy\"", "that the spec lacks"));
    }

    @ParameterizedTest
    @MethodSource("tamperings")
    void aTamperedResultFails(String spec, String from, String to, String finding) throws IOException {
        RecheckResult review = review(spec, json(spec).replace(from, to));
        assertThat(review.standing()).isEqualTo(RecheckResult.Standing.FAILS);
        assertThat(review.findings()).anyMatch(sentence -> sentence.contains(finding));
    }

    @Test
    void aBrokenRuleIsToldWithWorkerAndDays() throws IOException {
        assertThat(review(GOOD, json(GOOD).replace("\"101\"", "\"111\"")).breaches())
                .extracting(ViolationMessage::message)
                .anyMatch(message -> message.endsWith(" works 3 days in a row, day 1 to day 3; the most is 1."))
                .contains("2 are on duty on day 2; the most is 1.");
    }

    @Test
    void aSizeHoldsOnlyWithTheCertificatesAtItsEnds() throws IOException {
        String json = json(SIZED, SolveOptions.of(SolveOptions.Goal.SIZE, LIMIT));
        assertThat(json).contains("\"min\":7,\"max\":8,\"proved\":true,\"contiguous\":true");
        assertThat(review(SIZED, json).standing()).isEqualTo(RecheckResult.Standing.HOLDS);
        assertThat(review(SIZED, json.replace("\"min\":7", "\"min\":8")).standing())
                .isEqualTo(RecheckResult.Standing.FAILS);
    }

    @Test
    void aProofForOneNumberIsNoProofForAll() throws IOException {
        String json = json(SIZED.replace("minimal", "6")).replace("workers 6", "workers minimal");
        assertThat(review(SIZED, json).standing()).isEqualTo(RecheckResult.Standing.UNCHECKED);
    }

    @Test
    void aSearchCannotBeRechecked() throws IOException {
        assertThat(review(CROWDED, json(CROWDED).replace("counting", "search")).standing())
                .isEqualTo(RecheckResult.Standing.UNCHECKED);
    }

    @Test
    void theSpecsOwnLineIsChosenAmongSeveral() throws IOException {
        String both = json(CROWDED).replace("a.roster", "ba.roster") + json(GOOD);
        assertThat(review(GOOD, both).standing()).isEqualTo(RecheckResult.Standing.HOLDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{", "{}", "{\"format\":2}", "{\"format\":1,\"status\":\"feasible\"}"})
    void whatIsNoResultIsBadInput(String json) throws IOException {
        RecheckResult review = review(GOOD, json);
        assertThat(review.standing()).isEqualTo(RecheckResult.Standing.INVALID);
        assertThat(review.diagnostics())
                .singleElement()
                .matches(error -> error.file().endsWith("a.json"));
    }

    @Test
    void aWeightOnCompanyHoldsOnlyForTheWorkerWhoNeedsIt() throws IOException {
        String json = json(ALONE);

        assertThat(json).contains("\"shift\":\"Night\",\"worker\":\"Cleo\",\"group\":\"seniors\"");
        assertThat(review(ALONE, json.replace("\"worker\":\"Cleo\"", "\"worker\":\"Ben\""))
                        .standing())
                .isEqualTo(RecheckResult.Standing.FAILS);
    }
}
