package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader tells an editor besides the roster. */
class EditorSupportTest {
    private static final String SPEC = """
            days 7 # one week
            workers Ada, Ben, "Roy, #1"
            shifts { Early: 8h }
            group leads: ada
            # their rules
            worker Ben {
              with: Leads
              never: early then off
              total on: many
            }
            apart: Ada, Zed
            """;
    private static final String YAML = """
            days: 7 # one week
            workers: [Ada, Ben, "Roy, #1"]
            shifts: {Early: 8h}
            group leads: ada
            # their rules
            worker Ben:
              with: Leads
              never: early then off
              total on: many

            apart: [Ada, Zed]
            """;

    private static List<Reading> both() {
        return List.of(Specs.reading(SPEC), Specs.yaml(YAML));
    }

    @Test
    void keepsWhatCouldBeReadDespiteErrors() {
        for (Reading reading : both()) {
            assertThat(reading.roster()).isNull();
            assertThat(reading.diagnostics())
                    .extracting(Diagnostic::code)
                    .containsExactly(Code.SYNTAX, Code.UNKNOWN_WORKER);
            assertThat(reading.diagnostics().get(0).span()).isEqualTo(new Span(9, 13, 9, 17));
            assertThat(RosterText.of(reading.partial())).contains("Ben: never: [2, 1] @8", "Ben: with: leads @7");
        }
    }

    @Test
    void knowsWhereNamesAreDeclaredAndUsed() {
        for (Reading reading : both()) {
            assertThat(reading.symbols())
                    .extracting(symbol -> symbol.sort() + " " + symbol.name() + " "
                            + (symbol.declaration() == null
                                    ? "-"
                                    : symbol.declaration().line()) + " "
                            + symbol.uses().stream().map(Span::line).toList())
                    .containsExactly(
                            "WORKER Ada 2 [4, 11]",
                            "WORKER Ben 2 [6]",
                            "WORKER Roy, #1 2 []",
                            "SHIFT Early 3 [8]",
                            "GROUP leads 4 [7]",
                            "WORKER Zed - [11]");
            assertThat(reading.symbols().get(3).uses()).containsExactly(new Span(8, 10, 8, 15));
        }
    }

    @Test
    void keepsComments() {
        for (Reading reading : both()) {
            assertThat(reading.comments()).extracting(Excerpt::text).containsExactly("# one week", "# their rules");
            assertThat(reading.comments().get(1).span()).isEqualTo(new Span(5, 1, 5, 14));
        }
    }

    /** The cursor is at the end of the text, in which a semicolon is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            false|edges |closed open cyclic rotating
            false|edges op|closed open cyclic rotating
            false|requests on |on off Early
            false|requests |from for on
            false|requests for |leads
            false|worker |Ada Ben
            false|apart: Ada, B|Ada Ben
            false|shift group all: |Early
            false|bounds {;  total |on off Early hours
            false|bounds {;  hours per |week month
            false|bounds {;  with: |leads
            false|bounds {;  never: Early |then or
            false|bounds {;  prefer rest: 9h.. cost 2 |under over
            true|edges: |closed open cyclic rotating
            true|worker A|Ada Ben
            true|apart: [Ada, |Ada Ben
            true|bounds:;  consecutive |on off Early
            true|bounds: {hours per |week month
            true|bounds:;  only: [|on off Early
            """)
    void listsTheWordsThatFit(boolean yaml, String typed, String words) {
        assertThat(expectedAtEnd(yaml, typed)).containsExactlyInAnyOrder(words.split(" ", -1));
    }

    @Test
    void listsWhatBeginsALine() {
        assertThat(expectedAtEnd(false, ""))
                .contains("shifts", "bounds", "apart")
                .doesNotContain("total");
        assertThat(expectedAtEnd(true, ""))
                .contains("shifts", "bounds", "apart")
                .doesNotContain("total");
        assertThat(expectedAtEnd(false, "worker Ada {;"))
                .contains("total", "leave", "Early", "not")
                .doesNotContain("bounds");
        assertThat(expectedAtEnd(true, "bounds:;  "))
                .contains("total", "prefer", "Early")
                .doesNotContain("leave", "not");
        assertThat(expectedAtEnd(false, "requests {;")).contains("daily", "mon", "prefer");
    }

    private static List<String> expectedAtEnd(boolean yaml, String typed) {
        String text = (yaml
                        ? "days: 7;workers: Ada, Ben;shifts: {Early: 8h};group leads: Ada;"
                        : "days 7;workers Ada, Ben;shifts { Early: 8h };group leads: Ada;")
                + typed;
        String[] lines = text.split(";", -1);
        String spec = String.join("\n", lines);
        return (yaml ? Specs.yaml(spec) : Specs.reading(spec))
                .expectedAt(lines.length, lines[lines.length - 1].length() + 1);
    }

    @Test
    void readsUnsavedTextInThePlaceOfFiles(@TempDir Path folder) throws IOException {
        Path spec = Files.writeString(folder.resolve("w.roster"), "days 1\nworkers 3\nrequests from t.csv");
        Files.writeString(folder.resolve("t.csv"), "day,required\n1,1");
        FileSource unsaved = FileSource.DISK.withTexts(Map.of(folder.resolve("./t.csv"), "day,required\n1,2"));
        assertThat(Specs.requests(SpecReader.read(spec, "w.roster", new InputFiles(unsaved))
                        .roster()))
                .isEqualTo("2");
        assertThat(Specs.requests(SpecReader.read(spec, "w.roster").roster())).isEqualTo("1");
    }

    @Test
    void codesKeepTheirWords() {
        assertThat(Arrays.stream(Code.values()).map(Code::word))
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrder(
                        "file syntax yaml misspelt bad-value bad-name unknown-worker unknown-group unknown-shift unknown-column missing duplicate conflict not-applicable no-effect doubtful-rule table limit broken-in-past internal"
                                .split(" ", -1));
    }
}
