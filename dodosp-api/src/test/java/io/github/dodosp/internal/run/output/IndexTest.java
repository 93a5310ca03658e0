package io.github.dodosp.internal.run.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Project;
import io.github.dodosp.internal.run.Run;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexTest {
    private Project project;
    private Path index;

    @BeforeEach
    void oneBuild(@TempDir Path root) throws IOException {
        project = new Project(root);
        index = root.resolve("out/index.html");
        project.write("in/a.roster", "roster \"Alpha\"\n" + Project.FEASIBLE);
        project.generate();
    }

    @Test
    void anUnchangedBuildLeavesItAloneAndMendsItFromTheLedger() throws IOException {
        String whole = Files.readString(index);
        Files.setLastModifiedTime(index, FileTime.fromMillis(0));
        project.check(project.newBuild());
        project.generate();
        assertThat(Files.getLastModifiedTime(index).toMillis()).isZero();
        Files.delete(index);
        project.generate();
        assertThat(project.results).isEmpty();
        assertThat(index).content(UTF_8).isEqualTo(whole);
    }

    @Test
    void itListsSkippedAndInvalidSpecsAndForgetsThoseThatAreGone() throws IOException {
        Path typo = project.write("in/sub/b.roster", "dyas 3\n");
        project.generate();
        assertThat(project.skipped).containsExactly("a.roster");
        assertThat(index)
                .content(UTF_8)
                .contains("<a href=\"a.html\">Alpha</a>", "sub/b.roster", "Invalid spec")
                .doesNotContain("b.html", project.root.toString());
        Files.delete(typo);
        project.generate();
        assertThat(index).content(UTF_8).contains("Alpha").doesNotContain("b.roster");
    }

    @Test
    void aFailingCheckTakesTheLinkAndChangesTheStatus() throws IOException {
        project.write("in/a.roster", Project.INFEASIBLE);
        project.check(project.newBuild());
        assertThat(index).content(UTF_8).contains("No schedule").doesNotContain("a.html", "Has a schedule");
    }

    @Test
    void thePageOfASpecWithATypoIsCalledEarlier() throws IOException {
        project.write("in/a.roster", "dyas 3\n");
        project.generate();
        assertThat(index).content(UTF_8).contains("Invalid spec", "<a href=\"a.html\">page from an earlier run");
    }

    @Test
    void aSpecNamedIndexKeepsItsPageWithAWarning() throws IOException {
        Path spec = project.write("in/index.roster", "roster \"Mine\"\n" + Project.FEASIBLE);
        assertThat(project.generate()).isEqualTo(Exit.FEASIBLE);
        assertThat(project.warnings).singleElement().asString().contains("in/index.roster");
        assertThat(index).content(UTF_8).contains("<h1>Mine</h1>");
        Files.delete(spec);
        project.generate();
        assertThat(index).content(UTF_8).contains("Alpha");
    }

    @Test
    void aStrangersIndexIsKept() throws IOException {
        Files.writeString(index, "my site");
        project.generate();
        assertThat(index).hasContent("my site");
        assertThat(project.warnings).singleElement().asString().contains("is something else");
    }

    @Test
    void anIndexThatSomebodyHasEditedIsKept() throws IOException {
        String edited = Files.readString(index).replace("</main>", "Call 555</main>");
        Files.writeString(index, edited);
        project.write("in/b.roster", Project.FEASIBLE);
        project.generate();
        assertThat(index).content(UTF_8).isEqualTo(edited);
        assertThat(project.warnings).singleElement().asString().contains("has been changed");
    }

    @Test
    void aRunOnSomeSpecsKeepsThePagesOfOthersListed() throws IOException {
        Path other = project.write("more/b.roster", Project.FEASIBLE);
        run(other, OutputOptions.writing(project.root.resolve("out"), List.of()));
        assertThat(index).content(UTF_8).contains("href=\"a.html\"", "href=\"b.html\"");
    }

    @Test
    void aCheckOfAnotherFolderLeavesItAlone() throws IOException {
        String whole = Files.readString(index);
        run(project.write("in/a.roster", Project.INFEASIBLE), OutputOptions.tidying(project.root.resolve("elsewhere")));
        assertThat(project.outputs()).containsExactly("a.html", "a.json", "a.schedule.csv", "index.html");
        assertThat(index).content(UTF_8).isEqualTo(whole);
    }

    private void run(Path spec, OutputOptions destination) throws IOException {
        new Run(
                        SolveOptions.of(SolveOptions.Goal.GENERATE, Duration.ofMinutes(1)),
                        destination,
                        project.newBuild(),
                        project)
                .decide(SpecFinder.at(spec.toString()));
    }
}
