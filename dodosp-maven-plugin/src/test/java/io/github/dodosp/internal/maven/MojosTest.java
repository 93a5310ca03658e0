package io.github.dodosp.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class MojosTest {
    private static final String FEASIBLE = "days 2\nworkers 1\nrequests { daily: 1 }\n";
    private static final String INFEASIBLE = "days 1\nworkers 1\nrequests { daily: 2 }\n";
    private static final Path WARD = Path.of("../examples/src/main/rosters/ward.roster");

    private final List<String> warnings = new ArrayList<>();
    private final List<String> news = new ArrayList<>();

    @TempDir
    Path project;

    private void spec(String name, String text) throws IOException {
        Path file = project.resolve("in").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private void execute(SpecsMojo mojo) throws Exception {
        MojoExtension.setVariableValueToObject(
                mojo, "sourceDirectory", project.resolve("in").toFile());
        if (mojo instanceof RosterMojo) {
            MojoExtension.setVariableValueToObject(
                    mojo, "outputDirectory", project.resolve("out").toFile());
            MojoExtension.setVariableValueToObject(
                    mojo, "buildDirectory", project.resolve("target").toFile());
        }
        mojo.setPluginContext(new HashMap<String, Object>());
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void warn(CharSequence line) {
                warnings.add(line.toString());
            }

            @Override
            public void info(CharSequence line) {
                news.add(line.toString());
            }
        });
        mojo.execute();
    }

    @Test
    @InjectMojo(goal = "generate")
    void generateWritesBothFormats(GenerateMojo mojo) throws Exception {
        spec("sub/a.roster", FEASIBLE);
        execute(mojo);
        assertThat(project.resolve("out/sub/a.schedule.csv")).hasContent("worker,1,2\nW1,X,X\n");
        assertThat(project.resolve("out/sub/a.json")).content().contains("\"file\":\"sub/a.roster\"");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "formats", value = "json")
    @MojoParameter(name = "includes", value = "**/a*.roster")
    @MojoParameter(name = "excludes", value = "drafts/**")
    void parametersChooseSpecsAndFormats(GenerateMojo mojo) throws Exception {
        spec("a.roster", FEASIBLE);
        spec("b.roster", INFEASIBLE);
        spec("drafts/a.roster", INFEASIBLE);
        execute(mojo);
        assertThat(project.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.json", ".dodosp-manifest");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "bom", value = "true")
    void theCsvCanHaveAByteOrderMark(GenerateMojo mojo) throws Exception {
        spec("a.roster", FEASIBLE);
        execute(mojo);
        assertThat(Files.readString(project.resolve("out/a.schedule.csv"))).isEqualTo("\uFEFFworker,1,2\nW1,X,X\n");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "formats", value = "pdf")
    void anUnknownFormatIsNamed(GenerateMojo mojo) {
        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("\"pdf\" is not a format");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "effort", value = "high")
    void anUnknownEffortIsNamed(GenerateMojo mojo) {
        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("the effort is normal or max, not \"high\"");
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "effort", value = "max")
    void theMostEffortEndsOnceTheCostIsProvedLeast(GenerateMojo mojo) throws Exception {
        spec("a.roster", "days 2\nworkers 2\nrequests { prefer daily: 2 cost 10 }\nbounds { total on: ..1 }\n");

        execute(mojo);

        assertThat(project.resolve("out/a.json")).content().contains("\"lowerBound\":20,\"optimal\":true");
    }

    @Test
    @InjectMojo(goal = "check")
    void checkFailsOnceWithEveryFailure(CheckMojo mojo) throws IOException {
        spec("a.roster", INFEASIBLE);
        spec("b.roster", FEASIBLE);
        spec("c.roster", "days 2\nwrokers 1\n");
        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll(
                        "2 of 3 specs failed", "a.roster:3:12: ", "1 short of 2", "c.roster:2:1: error");
        assertThat(project.resolve("out")).doesNotExist();
    }

    @Test
    @InjectMojo(goal = "check")
    void noSpecIsAWarningThatSaysWhere(CheckMojo mojo) throws Exception {
        execute(mojo);
        assertThat(warnings).containsExactly("No .roster or .roster.yaml file found in " + project.resolve("in") + ".");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "timeLimit", value = "1e-10")
    void undecidedFailsByDefault(CheckMojo mojo) throws IOException {
        spec("a.roster", Files.readString(WARD));
        assertThatThrownBy(() -> execute(mojo)).hasMessageContainingAll("is undecided", "dodosp.timeLimit");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "timeLimit", value = "1e-10")
    @MojoParameter(name = "failOnUndecided", value = "false")
    void undecidedMayBeAWarning(CheckMojo mojo) throws Exception {
        spec("a.roster", Files.readString(WARD));
        execute(mojo);
        assertThat(warnings).anyMatch(line -> line.contains("is undecided"));
    }

    @Test
    @InjectMojo(goal = "generate")
    @MojoParameter(name = "skip", value = "true")
    void skipWritesNothing(GenerateMojo mojo) throws Exception {
        spec("a.roster", FEASIBLE);
        execute(mojo);
        assertThat(project.toFile().list()).containsExactly("in");
    }

    @Test
    @InjectMojo(goal = "format")
    @MojoParameter(name = "excludes", value = "drafts/**")
    void formatRewritesTheSpecsThatHaveNoError(FormatMojo mojo) throws IOException {
        spec("a.roster", "days  2\nworkers 1\nrequests{daily:1}");
        spec("b.roster", "days  2\nwrokers 1");
        spec("drafts/c.roster", "days  2\nworkers 1");

        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("1 of 2 specs failed", "b.roster:2:1: error");
        assertThat(project.resolve("in/a.roster")).content().isEqualTo(FEASIBLE);
        assertThat(project.resolve("in/b.roster")).content().isEqualTo("days  2\nwrokers 1");
        assertThat(project.resolve("in/drafts/c.roster")).content().isEqualTo("days  2\nworkers 1");
    }

    @Test
    @InjectMojo(goal = "format")
    @MojoParameter(name = "check", value = "true")
    void formatCanOnlyCheck(FormatMojo mojo) throws Exception {
        spec("a.roster", FEASIBLE);
        execute(mojo);
        spec("b.roster", "days 2\nworkers  1\n");

        assertThatThrownBy(() -> execute(mojo))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("1 of 2 specs failed", "b.roster:2:9: not formatted", "mvn dodosp:format");
        assertThat(project.resolve("in/b.roster")).content().isEqualTo("days 2\nworkers  1\n");
    }

    @Test
    @InjectMojo(goal = "size")
    void sizeFailsOnlyWhereNoNumberWorks(SizeMojo mojo) throws Exception {
        spec("a.roster", INFEASIBLE);
        spec("b.roster", INFEASIBLE + "bounds { total on: 0 }\n");
        assertThatThrownBy(() -> execute(mojo)).hasMessageContainingAll("1 of 2 specs failed", "b.roster");
        assertThat(project.toFile().list()).containsExactly("in");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "tables", value = "true")
    void tablesAreListedEvenIfNothingHasChanged(CheckMojo mojo) throws Exception {
        spec("a.roster", "days 2\nworkers Ada\nleave from \"a.csv\"\n");
        spec("a.csv", "worker,first\nAda,2\n");
        execute(mojo);
        news.clear();
        execute(mojo);
        assertThat(news).contains("  line 2    Ada: day 2");
    }

    @Test
    @InjectMojo(goal = "check")
    void aFailureEndsWithTheCommandThatRepairsIt(CheckMojo mojo) throws IOException {
        spec("a.roster", INFEASIBLE);

        assertThatThrownBy(() -> execute(mojo))
                .hasMessageEndingWith(
                        "  mvn dodosp:repair -Ddodosp.spec=" + project.resolve("in") + "/a.roster -Ddodosp.pick=N\n");
    }

    @Test
    @InjectMojo(goal = "repair")
    void repairListsDiffsAndMakesTheOneThatIsPicked(RepairMojo mojo) throws Exception {
        spec("a.roster", INFEASIBLE);
        spec("b.roster", INFEASIBLE);
        execute(mojo);
        assertThat(news).contains("1. line 2: add 1 worker, which makes 2", "+workers 2");

        MojoExtension.setVariableValueToObject(mojo, "pick", "1");
        assertThatThrownBy(() -> execute(mojo)).hasMessageContaining("both have repairs");

        MojoExtension.setVariableValueToObject(
                mojo, "spec", project.resolve("in/b.roster").toString());
        execute(mojo);
        assertThat(project.resolve("in/a.roster")).hasContent(INFEASIBLE);
        assertThat(project.resolve("in/b.roster")).hasContent(INFEASIBLE.replace("workers 1", "workers 2"));
    }

    @Test
    @InjectMojo(goal = "why")
    void whyAnswersForOneCellOfOneSpec(WhyMojo mojo) throws Exception {
        spec("a.roster", "days 2\nworkers Ada\nrequests { daily: 1 }\n");
        assertThatThrownBy(() -> execute(mojo)).hasMessageContaining("Name a worker and a day");

        MojoExtension.setVariableValueToObject(mojo, "worker", "Ada");
        MojoExtension.setVariableValueToObject(mojo, "day", "2");
        execute(mojo);
        assertThat(news).anyMatch(line -> line.startsWith("Off: no schedule allows it."));

        spec("b.roster", INFEASIBLE);
        assertThatThrownBy(() -> execute(mojo)).hasMessageContaining("There are 2 specs");
    }

    @Test
    @InjectMojo(goal = "init")
    void initPutsASpecInTheSourceFolderOnce(InitMojo mojo) throws Exception {
        MojoExtension.setVariableValueToObject(
                mojo, "sourceDirectory", project.resolve("src/main/rosters").toFile());
        MojoExtension.setVariableValueToObject(mojo, "example", "ward");
        MojoExtension.setVariableValueToObject(mojo, "pom", null);
        mojo.execute();
        assertThat(project.resolve("src/main/rosters/rota.roster")).hasSameBinaryContentAs(WARD);
        assertThat(project.resolve("pom.xml")).content().contains("dodosp-maven-plugin");
        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("rota.roster exists already");
    }

    @Test
    @InjectMojo(goal = "next")
    void nextGoesOnFromTheLastPeriod(NextMojo mojo) throws Exception {
        spec("sub/a.roster", FEASIBLE);
        execute(mojo);
        execute(mojo);
        assertThat(project.resolve("in/sub/a-period-3.roster")).content().contains("continues \"a-period-2.lock.csv\"");
        assertThat(news).contains("  mvn dodosp:update");
        spec("b.roster", FEASIBLE);
        assertThatThrownBy(() -> execute(mojo))
                .hasMessageContaining("2 specs could go on. Name one, as in -Ddodosp.spec=");
    }

    @Test
    @InjectMojo(goal = "check")
    void checkJudgesAGivenScheduleAgainstOneSpec(CheckMojo mojo, @TempDir Path elsewhere) throws Exception {
        spec("a.roster", "days 2\nworkers Ada, Ben\nrequests { daily: 1 }\n");
        Path rota = Files.writeString(elsewhere.resolve("rota.csv"), "Day,Name\nMon,Ada\nTue,Ben\n");
        MojoExtension.setVariableValueToObject(mojo, "schedule", rota.toFile());
        execute(mojo);
        assertThat(news).anyMatch(line -> line.contains("rota.csv: this schedule of"));

        Files.writeString(rota, "Day,Name\nMon,Ada\nTue,Ben / Ada\n");
        assertThatThrownBy(() -> execute(mojo)).hasMessageContaining("2 are on duty");

        spec("b.roster", INFEASIBLE);
        assertThatThrownBy(() -> execute(mojo)).hasMessageContaining("-Ddodosp.spec=");
    }
}
