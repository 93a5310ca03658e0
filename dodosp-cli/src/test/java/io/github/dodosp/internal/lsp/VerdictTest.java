package io.github.dodosp.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VerdictTest extends EditorTestCase {

    private static final String DESK = """
            roster "Front desk"
            days 2027-03-01..2027-03-04
            workers Ada, Ben, Cleo
            requests {
              daily: 3   # all of them
              thu: 1
            }
            bounds { consecutive on: ..2 }""";

    private static final String DESK_IN_YAML = """
            days: 4
            workers: [Ada, Ben, Cleo]
            requests:
              daily: 3
            bounds:
              consecutive on: ..2
            """;

    /** Runs of 2 cannot make up an odd sum. No count shows that, and a complete search takes longer than any test. */
    private static final String LONG = """
            days 61
            workers 60
            edges cyclic
            requests { daily: 21 }
            bounds {
              consecutive on: 2
              total on: 16..26
            }
            """;

    @Test
    void aCertificateIsAnErrorOnEachOfItsLinesWithTheOthersAsRelated() {
        editor.type(SPEC, DESK);
        List<Diagnostic> errors = editor.await(SPEC, "infeasible");
        assertThat(errors)
                .allMatch(each -> each.getSeverity() == DiagnosticSeverity.Error)
                .map(each -> editor.text(SPEC, each.getRange()))
                .containsExactly("daily: 3", "workers Ada, Ben, Cleo", "consecutive on: ..2");
        assertThat(errors.get(0).getMessage())
                .startsWith("No schedule: Mon 1 Mar to Wed 3 Mar need more work than 3 workers can give.\n")
                .contains("3 workers x 2 = 6, which is 3 short of 9.", "add 2 workers");
        assertThat(errors.get(1).getRelatedInformation())
                .map(each -> editor.show(each.getLocation()))
                .containsExactly("ward.roster:5 daily: 3", "ward.roster:8 consecutive on: ..2");
        assertThat(editor.fixes(SPEC, "thu")).isEmpty();
    }

    @Test
    void theProofIsShownBeforeTheRepairsAndAQuickFixWaitsForThem() {
        editor.type(SPEC, DESK);
        editor.await(SPEC, all -> all.size() == 3);
        assertThat(editor.fixes(SPEC, "daily")).hasSize(3);
        List<Diagnostic> last = editor.await(SPEC, "infeasible");
        List<Diagnostic> before = editor.history.stream()
                .map(PublishDiagnosticsParams::getDiagnostics)
                .filter(all -> all.size() == 3)
                .findFirst()
                .orElseThrow();
        assertThat(before.get(0).getMessage()).contains("3 short of 9").endsWith("for repairs.");
        assertThat(before.subList(1, 3)).isEqualTo(last.subList(1, 3));
    }

    static Stream<Arguments> infeasible() {
        return Stream.of(
                Arguments.of(SPEC, DESK, "consecutive"),
                Arguments.of(SPEC, DESK.replace("\n", "\r\n") + "\r\n", "daily"),
                Arguments.of("desk.roster.yaml", DESK_IN_YAML, "daily"),
                Arguments.of(SPEC, "days 2\nworkers minimal\nrequests { daily: 1 }\nbounds { total on: 0 }", "total"),
                Arguments.of(SPEC, "days 2\nworkers 2\nleave from \"leave.csv\"\nrequests { daily: 2 }", "daily"),
                Arguments.of(SPEC, WARD.replace("daily: 1", "daily: 3"), "daily"));
    }

    @ParameterizedTest
    @MethodSource("infeasible")
    void eachRepairGivesASchedule(String file, String text, String cited) throws IOException {
        editor.save("leave.csv", "worker,day\r\nW1,1");
        editor.type(file, text);
        editor.await(file, "infeasible");
        List<String> titles =
                editor.fixes(file, cited).stream().map(CodeAction::getTitle).toList();
        assertThat(titles).isNotEmpty().doesNotHaveDuplicates();
        for (int pick = 0; pick < titles.size(); pick++) {
            editor.apply(editor.fixes(file, cited).get(pick).getEdit());
            editor.await(file, "feasible");
            assertThat(editor.text(file).replace("\r\n", "").contains("\n")).isEqualTo(!text.contains("\r"));
            editor.closeFile("leave.csv");
            editor.type(file, text);
            editor.await(file, "infeasible");
        }
    }

    @Test
    void anEditorWithNoOptionalFeatureGetsItsRepairsToo() throws IOException {
        try (Editor plain = new Editor(folder, Duration.ofHours(1), new ClientCapabilities())) {
            plain.type(SPEC, DESK);
            plain.await(SPEC, "infeasible");
            CodeAction last = plain.fixes(SPEC, "daily").get(2);
            assertThat(last.getEdit().getDocumentChanges()).isNull();
            plain.apply(last.getEdit());
            assertThat(plain.text(SPEC)).isEqualTo(DESK.replace("on: ..2", "on: ..4"));
        }
    }

    @Test
    void theCommittedScheduleIsHeldAgainstTheUnsavedSpec() throws IOException {
        String spec = "days 3\nworkers Ada, Ben\nbounds { consecutive on: ..2 }\n";
        editor.save("ward.lock.csv", "worker,1,2,3\nAda,X,.,X\nBen,X,X,.\n");
        editor.type(SPEC, spec);
        assertThat(editor.await(SPEC, "feasible").get(0).getMessage()).isEqualTo("The committed schedule holds.");
        editor.type(SPEC, spec.replace("..2", "..1"));
        Diagnostic broken = editor.await(SPEC, "violated").get(0);
        assertThat(editor.text(SPEC, broken.getRange())).isEqualTo("consecutive on: ..1");
        assertThat(broken.getMessage()).contains("Ben", "dodosp update ward.roster");
        assertThat(editor.show(broken.getRelatedInformation().get(0).getLocation()))
                .isEqualTo("ward.lock.csv:3 Ben,X,X,.");
        editor.save("ward.lock.csv", "worker,1,2,3\nAda,X,.,X\nBen,.,X,.\n\n");
        editor.await(SPEC, "feasible");
    }

    @Test
    void anEditStopsTheSearchBeforeIt() throws InterruptedException {
        editor.type(SPEC, LONG);
        editor.await(SPEC, "deciding");
        List<Thread> searches = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("dodosp-solver"))
                .toList();
        assertThat(searches).isNotEmpty();
        editor.type(SPEC, DESK);
        editor.await(SPEC, "infeasible");
        for (Thread search : searches) {
            search.join(60_000);
            assertThat(search.isAlive()).isFalse();
        }
        assertThat(editor.fixes(SPEC, "daily")).hasSize(3);
        assertThat(editor.history.stream().flatMap(each -> each.getDiagnostics().stream()))
                .noneMatch(each -> each.getCode().getLeft().equals("undecided"));
    }

    @Test
    void theTimeLimitGivesAWarningAndNoVerdict() throws IOException {
        try (Editor hurried = new Editor(folder, Duration.ofMillis(1), Editor.capable())) {
            hurried.type(SPEC, LONG);
            assertThat(hurried.await(SPEC, "undecided"))
                    .singleElement()
                    .matches(each -> each.getSeverity() == DiagnosticSeverity.Warning);
        }
    }
}
