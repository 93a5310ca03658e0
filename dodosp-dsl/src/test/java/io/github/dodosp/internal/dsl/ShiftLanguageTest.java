package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The cases of {@code shifts.cases}. Each has a title, a spec, perhaps a table {@code t.csv}, and what reading gives. A line
 * {@code WARD} stands for three days, three workers and three shifts, on lines 1 to 7.
 */
class ShiftLanguageTest {
    private static final Path CASES = Path.of("src/test/resources/shifts.cases");
    private static final String GIVES = "--- gives\n";
    private static final String TABLE = "t.csv";
    private static final String WARD = """
            days 2027-03-01..2027-03-03
            workers Ada, Ben, Cleo
            shifts {
              Early: 07:00..15:00
              Late: 14:00..22:00
              Night: 22:00..07:00
            }
            """;
    private static final String YAML_WARD = WARD.replace("days ", "days: ")
            .replace("workers ", "workers: ")
            .replace(" {", ":")
            .replace("}", "");

    /** The files of one case, by name, the spec first. */
    private record Case(String question, Map<String, String> files) {
        static Case of(String text) {
            String question = text.split(GIVES, -1)[0];
            String[] parts = question.substring(question.indexOf('\n') + 1).split("--- " + TABLE + "\n", -1);
            boolean yaml = question.lines().findFirst().orElseThrow().contains("YAML");
            Map<String, String> files = new LinkedHashMap<>();
            files.put(yaml ? "w.roster.yaml" : "w.roster", parts[0].replace("WARD\n", yaml ? YAML_WARD : WARD));
            if (parts.length > 1) {
                files.put(TABLE, parts[1]);
            }
            return new Case(question, files);
        }

        Reading read() {
            Map<Path, String> texts = new HashMap<>();
            files.forEach((name, text) -> texts.put(Path.of(name), text));
            String spec = files.keySet().iterator().next();
            return SpecReader.read(Path.of(spec), spec, new InputFiles(FileSource.DISK.withTexts(texts)));
        }

        String answered() {
            Reading reading = read();
            List<String> lines = new ArrayList<>();
            for (Diagnostic each : reading.diagnostics()) {
                lines.add((each.file().equals(TABLE) ? TABLE + ":" : "") + each.line() + ":" + each.column() + ": "
                        + each.severity().word() + " " + each.code().word() + ": " + each.message());
            }
            if (reading.roster() != null) {
                RosterText.of(reading.roster()).stream()
                        .filter(line -> !(question.contains("WARD\n") && line.startsWith("shifts ")))
                        .forEach(lines::add);
            }
            return question + GIVES + lines.stream().map(line -> line + "\n").collect(Collectors.joining()) + "\n";
        }
    }

    static Stream<Named<Case>> cases() throws IOException {
        return Arrays.stream(Files.readString(CASES).replace("\r\n", "\n").split("(?m)^(?==== )", -1))
                .map(text -> Named.of(text.lines().findFirst().orElseThrow(), Case.of(text)));
    }

    static List<String> validWithoutTables() throws IOException {
        return cases().map(Named::getPayload)
                .filter(each -> each.files().keySet().equals(Set.of("w.roster"))
                        && each.read().roster() != null)
                .map(each -> each.files().get("w.roster"))
                .toList();
    }

    static List<String> validYaml() throws IOException {
        return cases().map(Named::getPayload)
                .filter(each ->
                        each.files().containsKey("w.roster.yaml") && each.read().roster() != null)
                .map(each -> each.files().get("w.roster.yaml"))
                .toList();
    }

    @Test
    void eachCaseGivesWhatItSays() throws IOException {
        Generated.assertCurrent(
                CASES, cases().map(each -> each.getPayload().answered()).collect(Collectors.joining()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachSuggestionIsAFixThatEndsItsFault(Case each) {
        for (Diagnostic fault : each.read().diagnostics()) {

            if (fault.message().contains("did you mean") && fault.code() != Code.NOT_APPLICABLE) {
                assertThat(fault.fix()).as(fault.message()).isNotNull();
            }
            if (fault.fix() != null) {
                Map<String, String> fixed = new LinkedHashMap<>(each.files());
                fixed.compute(fault.file(), (name, text) -> Specs.fixed(text, fault.fix()));
                assertThat(new Case("", fixed).read().diagnostics())
                        .as(fixed.toString())
                        .noneMatch(other -> other.file().equals(fault.file())
                                && other.line() == fault.line()
                                && other.column() == fault.column()
                                && other.code() == fault.code());
            }
        }
    }

    @Test
    void statesItsLimits() {
        String start = "days 20000\nworkers A, B\n";
        assertThat(Specs.messages(Specs.reading(start + lines(63, "shifts { S%d: 8h }"))))
                .containsExactly("65:10: error: this is above the limit of 62 shifts");
        assertThat(Specs.messages(Specs.reading(start + "shifts { S: 8h }\n" + lines(201, "shift group g%d: S"))))
                .containsExactly("204:13: error: this is above the limit of 200 shift groups");
        assertThat(Specs.messages(
                        Specs.reading(start + lines(62, "shifts { S%d: 8h }") + "apart: A, B\n".repeat(5000))))
                .singleElement()
                .asString()
                .startsWith("73:1: error: ")
                .contains("limit of 10,000,000 days");
        assertThat(Specs.messages(Specs.reading(start + "bounds { never: on" + " then off".repeat(30) + " }")))
                .containsExactly("3:10: error: this is above the limit of 30 days in one sequence");
    }

    private static String lines(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(index -> format.replace("%d", "" + index) + "\n")
                .collect(Collectors.joining());
    }
}
