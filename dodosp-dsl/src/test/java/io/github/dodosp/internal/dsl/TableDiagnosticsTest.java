package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case of {@code tables.cases} is a spec, a table {@code t.csv}, and exactly the messages that they give. */
class TableDiagnosticsTest {

    private static final String HEAD = "days 2027-01-04..2027-01-06\nworkers Ada, Ben\n";

    static List<String> cases() throws IOException {
        return List.of(Files.readString(Path.of("src", "test", "resources", "tables.cases"))
                .replace("\r", "")
                .split("(?m)^=====\n", -1));
    }

    /** A spec without days of its own gets three, and two workers. */
    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedMessagesAndNoOthers(String text, @TempDir Path folder) throws IOException {
        String[] parts = text.split("(?m)^-----\n", -1);
        Files.writeString(folder.resolve("t.csv"), parts[1]);
        Reading reading = SpecReader.parse(
                (parts[0].startsWith("days") ? "" : HEAD) + parts[0], folder.resolve("w.roster"), "w.roster");
        List<String> messages = Specs.messages(reading);
        List<String> placed = IntStream.range(0, messages.size())
                .mapToObj(index -> reading.diagnostics().get(index).file() + ":" + messages.get(index))
                .toList();
        assertThat(placed).containsExactlyElementsOf(parts[2].lines().toList());
        assertThat(reading.roster() == null).isEqualTo(parts[2].contains(": error: "));
    }
}
