package io.github.dodosp.internal.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors and warnings, in specs and in their tables. */
class DiagnosticsTest extends EditorTestCase {

    private static final String AWAY = "days 2027-03-01..2027-03-07\nworkers Zoë, Benjamin\nleave from \"leave.csv\"\n";
    private static final String LEAVE = "worker,first,last\nZoë,2027-03-01,2027-03-02\nBenjamn,2027-03-04,2027-03-05\n";

    private List<String> marked(String file, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> each.getSeverity() + " " + editor.text(file, each.getRange()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyErrorIsOnItsWordAndItsFixMendsIt(String lineEnd) {
        String good = String.join(
                lineEnd,
                "\uFEFFgroup 😀: 𠮷田, Benjamin",
                "days 7",
                "workers 𠮷田, Benjamin",
                "worker 𠮷田 { consecutive on: ..2 }",
                "bounds for 😀 { total on: ..5 }");
        editor.type(SPEC, good.replaceFirst("Benjamin", "Benjamn").replace("consecutive", "consecutve"));
        assertThat(marked(SPEC, editor.await(SPEC, "misspelt"))).containsExactly("Error Benjamn", "Error consecutve");

        CodeAction fix = editor.fixes(SPEC, "Benjamn").get(0);
        assertThat(fix.getTitle()).isEqualTo("Change `Benjamn` to `Benjamin`");
        editor.apply(fix.getEdit());
        editor.apply(editor.fixes(SPEC, "consecutve").get(0).getEdit());
        assertThat(editor.text(SPEC)).isEqualTo(good);
        assertThat(editor.await(SPEC, "feasible")).hasSize(1);
    }

    @Test
    void aWarningStandsBesideTheVerdictAndBothGoWithTheFile() {
        editor.type("untitled:Untitled-1", "days 7\nworkers 2\nweek starts sun\n");
        assertThat(marked("untitled:Untitled-1", editor.await("untitled:Untitled-1", "feasible")))
                .containsExactly("Warning week starts sun", "Hint days 7");
        editor.closeFile("untitled:Untitled-1");
        editor.await("untitled:Untitled-1", List::isEmpty);
    }

    @Test
    void yamlHasErrorsAndFixesToo() {
        String file = "ward.roster.yaml";
        editor.type(file, "days: 7\nworkers: [𠮷田, Benjamin]\ngroup all: [𠮷田, Benjamn]\nbounds:\n  totl on: ..3\n");
        assertThat(marked(file, editor.await(file, "misspelt"))).containsExactly("Error Benjamn", "Error totl");
        editor.apply(editor.fixes(file, "Benjamn").get(0).getEdit());
        editor.apply(editor.fixes(file, "totl").get(0).getEdit());
        editor.await(file, "feasible");
    }

    @Test
    void aTablesErrorIsMarkedThereAndInTheSpecAndItsUnsavedTextCounts() throws IOException {
        editor.save("leave.csv", "\uFEFF" + LEAVE);
        editor.type(SPEC, AWAY);
        Diagnostic summary = editor.await(SPEC, "unknown-worker").get(0);
        assertThat(editor.text(SPEC, summary.getRange())).isEqualTo("\"leave.csv\"");
        assertThat(summary.getMessage()).startsWith("leave.csv:3:1: there is no worker `Benjamn`");
        assertThat(editor.show(summary.getRelatedInformation().get(0).getLocation()))
                .isEqualTo("leave.csv:3 Benjamn");
        assertThat(marked("leave.csv", editor.await("leave.csv", "unknown-worker")))
                .containsExactly("Error Benjamn");

        editor.apply(editor.fixes(SPEC, "leave from").get(0).getEdit());
        editor.await(SPEC, "feasible");
        editor.await("leave.csv", List::isEmpty);

        editor.closeFile("leave.csv");
        editor.await(SPEC, "unknown-worker");
    }

    @Test
    void aTableIsFollowedOnDiskWithoutAWordFromTheEditor() throws IOException {
        editor.type(SPEC, AWAY + "requests { daily: 1.. }\n");
        editor.await(SPEC, "file");
        editor.save("leave.csv", "worker,day\nZoë,2027-03-01\n");
        editor.await(SPEC, "feasible");
        editor.save("leave.csv", "worker,day\nZoë,2027-03-01\nBenjamin,2027-03-01\n");
        editor.await(SPEC, "infeasible");
        assertThat(marked("leave.csv", editor.await("leave.csv", "infeasible")))
                .containsExactly("Error Zoë,2027-03-01", "Error Benjamin,2027-03-01");
    }

    @Test
    void whatIsInAWorkbookIsMarkedWhereTheSpecNamesIt() throws IOException {
        saveWorkbook("leave.xlsx", "worker,day", "Benjamn,2027-03-01");
        editor.type(SPEC, AWAY.replace(".csv", ".xlsx") + "requests { daily: 2 }\n");
        List<Diagnostic> misspelt = editor.await(SPEC, "unknown-worker");
        assertThat(marked(SPEC, misspelt)).containsExactly("Error \"leave.xlsx\"");
        assertThat(misspelt.get(0).getMessage()).startsWith("leave.xlsx: ").contains("A2", "Benjamn");

        saveWorkbook("leave.xlsx", "worker,day", "Benjamin,2027-03-01");
        assertThat(marked(SPEC, editor.await(SPEC, "infeasible"))).contains("Error \"leave.xlsx\"", "Error daily: 2");
        assertThat(editor.fixes(SPEC, "daily"))
                .anyMatch(fix -> fix.getEdit() != null)
                .anyMatch(fix -> fix.getDisabled() != null);
    }

    @Test
    void twoSpecsKeepTheirOwnMarksInOneTable() throws IOException {
        editor.save("leave.csv", LEAVE);
        editor.type(SPEC, AWAY);
        editor.type("other.roster", AWAY.replace("Zoë, Benjamin", "Ada, Benjamn"));
        editor.await("leave.csv", all -> all.size() == 2);
        editor.closeFile(SPEC);
        assertThat(marked("leave.csv", editor.await("leave.csv", all -> all.size() == 1)))
                .containsExactly("Error Zoë");
    }

    @Test
    void aTableThatTheEditorWouldGarbleIsReadFromDiskAndNotEdited() throws IOException {
        Files.write(folder.resolve("leave.csv"), LEAVE.getBytes(ISO_8859_1));
        editor.type("leave.csv", LEAVE.replace('ë', '\uFFFD'));
        editor.type(SPEC, AWAY);
        assertThat(editor.await(SPEC, "unknown-worker"))
                .singleElement()
                .satisfies(each -> assertThat(each.getSeverity()).isEqualTo(DiagnosticSeverity.Error))
                .satisfies(each ->
                        assertThat(each.getMessage()).contains("Benjamn").doesNotContain("more"));
        CodeAction fix = editor.fixes(SPEC, "leave from").get(0);
        assertThat(fix.getEdit()).isNull();
        assertThat(fix.getDisabled().getReason()).contains("leave.csv is not UTF-8");
    }
}
