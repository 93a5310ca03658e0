package io.github.dodosp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest {
    private static final String MESSY = "days 2\nworkers   Zoë ,Ben # café\nrequests{daily:1 .. 2}";
    private static final String NEAT = "days 2\nworkers Zoë, Ben    # café\nrequests { daily: 1..2 }\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void checksThenFormatsThenFindsNothingToDo() throws IOException {
        Path spec = write("a.roster", MESSY);
        write("b.roster", NEAT);

        assertThat(Call.in(folder, "format --check ~")).isEqualTo(new Call(1, """
                        1 spec was formatted already.
                        a.roster:2:9: not formatted
                        To mend that, run the same command without --check.
                        """, ""));
        assertThat(spec).content(UTF_8).isEqualTo(MESSY);
        assertThat(Call.in(folder, "format ~a.roster")).isEqualTo(new Call(0, "Formatted a.roster\n", ""));
        assertThat(spec).content(UTF_8).isEqualTo(NEAT);
        assertThat(Call.in(folder, "format --check ~")).isEqualTo(new Call(0, "2 specs were formatted already.\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void keepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path spec = Files.write(folder.resolve("a.roster"), (mark + MESSY.replace("\n", "\r\n")).getBytes(charset));

        assertThat(Call.in(folder, "format ~a.roster").status()).isZero();
        assertThat(spec).hasBinaryContent((mark + NEAT.replace("\n", "\r\n")).getBytes(charset));
    }

    @Test
    void leavesAFileOfMixedEncodingsAlone() throws IOException {
        byte[] bytes = (MESSY + " # ?").getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        Path spec = Files.write(folder.resolve("a.roster"), bytes);

        Call call = Call.in(folder, "format ~a.roster");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("save it as UTF-8");
        assertThat(spec).hasBinaryContent(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\nbounds {", "\nworker Cleo { off: mon }", "\n<<<<<<< ours\n=======\n>>>>>>> theirs"})
    void leavesASpecWithAnErrorAloneAndGoesOn(String fault) throws IOException {
        Path bad = write("a.roster", MESSY + fault);
        Path good = write("b.roster", MESSY);

        Call call = Call.in(folder, "format ~");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).startsWith("a.roster:4:").contains(": error: ");
        assertThat(call.out()).isEqualTo("a.roster is left as it is, because of an error.\nFormatted b.roster\n");
        assertThat(bad).content(UTF_8).isEqualTo(MESSY + fault);
        assertThat(good).content(UTF_8).isEqualTo(NEAT);
    }

    @Test
    void needsNoTable() throws IOException {
        String tables = "leave from \"none.csv\"\ndates shut from \"none.ics\"\nrequests { shut: 0 }\n";
        Path spec = write("a.roster", MESSY + "\n" + tables);

        assertThat(Call.in(folder, "format ~a.roster").status()).isZero();
        assertThat(spec).content(UTF_8).isEqualTo(NEAT + tables);
    }

    @Test
    void saysThatItSkipsYaml() throws IOException {
        Path spec = write("a.roster.yaml", "days:   2\nworkers: 1");

        assertThat(Call.in(folder, "format ~"))
                .isEqualTo(new Call(0, "a.roster.yaml is skipped: dodosp does not format YAML.\n", ""));
        assertThat(spec).content(UTF_8).isEqualTo("days:   2\nworkers: 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format ~none.roster", "format --check ~none.roster.yaml", "format --check ~"})
    void nothingToFormatIsBadInput(String command) {
        assertThat(Call.in(folder, command).status()).isEqualTo(2);
    }

    @Test
    void aStoredCertificateStillHolds() throws IOException {
        write("a.roster", MESSY.replace("1 .. 2", "3 .."));
        write("a.json", Call.in(folder, "check --json ~a.roster").out());

        assertThat(Call.in(folder, "format ~a.roster").out()).startsWith("Formatted");
        assertThat(Call.in(folder, "recheck ~a.roster ~a.json").status()).isZero();
    }

    @Test
    void theExamplesAreFormatted() {
        Call call = Call.in(folder, "format --check ../examples/src/main/rosters");

        assertThat(call.status()).as(call.out() + call.err()).isZero();
    }
}
