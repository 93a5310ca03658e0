package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several executions or modules, with folders of their own or one that they share. */
class ExecutionsTest {
    private Project project;

    @BeforeEach
    void oneSpec(@TempDir Path root) throws IOException {
        project = new Project(root);
        project.write("in/a.roster", Project.FEASIBLE);
    }

    private Exit run(String source, OutputOptions destination) throws IOException {
        return project.run(project.newBuild(), destination, source, FirstOpenDay.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {Project.FEASIBLE + "# a comment\n", Project.INFEASIBLE, "days 9\nworkers 3\n", ""})
    void anotherFolderIsNeverTouched(String text) throws IOException {
        run("in", project.to("site"));
        Map<String, String> published = project.contents("site");
        Path spec = project.write("in/a.roster", text);
        if (text.isEmpty()) {
            Files.delete(spec);
        }
        project.check(project.newBuild());
        project.generate();
        project.run(project.newBuild(), project.to("out", "md"), "./in", FirstOpenDay.parse("2"));
        assertThat(project.contents("site")).isEqualTo(published);
    }

    @Test
    void eachFolderLosesADeletedSpecWhenItsOwnExecutionRuns() throws IOException {
        project.generate();
        run("in", project.to("site"));
        Files.delete(project.root.resolve("in/a.roster"));
        project.generate();
        run("in", project.to("site"));
        assertThat(project.contents("out")).isEmpty();
        assertThat(project.contents("site")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"site, csv, 1", "site, csv, 2", "out, csv, 2", "out, html, 2"})
    void twoExecutionsAreBothSkipped(String folder, String format, String from) throws IOException {
        List<String> skipped = new ArrayList<>();
        for (int build = 0; build < 2; build++) {
            BuildCache cache = project.newBuild();
            project.generate(cache, "csv");
            skipped.addAll(project.skipped);
            project.run(cache, project.to(folder, format), "in", FirstOpenDay.parse(from));
            skipped.addAll(project.skipped);
        }
        assertThat(skipped).containsExactly("a.roster", "a.roster");
    }

    @Test
    void aCommentRemovesNoFormatOfAnotherExecution() throws IOException {
        project.generate("html", "xlsx");
        project.write("in/a.roster", Project.FEASIBLE + "# a comment\n");
        project.generate("csv");
        assertThat(project.outputs()).containsExactly("a.html", "a.schedule.csv", "a.xlsx", "index.html");
        assertThat(Files.readString(project.root.resolve("out/index.html"))).doesNotContain("earlier run");
    }

    @Test
    void theCacheKnowsOfTheByteOrderMark() throws IOException {
        for (boolean bom : List.of(false, true, false)) {
            run("in", project.to("out", "csv").withBom(bom));
            assertThat(Files.readString(project.root.resolve("out/a.schedule.csv")))
                    .isEqualTo((bom ? "\uFEFF" : "") + "worker,1,2\nW1,X,X\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"b/a.roster, out, json", "b/A.roster, out, json", "b/a.roster, out, md", "b/out/a.roster, ., json"})
    void aClashOfNamesIsAnError(String other, String folder, String format) throws IOException {
        project.generate();
        Map<String, String> published = project.contents("out");
        project.write(other, Project.FEASIBLE);
        assertThat(project.run(BuildCache.none(), project.to(folder, format), "b", FirstOpenDay.NONE))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(project.messages()).singleElement().asString().contains("another spec", "in/a.roster");
        project.write(other, Project.INFEASIBLE);
        project.run(BuildCache.none(), OutputOptions.tidying(project.root.resolve(folder)), "b", FirstOpenDay.NONE);
        assertThat(project.contents("out")).isEqualTo(published);
    }

    @Test
    void modulesGetTheSameIndexInParallelAsOneAtATime() throws Exception {
        List<Callable<Exit>> modules = new ArrayList<>();
        for (int index = 0; index < 8; index++) {
            String source = "module" + index;
            project.write(source + "/ward" + index + ".roster", index == 0 ? Project.INFEASIBLE : Project.FEASIBLE);
            modules.add(() ->
                    new Project(project.root).run(BuildCache.none(), project.to("out"), source, FirstOpenDay.NONE));
            project.run(BuildCache.none(), project.to("serial"), source, FirstOpenDay.NONE);
        }
        ExecutorService threads = Executors.newFixedThreadPool(modules.size());
        for (Future<Exit> module : threads.invokeAll(modules)) {
            assertThat(module.get()).isNotEqualTo(Exit.BAD_INPUT);
        }
        threads.shutdown();
        assertThat(project.contents("out")).isEqualTo(project.contents("serial"));
        assertThat(Files.readString(project.root.resolve("out/index.html"))).contains("8 specs", "7 with a schedule");
    }
}
