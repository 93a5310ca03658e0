package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Rule;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final String SPEC = "roster “Süd”\ndays 2\nworkers Chloé, Ben\nrequests {\n  tue: 1\n}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsEveryEncodingAndLineEnd(String encoding, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "") + SPEC.replace("\n", end);
            Path file = Files.writeString(folder.resolve("a.roster"), text, Charset.forName(encoding));
            Reading reading = SpecReader.read(file, "shown");

            assertThat(reading.diagnostics()).isEmpty();
            assertThat(reading.inputs()).containsExactly(file);
            assertThat(reading.roster().title()).isEqualTo("Süd");
            assertThat(reading.roster().staff().names()).containsExactly("Chloé", "Ben");
            assertThat(reading.roster().rules()).containsExactly(new Rule("shown", 5, 3, "tue: 1"));
        }
    }

    @ParameterizedTest
    @CsvSource({"'ZoÃ«, LÃ©a, René', 'Zoë, Léa, René'", "'“ANDRÉ”, Zoë', 'ANDRÉ, Zoë'"})
    void tellsAStrayByteInUtf8FromWindows1252(String bytes, String names) throws IOException {
        Path file = holding(("days 1\nworkers " + bytes).getBytes(Charset.forName("windows-1252")));
        assertThat(SpecReader.read(file, "shown").roster().staff().names()).containsExactly(names.split(", ", -1));
    }

    @Test
    void saysWhyAFileGivesNoText() throws IOException {
        assertThat(fault(folder.resolve("gone.roster"))).isEqualTo("there is no such file");
        assertThat(fault(folder)).isEqualTo("this is a folder, not a file");
        assertThat(fault(holding(new byte[] {'P', 'K', 3, 4, 0, 0}))).startsWith("this is not a text file");
        assertThat(fault(holding(new byte[] {-1, -2, 'd'}))).startsWith("the file starts as UTF-16LE");
        assertThat(fault(holding(new byte[(16 << 20) + 1]))).isEqualTo("the file is larger than the limit of 16 MB");
    }

    @ParameterizedTest
    @CsvSource({
        "a/ward.7.roster, true, ward.7",
        "Ward.ROSTER, true, Ward",
        "ward.roster.bak, false, ward.roster.bak",
        "._ward.roster, false, ._ward",
        ".roster, false, .roster",
        "/, false, ''"
    })
    void knowsASpecByItsName(String path, boolean isSpec, String baseName) {
        assertThat(SpecFiles.isSpec(Path.of(path))).isEqualTo(isSpec);
        assertThat(SpecFiles.baseName(Path.of(path))).isEqualTo(baseName);
    }

    private Path holding(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a.roster"), bytes);
    }

    private static String fault(Path file) {
        Reading reading = SpecReader.read(file, "shown");
        assertThat(reading.roster()).isNull();
        assertThat(reading.diagnostics()).hasSize(1);
        return reading.diagnostics().get(0).message();
    }
}
