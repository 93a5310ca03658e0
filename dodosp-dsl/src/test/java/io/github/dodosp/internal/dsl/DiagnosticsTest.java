package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code NAME.roster} in the folder gives exactly the messages of the {@code NAME.expected} beside it. */
class DiagnosticsTest {
    static List<Path> specs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", "diagnostics"))) {
            return files.filter(SpecFiles::isSpec).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("specs")
    void givesTheExpectedMessagesAndNoOthers(Path spec) throws IOException {
        List<String> expected = Files.readAllLines(spec.resolveSibling(SpecFiles.baseName(spec) + ".expected"));
        Reading reading = SpecReader.read(spec, "shown.roster");

        assertThat(Specs.messages(reading)).containsExactlyElementsOf(expected);
        for (Diagnostic each : reading.diagnostics()) {

            if (each.message().contains("did you mean")) {
                Reading fixed = SpecReader.parse(Specs.fixed(Files.readString(spec), each.fix()), spec, "shown.roster");
                assertThat(fixed.diagnostics())
                        .as(each.message())
                        .noneMatch(other ->
                                other.line() == each.line() && other.message().equals(each.message()));
            }
        }
        assertThat(reading.roster() == null).isEqualTo(expected.stream().anyMatch(line -> line.contains(": error: ")));
    }

    @Test
    void carriesTheFileAndTheLineAndCountsColumnsInCodePoints() {
        assertThat(Specs.reading("days 7\r\nworkers 𠮷田, Bo, bo # twice\r\n").diagnostics())
                .containsExactly(new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        Code.DUPLICATE,
                        "ward.roster",
                        new Span(2, 17, 2, 19),
                        "`bo` is listed twice: it is the same name as `Bo`",
                        null,
                        "workers 𠮷田, Bo, bo # twice"));
    }

    @Test
    void stopsAfterAThousandErrors() {
        List<String> messages = Specs.messages(Specs.reading("}\n".repeat(5000)));
        assertThat(messages)
                .hasSize(1001)
                .last()
                .isEqualTo("1001:1: error: there are over 1,000 errors; the rest are not shown");
    }

    @Test
    void limitsTheWorkersByName() {
        String names = IntStream.range(0, 100_000).mapToObj(i -> "N" + i).collect(Collectors.joining(","));
        assertThat(Specs.roster("days 20000\nworkers " + names).workers()).isEqualTo(100_000);
        assertThat(Specs.messages(Specs.reading("days 1\nworkers Ada," + names)))
                .containsExactly(
                        "2:9: error: 100,001 names are above the limit of 100,000 workers by name; give their number instead");
    }

    @Test
    void refusesEndlessBlocks() {
        assertThat(Specs.messages(Specs.reading("bounds{}\n".repeat(400_001))))
                .containsExactly("400001:1: error: the file is above the limit of 400,000 statements and entries");
    }

    @Test
    void refusesAnEndlessLine() {
        assertThat(Specs.messages(Specs.reading("days 1\nworkers " + "a,".repeat(600_000))))
                .singleElement()
                .asString()
                .startsWith("2:1: error: this line is too long to read");
    }
}
