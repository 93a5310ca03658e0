package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Call} holds all JSON to the schema. This makes sure that every verdict and every field comes up. */
class JsonSchemaTest {
    private static final Path RELEASED = Path.of("src/test/resources/format-1");
    private static final Path MESSAGES = Path.of("../dodosp-api/src/test/resources/messages");

    private static final String WARD = """
            days 3 from 2027-03-01
            workers Ada, Ben, Cleo
            shifts {
              Early: 07:00..15:00
              Night: 21:00..07:00
            }
            requests on Early { daily: 1 }
            requests on Night { daily: 1 }
            group seniors: Ada, Ben
            requests for seniors { prefer daily: 2 cost 3 }
            bounds { rest: 11h.. }
            worker Ada { prefer not Night: daily cost 4 }
            worker Ben { prefer off: daily }
            worker Cleo { prefer with: seniors cost 2 }
            """;

    private final Set<String> fields = new TreeSet<>();
    private final Set<String> verdicts = new TreeSet<>();

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void run(String command) throws JsonParserException {
        String out = Call.in(folder, command + " --json").out();
        assertThat(out).as(command).isNotEmpty();
        for (String line : out.lines().toList()) {
            JsonObject result = JsonParser.object().from(line);
            verdicts.add(command.split(" ", -1)[0] + " " + result.getOrDefault("status", result.get("recheck")));
            noteFields(result);
        }
    }

