package io.github.dodosp.internal.run.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Project;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.io.IoErrors;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only what dodosp wrote for a spec is replaced or removed. */
class OwnershipTest {
    private static final String[] ALL = {"csv", "json", "html", "ics", "xlsx", "md"};
    private static final Path RELEASED = Path.of("src/test/resources/first-release");

    private Project project;
    private String spec;

    @BeforeEach
    void theSpecOfTheRelease(@TempDir Path root) throws IOException {
        project = new Project(root.resolve("first"));
        spec = Files.readString(RELEASED.resolve("in/a.roster"));
        project.write("in/a.roster", spec);
    }

    private void require(int daily) throws IOException {
        project.write("in/a.roster", spec.replace("daily: 1..2", "daily: 1..2\nday 1: " + daily));
    }

    /** Copies those of the release's files whose paths match. */
    private void released(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(RELEASED.resolve("out"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.toString().matches(pattern)) {
                    Path copy = project.root.resolve(RELEASED.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }

    private void edit(String name) throws IOException {
        Path file = project.root.resolve("out/" + name);
        if (name.endsWith(".csv")) {
            Files.writeString(file, Files.readString(file).replaceFirst(",X", ",."));
        } else {
            Files.writeString(file, "A note of mine\n", StandardOpenOption.APPEND);
        }
    }

    private void assertRefused(String name, String... formats) throws IOException {
        Map<String, String> before = project.contents("out");
        assertThat(project.generate(formats)).isEqualTo(Exit.BAD_INPUT);
        assertThat(project.messages()).singleElement().asString().contains("out/" + name, "Move it away");
        Map<String, String> after = project.contents("out");
        for (String shared : List.of("index.html", Manifest.FILE)) {
            before.remove(shared);
            after.remove(shared);
        }
        assertThat(after).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.md", "a.xlsx", "a.html", "a.json", "a.schedule.csv", "a/ada.ics", "a"})
    void aFileOfTheUsersStopsAllWriting(String name) throws IOException {
        project.write("out/" + name, "worker,notes\n");
        assertRefused(name, ALL);
        assertThat(project.contents("out")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.md", "a.xlsx", "a.html", "a.json", "a.schedule.csv", "a/ada.ics"})
    void anEditedFileIsNeitherReplacedNorRemoved(String name) throws IOException {
        project.generate(ALL);
        edit(name);
        assertRefused(name, ALL);
        require(9);
        project.check(project.newBuild());
        assertThat(project.outputs()).containsExactly(name, "index.html");
        assertThat(project.messages()).singleElement().asString().contains(name, "is not removed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.md", "a.xlsx", "a.html", "a.json", "a.schedule.csv", "a/ada.ics"})
    void anEditedFileOfTheReleaseIsNotReplaced(String name) throws IOException {
        released(".*");
        edit(name);
        require(3);
        assertRefused(name, ALL);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSymbolicLinkIsNeverOurs() throws IOException {
        project.generate("json");
        Path link = project.root.resolve("out/a.json");
        Files.createSymbolicLink(link, Files.move(link, project.root.resolve("moved.json")));
        assertRefused("a.json", "json");
        require(9);
        project.check(project.newBuild());
        assertThat(link).isSymbolicLink();
    }

    @ParameterizedTest
    @ValueSource(strings = {".*", ".*(csv|json)", ".*(csv|a.html)"})
    void theFilesOfTheReleaseAreReplacedAfterAChange(String present) throws IOException {
        released(present);
        spec = spec.replace(", \"Roy, C\"", "").replace("03-03", "03-04");
        require(2);
        assertThat(project.generate(ALL)).isEqualTo(Exit.FEASIBLE);
        assertThat(project.messages()).isEmpty();
        project.run(BuildCache.none(), project.to("new", ALL), "in", FirstOpenDay.NONE);
        assertThat(project.contents("out")).isEqualTo(project.contents("new"));
    }

    @Test
    void theFilesOfTheReleaseGoWhenTheyAreStaleAndACopyStays() throws IOException {
        released(".*");
        Files.copy(project.root.resolve("out/a/ada.ics"), project.root.resolve("out/a/ada-march.ics"));
        require(9);
        project.check(project.newBuild());
        assertThat(project.outputs()).containsExactly("a/ada-march.ics", "index.html");
    }

    @Test
    void aLoneCsvInOurFormIsReplacedOnlyByALoneCsvAndWithACopy() throws IOException {
        released(".*csv");
        String old = Files.readString(project.root.resolve("out/a.schedule.csv"));
        require(9);
        project.generate("csv");
        assertThat(project.outputs()).containsExactly("a.schedule.csv");
        require(3);
        assertRefused("a.schedule.csv");
        assertThat(project.generate("csv")).isEqualTo(Exit.FEASIBLE);
        String copy = project.outputs().get(0);
        assertThat(project.messages()).singleElement().asString().contains(copy);
        assertThat(Files.readString(project.root.resolve("out/" + copy))).isEqualTo(old);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"worker,1,2\nKim,X,.\n", "worker,1,3\nAda,X,.\n", "worker,1\r\nAda,X\r\n", "worker,1\nAda,x\n"})
    void aCsvThatIsNotQuiteOursIsKept(String text) throws IOException {
        project.write("out/a.schedule.csv", text);
        assertRefused("a.schedule.csv", "csv");
    }

    @Test
    void aCloneWithOtherLineEndsAndNoLedgerKnowsItsFiles() throws IOException {
        project.generate("csv", "json", "html", "ics", "md");
        Files.delete(project.root.resolve("ledger"));
        for (String name : project.contents("out").keySet()) {
            String text = Files.readString(project.root.resolve("out/" + name));
            project.write("out/" + name, text.contains("\r") ? text.replace("\r", "") : text.replace("\n", "\r\n"));
        }
        project = new Project(Files.move(project.root, project.root.resolveSibling("clone")));
        require(3);
        assertThat(project.generate(ALL)).isEqualTo(Exit.FEASIBLE);
        assertThat(project.messages()).isEmpty();
        assertThat(project.warnings).isEmpty();
    }

    @Test
    void aSpecThatHasMovedKeepsItsFiles() throws IOException {
        project.generate("csv");
        require(3);
        Files.move(project.root.resolve("in"), project.root.resolve("specs"));
        assertThat(project.run(BuildCache.none(), project.to("out", "csv"), "specs", FirstOpenDay.NONE))
                .isEqualTo(Exit.FEASIBLE);
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void aManifestNamesNoFileOutsideItsFolder() throws IOException {
        Path outside = project.write("b.json", "mine");
        String checksum = OutputChecksum.of(outside);
        project.write(
                "out/" + Manifest.FILE,
                Manifest.HEADING + "\nspec|../in|../b.roster|feasible|current|||\nfile|.json|" + checksum
                        + "|\nspec|../in|c.roster|feasible|current|||\nfile|/../../b.json|" + checksum
                        + "|\n<<<<<<<\n");
        Files.createDirectory(project.root.resolve("out/c"));
        assertThat(project.generate()).isEqualTo(Exit.FEASIBLE);
        assertThat(outside).hasContent("mine");
    }

    @Test
    void aDistantSourceFolderIsNamedWithoutTheMachinesPath() throws IOException {
        Path site = project.root.getRoot().resolve("no-such-site");
        assertThat(SourceFolder.label(project.root.resolve("in"), site)).doesNotContain("/");
        Files.createDirectory(project.root.resolve(".git"));
        assertThat(SourceFolder.label(project.root.resolve("in"), site)).isEqualTo("@first/in");
    }

    @Test
    void aWrappedFailureIsToldByItsCause() {
        UncheckedIOException wrapper = new UncheckedIOException(new IOException("No space left on device"));
        assertThat(IoErrors.reason(new IOException(wrapper.getMessage(), wrapper)))
                .isEqualTo("No space left on device");
    }
}
