package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    private Project project;

    @BeforeEach
    void oneFeasibleSpec(@TempDir Path root) throws IOException {
        project = new Project(root);
        project.write("in/a.roster", Project.FEASIBLE);
    }

    @Test
    void subfoldersAreKeptAndPathsAreRelativeToTheSource() throws IOException {
        project.write("in/sub/a.roster", Project.INFEASIBLE);
        project.write("in/.git/b.roster", Project.FEASIBLE);
        assertThat(project.generate()).isEqualTo(Exit.INFEASIBLE);
        assertThat(project.outputs())
                .containsExactly("a.html", "a.json", "a.schedule.csv", "index.html", "sub/a.html", "sub/a.json");
        assertThat(project.root.resolve("out/sub/a.json"))
                .content()
                .contains("\"sub/a.roster\"")
                .doesNotContain("in/");
    }

    @Test
    void aGoneSpecTakesItsOwnFilesAndNoOthers() throws IOException {
        project.generate();
        project.write("out/a.json", "notes of mine");
        project.write("out/b.schedule.csv", "worker,1\n");
        Files.delete(project.root.resolve("in/a.roster"));
        project.generate();
        assertThat(project.outputs()).containsExactly("a.json", "b.schedule.csv");
    }

    @Test
    void aFailingCheckLeavesNoStaleSchedule() throws IOException {
        project.generate();
        project.write("in/a.roster", Project.INFEASIBLE);
        assertThat(project.check(project.newBuild())).isEqualTo(Exit.INFEASIBLE);
        assertThat(project.outputs()).containsExactly("index.html");
    }

    @Test
    void aFailingCheckKeepsTheCertificateThatGenerateWrote() throws IOException {
        project.write("in/a.roster", Project.INFEASIBLE);
        project.generate();
        assertThat(project.check(project.newBuild())).isEqualTo(Exit.INFEASIBLE);
        assertThat(project.outputs()).containsExactly("a.html", "a.json", "index.html");
    }

    @Test
    void withoutAMemoryOnlyFilesOfOurFormAreStale() throws IOException {
        project.generate(BuildCache.none(), "csv");
        project.write("out/a.json", "{\"mine\":true}");
        project.write("in/a.roster", Project.INFEASIBLE);
        project.generate(BuildCache.none(), "csv");
        assertThat(project.outputs()).containsExactly("a.json");
    }

    @Test
    void aFormatThatIsNoLongerWrittenGoesWhenItsSpecChanges() throws IOException {
        project.generate();
        project.write("in/a.roster", "days 3\nworkers 1\n");
        project.generate("json");
        assertThat(project.outputs()).containsExactly("a.json", "index.html");
    }

    @Test
    void aTypoLosesNothing() throws IOException {
        project.generate();
        project.write("in/a.roster", "dyas 3\n");
        assertThat(project.generate()).isEqualTo(Exit.BAD_INPUT);
        assertThat(project.outputs()).containsExactly("a.html", "a.json", "a.schedule.csv", "index.html");
    }

    @Test
    void specsThatWouldWriteOneFileAreBothRefused() throws IOException {
        List<Spec> specs =
                new ArrayList<>(SpecFinder.at(project.root.resolve("in").toString()));
        specs.addAll(
                SpecFinder.at(project.write("other/A.roster", Project.FEASIBLE).toString()));
        assertThat(generate(specs)).isEqualTo(Exit.BAD_INPUT);
        assertThat(project.results)
                .hasSize(2)
                .allSatisfy(result ->
                        assertThat(result.diagnostics().get(0).message()).contains("would both write"));
        assertThat(project.outputs()).isEmpty();
    }

    @Test
    void aSpecAndItsYamlTwinWouldWriteOneFile() throws IOException {
        project.write("in/a.roster", Project.FEASIBLE);
        project.write("in/a.roster.yaml", "days: 7\nworkers: 2\n");
        assertThat(generate(SpecFinder.at(project.root.resolve("in").toString())))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(project.results)
                .hasSize(2)
                .allSatisfy(result ->
                        assertThat(result.diagnostics().get(0).message()).contains("would both write"));
        assertThat(project.outputs()).isEmpty();
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = project.write("out/a.json", Project.FEASIBLE);
        List<Spec> specs =
                new ArrayList<>(SpecFinder.at(project.root.resolve("in").toString()));
        specs.addAll(SpecFinder.at(input.toString()));
        assertThat(generate(specs)).isEqualTo(Exit.BAD_INPUT);
        assertThat(input).hasContent(Project.FEASIBLE);
    }

    private Exit generate(List<Spec> specs) throws IOException {
        OutputOptions out = OutputOptions.writing(project.root.resolve("out"), List.of());
        return new Run(
                        SolveOptions.of(SolveOptions.Goal.GENERATE, Duration.ofMinutes(1)),
                        out,
                        BuildCache.none(),
                        project)
                .decide(specs);
    }

    @Test
    void aFolderThatCannotBeMadeIsAnErrorOfTheSpec() throws IOException {
        project.write("out", "a file");
        assertThat(project.generate()).isEqualTo(Exit.BAD_INPUT);
        assertThat(project.results.get(0).diagnostics().get(0).message()).contains("cannot write", "is not a folder");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileWhole() throws IOException {
        Path file = project.write("out/a.json", "old");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }));
        assertThat(file).hasContent("old");
        assertThat(project.outputs()).containsExactly("a.json");
    }

    @Test
    void pastTheCellLimitTheCsvIsRefused() throws IOException {
        project.generate();
        project.write("in/a.roster", "days 7\nworkers 1000000000\nrequests { daily: 5 }\n");
        assertThat(project.generate()).isEqualTo(Exit.FEASIBLE);
        assertThat(project.results.get(0).diagnostics().get(0).message()).contains("50,000,000 cells");
        assertThat(project.outputs()).containsExactly("a.json", "index.html");
        assertThat(project.generate("csv")).isEqualTo(Exit.BAD_INPUT);
    }
}