    @Test
    void everyCommandGivesEachOfItsVerdictsAndTogetherEveryField() throws Exception {
        try (Stream<Path> files = Files.list(RELEASED)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
        everyVerdict();
        costs();
        branches();
        proofsAndLargeSchedules();

        assertThat(verdicts)
                .containsAll(Stream.of(
                                "check: feasible infeasible undecided violated invalid",
                                "generate: feasible infeasible undecided violated invalid",
                                "update: feasible infeasible undecided invalid",
                                "size: feasible infeasible undecided invalid",
                                "why: feasible infeasible undecided violated invalid",
                                "recheck: holds fails unchecked invalid")
                        .flatMap(line -> Stream.of(line.split(":? ", -1))
                                .skip(1)
                                .map(word -> line.replaceAll(":.*", " ") + word))
                        .toList());
        assertThat(ResultSchema.fields())
                .filteredOn(field -> !fields.contains(field))
                .as("fields that no command gave")
                .isEmpty();
    }

    private void everyVerdict() throws Exception {
        write(
                "open.roster",
                "days 7\nworkers 5\nshifts {\nA: 8h\nB: 9h\n}\nrequests on A { daily: 1..2 }\nbounds { total hours: 16h..40h }\n");
        write("none.roster", "days 1\nworkers 1\nrequests { daily: 2 }\nbounds { total on: 0 }\n");
        write("held.roster", "days 1\nworkers 1\nrequests { daily: 1 }\n");
        write("held.lock.csv", "worker,1\nW1,.\n");
        for (String command : List.of("check ~%s", "generate ~%s", "size ~%s", "why ~%s W1 1", "update ~%s")) {
            run(command.replace("%s", "open.roster") + " --time-limit 0.000000001");
            for (String spec : List.of("size", "none", "invalid", "held")) {
                run(command.replace("%s", spec + ".roster"));
            }
        }
        run("generate --timings ~ward.roster");
        for (String pair : List.of("ward ward", "search search", "size counting", "ward invalid")) {
            run("recheck ~" + pair.replace(" ", ".roster ~") + ".json");
        }
    }

    private void costs() throws Exception {
        write("shifts.roster", WARD);
        run("generate ~shifts.roster");
        write("shifts.lock.csv", """
                worker,2027-03-01,2027-03-02,2027-03-03
                Ada,Night,Night,Night
                Ben,Early,Early,Early
                Cleo,.,.,.
                """);
        run("why ~shifts.roster Cleo 1");
        write(
                "shifts.roster",
                WARD.replace("workers Ada, Ben, Cleo", "workers Ada, Cleo").replaceAll(", Ben|worker Ben.*", ""));
        run("update --from 2 ~shifts.roster");
    }

    /** Which questions a proof asks is up to the search, so a result is given one of each sort. */
    private void branches() throws Exception {
        Result.Solved solved = (Result.Solved) LoadedSpec.parseAlone(WARD, "a.roster")
                .decide(SolveOptions.of(SolveOptions.Goal.GENERATE, Duration.ofMinutes(1)))
                .answer();
        LowerBound found = solved.outcome().lowerBound();
        LowerBound.Node root = found.root();
        for (LowerBound.Question question : List.of(new LowerBound.AtMost(0, 0, 1), new LowerBound.HasValue(0, 0, 1))) {
            root = new LowerBound.Node(new long[0], new LowerBound.Split(question, root, found.root()));
        }
        Outcome outcome = new Outcome(
                solved.roster(),
                solved.verdict(),
                solved.outcome().complexity(),
                null,
                List.of(),
                List.of(),
                false,
                new LowerBound(found.value(), found.scale(), found.tallies(), root));
        StringBuilder line = new StringBuilder();
        JsonResult.write(
                new Result(
                        "a.roster",
                        List.of(),
                        new Result.Solved(outcome, false, List.of(), Duration.ZERO).withCosts(solved.costs())),
                new JsonResult.Options(true, false, ""),
                line);
        ResultSchema.assertDescribes(line.toString());
        noteFields(JsonParser.object().from(line.toString()));
    }

    private void noteFields(JsonObject result) {
        ResultSchema.objectsIn(result).forEach(object -> fields.addAll(object.keySet()));
    }

    private void proofsAndLargeSchedules() throws Exception {
        for (String name : List.of("shifts-with", "shifts-seniors", "two-conflicts")) {
            run("check --no-explain " + MESSAGES.resolve(name + ".roster"));
        }
        // Half of each worker would do, so no count refutes this.
        write(
                "pairs.roster",
                "days 1\nworkers A, B, C, D\nrequests { daily: 2 }\n"
                        + "AB AC AD BC BD CD".replaceAll("(\\w)(\\w) ?", "apart: $1, $2\n"));
        run("check ~counting.roster ~worker.roster ~pairs.roster");
        write("many.roster", "days 3\nworkers 1000000000\nrequests { daily: 5 }\n");
        write("leave.roster", "days 3\nworkers 1000000000\nworker W1 { leave: mon }\n");
        run("generate ~many.roster ~leave.roster");
    }

    @Test
    void aWrittenFileFitsIt() throws IOException {
        write("a.roster", WARD);

        assertThat(Call.in(folder, "generate --out ~out --format json ~a.roster")
                        .status())
                .isZero();
        ResultSchema.assertDescribes(Files.readString(folder.resolve("out/a.json")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ward", "broken", "counting", "worker", "search", "size", "invalid"})
    void theResultsOfTheFirstReleaseFitIt(String name) throws IOException {
        ResultSchema.assertDescribes(Files.readString(RELEASED.resolve(name + ".json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "status":       | "more":1,"status":
            "weight":       | "more":1,"weight":
            "text":         | "more":1,"text":
            "delete":       | "more":1,"delete":
            "infeasible"    | "hopeless"
            "counting"      | "worker"
            "format":1      | "format":"1"
            """)
    void itRefusesAnUnknownFieldAtAnyDepthAndAWrongValue(String old, String changed) throws IOException {
        String result = Files.readString(RELEASED.resolve("counting.json"));

        assertThat(ResultSchema.faults(result.replace(old, changed))).isNotEmpty();
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        Set<String> named = Pattern.compile("`[^`\n]+`")
                .matcher(Files.readString(Path.of("../docs/json.md")))
                .results()
                .flatMap(code -> Stream.of(code.group().split("\\W+", -1)))
                .collect(Collectors.toSet());

        assertThat(ResultSchema.fields())
                .filteredOn(field -> !named.contains(field))
                .isEmpty();
    }
}
