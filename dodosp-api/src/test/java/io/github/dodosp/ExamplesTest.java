package io.github.dodosp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An example gives the same schedule in either syntax, however it is saved. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES.resolve("src/main/rosters"))) {
            return files.filter(file -> file.toString().endsWith(".roster"))
                    .sorted()
                    .toList();
        }
    }

    private static Path twin(Path example) {
        return EXAMPLES.resolve("yaml").resolve(example.getFileName() + ".yaml");
    }

    private static String result(Path spec) throws IOException {
        RosterResult result = RosterSpec.read(spec).solve();
        StringBuilder text = new StringBuilder();
        result.print(text);
        assertThat(result.status()).as("%s", text).isEqualTo(RosterResult.Status.FEASIBLE);
        return text.toString().replace(spec.toString(), "SPEC");
    }

    private static String withoutLineNumbers(String result) {
        return result.replaceAll("(?m)SPEC:\\d+|^ +\\d+ \\| ", "");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void yamlGivesTheSameSchedule(Path example) throws IOException {
        assertThat(withoutLineNumbers(result(twin(example)))).isEqualTo(withoutLineNumbers(result(example)));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theEncodingAndTheLineEndsChangeNothing(Path example, @TempDir Path folder) throws IOException {
        for (Path original : List.of(example, twin(example))) {
            // A title beyond ASCII makes the encodings differ.
            String text = Files.readString(original).replaceFirst("(?m)^(roster:? \"?)", "$1Café – ");
            Path copy = folder.resolve(original.getFileName().toString());
            String expected = result(Files.writeString(copy, text));
            assertThat(expected).contains("Café – ");
            for (byte[] saved : List.of(
                    text.getBytes(StandardCharsets.UTF_16),
                    ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                    text.getBytes(Charset.forName("windows-1252")),
                    text.replace("\n", "\r\n").getBytes(UTF_8),
                    ("\uFEFF" + text).getBytes(UTF_8))) {
                assertThat(result(Files.write(copy, saved))).isEqualTo(expected);
            }
        }
    }
}
