package io.github.dodosp.internal.run.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Project;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCacheTest {
    private Project project;

    @BeforeEach
    void oneBuild(@TempDir Path root) throws IOException {
        project = new Project(root.resolve("first"));
        project.write("in/a.roster", Project.FEASIBLE);
        project.generate();
    }

    @Test
    void anUnchangedSpecIsSkippedAndStillWarns() throws IOException {
        project.write("in/b.roster", "days 2\nworkers 1\nrequests { day 9: 1 }\n");
        project.generate();
        assertThat(project.skipped).containsExactly("a.roster");
        project.generate();
        assertThat(project.results).isEmpty();
        assertThat(project.skipped)
                .last()
                .asString()
                .startsWith("in/b.roster:3:")
                .contains("warning");
    }

    @Test
    void anEditCountsThoughSizeAndTimeStayTheSame() throws IOException {
        FileTime time = Files.getLastModifiedTime(project.root.resolve("in/a.roster"));
        Files.setLastModifiedTime(project.write("in/a.roster", Project.INFEASIBLE), time);
        assertThat(project.generate()).isEqualTo(Exit.INFEASIBLE);
        assertThat(project.generate()).isEqualTo(Exit.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"in/a.roster", "in/need.csv", "in/a.lock.csv"})
    void anEditAfterAFileWasReadIsNotTakenForChecked(String edited) throws IOException {
        Path spec = project.write("in/a.roster", "days 1\nworkers 1\nrequests from need.csv\n");
        project.write("in/need.csv", "1,1\n");
        project.write("in/a.lock.csv", "worker,1\nW1,X\n");
        LoadedSpec loaded = LoadedSpec.read(spec, "in/a.roster");
        Path file = project.root.resolve(edited);
        String parsed = Checksums.of(file);
        assertThat(loaded.inputs().stream().map(loaded::checksum)).contains(parsed);
        project.write(edited, "nonsense");
        assertThat(loaded.checksum(file)).isEqualTo(parsed).isNotEqualTo(Checksums.of(file));
        assertThat(loaded.decide(SolveOptions.of(SolveOptions.Goal.CHECK, Duration.ofMinutes(1)))
                        .status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void anotherBuildOfTheProductSolvesAgain() throws IOException {
        project.product = "two";
        project.generate();
        assertThat(project.results).hasSize(1);
        assertThat(Checksums.ofProduct()).isEqualTo(Checksums.ofProduct());
    }

    @Test
    void aMissingOutputIsWrittenAgain() throws IOException {
        Path csv = project.root.resolve("out/a.schedule.csv");
        Files.delete(csv);
        project.generate();
        assertThat(csv).hasContent("worker,1,2\nW1,X,X\n");
    }

    @Test
    void checkAndGenerateSolveOnce() throws IOException {
        project.write("in/a.roster", "days 1\nworkers 1\nrequests { daily: 0 }\n");
        BuildCache build = project.newBuild();
        project.check(build);
        Result checked = project.results.get(0);
        project.generate(build);
        assertThat(project.results.get(0).answer()).isSameAs(checked.answer());
        assertThat(project.root.resolve("out/a.schedule.csv")).hasContent("worker,1\nW1,.\n");
    }

    @Test
    void aLedgerThatIsCutAnywhereIsIgnored() throws IOException {
        Path cacheFile = project.root.resolve("ledger");
        byte[] whole = Files.readAllBytes(cacheFile);
        for (int length = 0; length < whole.length; length += 7) {
            Files.write(cacheFile, Arrays.copyOf(whole, length));
            assertThat(project.generate()).isEqualTo(Exit.FEASIBLE);
        }
    }

    @Test
    void aMovedProjectStillKnowsItsFiles() throws IOException {
        Project moved = new Project(Files.move(project.root, project.root.resolveSibling("second")));
        Files.delete(moved.root.resolve("in/a.roster"));
        moved.generate();
        assertThat(moved.outputs()).isEmpty();
    }

    @Test
    void anotherEffortSolvesAgainAndSoDoesMoreTimeForTheMostEffort() throws IOException {
        project.timeLimit = Duration.ofMinutes(2);
        project.generate();
        assertThat(project.skipped).containsExactly("a.roster");

        project.effort = "max";
        project.generate();
        assertThat(project.skipped).isEmpty();
        project.generate();
        assertThat(project.skipped).containsExactly("a.roster");

        project.timeLimit = Duration.ofMinutes(3);
        project.generate();
        assertThat(project.skipped).isEmpty();
    }

    @Test
    void withinOneBuildAnotherEffortDoesNotGetTheEarlierSchedule() throws IOException {
        project.write("in/a.roster", Project.FEASIBLE + "worker W1 { prefer off: day 1 }\n");
        BuildCache build = project.newBuild();
        project.generate(build);
        Result normal = project.results.get(0);

        project.effort = "max";
        project.generate(build);

        assertThat(project.results.get(0).answer()).isNotSameAs(normal.answer());
    }
}
