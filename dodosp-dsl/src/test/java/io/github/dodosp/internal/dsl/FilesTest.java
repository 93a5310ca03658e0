package io.github.dodosp.internal.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.source.SourceRef;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
            assertThat(reading.roster().sources()).containsExactly(new SourceRef("shown", 5, 3, "tue: 1"));
        }
    }

    @ParameterizedTest
    @CsvSource({"'ZoÃ«, LÃ©a, René', 'Zoë, Léa, René'", "'“ANDRÉ”, Zoë', 'ANDRÉ, Zoë'"})
    void tellsAStrayByteInUtf8FromWindows1252(String bytes, String names) throws IOException {
        Path file = holding(("days 1\nworkers " + bytes).getBytes(Charset.forName("windows-1252")));
        assertThat(SpecReader.read(file, "shown").roster().staff().names()).containsExactly(names.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windows-1251|Windows-1251|Иван, Мария",
                "windows-1251|Windows-1251|Ян",
                "windows-1251|Windows-1251|Олена Ґудзь, ПЕТРОВ, Bo",
                "GBK|GBK|张伟, 王芳",
                "GBK|GBK|李娜, 刘洋, 陈静",
                "GBK|GBK|黄磊, 吕婷婷",
                "Shift_JIS|Shift-JIS|山田, 佐藤",
                "Shift_JIS|Shift-JIS|鈴木 花子, ソニア, 能登",
                "x-windows-949|CP949|김민준, 이서연",
                "Big5|Big5|陳怡君, 林志明",
                "windows-1253|Windows-1253|Γιάννης, Μαρία",
                "windows-1250|Windows-1250|Łukasz, Michał",
            })
    void readsOtherCodePagesAndSaysWhich(String encoding, String named, String names) throws IOException {
        Reading reading = SpecReader.read(holding(("days 1\nworkers " + names).getBytes(encoding)), "shown");
        assertThat(reading.roster().staff().names()).containsExactly(names.split(", ", -1));
        assertThat(Specs.messages(reading)).singleElement().asString().contains("2:9: warning", named, "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Þóra, Conceição, Säämäki",
                "O’Neill, MÜLLER, Weiß",
                "Bo # £5 – 20 m² at 5°C, ½ day",
                "Mª José, Åsa, Ángel",
                "Bo # «congé» d’été… Nº 3 © Acme™",
            })
    void westernTextIsNotTakenForAnotherCodePage(String names) throws IOException {
        Reading reading = SpecReader.read(holding(("days 1\nworkers " + names).getBytes("windows-1252")), "shown");
        assertThat(reading.diagnostics()).isEmpty();
        assertThat(reading.document().source().text()).endsWith(names);
    }

    @Test
    void aSpecWithAMergeConflictIsNotRead() throws IOException {
        String spec = "days 1\n<<<<<<< HEAD\nworkers 1\n=======\nworkers 2\n>>>>>>> other\n";
        assertThat(fault(holding(spec.getBytes(UTF_8)))).startsWith("this file has a conflict from a merge");
    }

    @Test
    void aChecksumIsThatOfTheBytesWhichWereRead() throws Exception {
        InputFiles files = new InputFiles();
        Path file = holding("one".getBytes(UTF_8));
        Path absent = folder.resolve("absent");
        assertThat(files.read(file).text()).isEqualTo("one");
        assertThat(files.exists(absent)).isFalse();
        Files.writeString(file, "two");
        Files.writeString(absent, "late");
        assertThat(files.checksum(file))
                .isEqualTo(TextFile.of("one".getBytes(UTF_8)).checksum());
        assertThat(files.checksum(absent)).isEmpty();
        assertThat(new InputFiles().checksum(file)).isNotEqualTo(files.checksum(file));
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
