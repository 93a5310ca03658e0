package io.github.dodosp.internal.run.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of a roster with shifts, from one run to the next. */
class ShiftFilesTest {
    private static final String[] ALL = {"csv", "json", "html", "md", "ics", "xlsx"};
    private static final String TEAM =
            "days 2027-03-01..2027-03-03\nworkers Ada, Ben\nworker Ben { leave: 2027-03-03 }\n";
    private static final String SPEC =
            TEAM + "shifts {\nEarly: 07:00..15:00\n\"<L>, 'a'\": 8h\n}\nrequests on Early { prefer daily: 2 }\n";
    private static final String LATE = "\"<L>, 'a'\"";

    private final Project project;

    ShiftFilesTest(@TempDir Path root) {
        project = new Project(root);
    }

    private void generate(String spec, String ada, String... formats) throws IOException {
        project.write("in/w.roster", spec);
        project.write("in/w.lock.csv", "worker,2027-03-01,2027-03-02,2027-03-03\nAda," + ada + "\nBen,.,.,leave\n");
        assertThat(project.generate(formats)).as("%s", project.messages()).isEqualTo(Exit.FEASIBLE);
        assertThat(project.messages()).isEmpty();
    }

    private List<String> ada(String property) throws IOException {
        return Files.readAllLines(project.root.resolve("out/w/ada.ics")).stream()
                .filter(line -> line.startsWith(property + ":"))
                .map(line -> line.substring(property.length() + 1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv,json", "csv,html", "md,ics,xlsx"})
    void earlierFilesAreRecognisedWithoutTheManifest(String formats) throws IOException {
        generate(SPEC, "Early," + LATE + ",.", formats.split(",", -1));
        Files.delete(project.root.resolve("out/.dodosp-manifest"));
        Map<String, String> before = project.contents("out");
        generate(SPEC, LATE + ",Early,Early", formats.split(",", -1));
        assertThat(project.contents("out"))
                .doesNotContainEntry("w.md", before.getOrDefault("w.md", ""))
                .doesNotContainEntry("w.schedule.csv", before.getOrDefault("w.schedule.csv", ""));
    }

    @Test
    void aCsvWithAnotherShiftThanThePageIsNotReplaced() throws IOException {
        generate(SPEC, "Early," + LATE + ",.", "csv", "html");
        Files.delete(project.root.resolve("out/.dodosp-manifest"));
        Path csv = project.root.resolve("out/w.schedule.csv");
        String edited = Files.readString(csv).replace(LATE, "Early");
        Files.writeString(csv, edited);
        project.generate("csv", "html");
        assertThat(project.messages()).anyMatch(message -> message.contains("is not a file that dodosp wrote"));
        assertThat(csv).hasContent(edited);
    }

    @Test
    void onlyChangedEventsRiseInSequenceAndNoneEverFalls() throws IOException {
        generate(TEAM, "X,X,.", ALL);
        List<String> uids = ada("UID");
        generate(SPEC, "Early,Early,.", ALL);
        assertThat(ada("SEQUENCE")).containsExactly("1", "1");
        generate(SPEC, "Early," + LATE + ",.", ALL);
        assertThat(ada("SEQUENCE")).containsExactly("1", "2");
        Map<String, String> files = project.contents("out");
        project.product = "two";
        generate(SPEC, "Early," + LATE + ",.", ALL);
        assertThat(project.contents("out")).isEqualTo(files);

        project.write("in/w.roster", SPEC + "requests { daily: 1 }\n");
        project.generate(ALL);
        assertThat(project.outputs()).doesNotContain("w/ada.ics");
        generate(SPEC, "Early,Early,.", ALL);
        assertThat(ada("SEQUENCE")).containsExactly("3", "3");
        assertThat(ada("UID")).isEqualTo(uids);
    }
}
