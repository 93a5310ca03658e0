package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.start.StarterFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest {
    private static final String GRID = """
            Name,2027-03-01,2027-03-02,2027-03-03,Notes
            Ana,L,N,,part-time
            Bo,N,,N,
            Cy,leave,L,L,
            """;

    @TempDir
    Path folder;

    private Call call(String line) {
        return Call.in(folder, line);
    }

    private void passes(String line) {
        Call call = call(line);
        assertThat(call.err()).isEmpty();
        assertThat(call.status()).as(call.out()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.roster", "new/folder/a.roster.yaml"})
    void theFirstSpecHasASchedule(String name) {
        passes("init ~" + name);
        passes("check ~" + name);
        passes("format --check ~" + name);
        assertThat(folder.resolve(name)).content().contains("# ").doesNotContain("@");
    }

    @Test
    void everyExampleCanBeCopied() throws IOException {
        Path examples = Path.of("../examples/src/main/rosters");
        assertThat(examples.toFile().list())
                .containsExactlyInAnyOrderElementsOf(StarterFiles.EXAMPLES.stream()
                        .map(name -> name + ".roster")
                        .toList());
        for (String name : StarterFiles.EXAMPLES) {
            passes("init --example " + name + " ~" + name);
            assertThat(folder.resolve(name + ".roster")).hasSameBinaryContentAs(examples.resolve(name + ".roster"));
            passes("init --example " + name + " ~yaml/" + name + ".roster.yaml");
            assertThat(Files.readString(Path.of("../examples/yaml", name + ".roster.yaml")))
                    .endsWith(Files.readString(folder.resolve("yaml/" + name + ".roster.yaml")));
        }
    }

    @Test
    void thePomHasThePluginAsTheManualGivesIt() throws IOException {
        passes("init --maven ~src/main/rosters/a.roster");
        assertThat(Files.readString(Path.of("../docs/install.md")))
                .containsIgnoringWhitespaces(Files.readString(folder.resolve("pom.xml"))
                        .replaceFirst("(?s).*(<plugin>.*</plugin>).*", "$1"));
        assertThat(call("init --maven ~flat/a.roster").out())
                .endsWith("mvn verify -f flat/pom.xml\n".replace('/', File.separatorChar));
        assertThat(folder.resolve("flat/pom.xml")).content().contains("<sourceDirectory>.</sourceDirectory>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.roster", "a.roster.yml", "a.lock.csv", "pom.xml"})
    void aFileInTheWayStopsAllOthers(String name) throws IOException {
        Files.writeString(folder.resolve("rota.csv"), GRID);
        Files.writeString(folder.resolve(name), "mine");
        Call call = call("init --maven --like ~rota.csv ~a.roster");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(name + " exists already");
        assertThat(folder.resolve(name)).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rota.csv", name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "init ~a.csv|cannot name a spec",
                "init --example wrad ~a.roster|Choose ward, on-call",
                "init --example ward --like ~rota.csv ~a.roster|not from both",
                "init --sheet March ~a.roster|name it with --like",
                "init --like ~none.csv ~a.roster|no such file",
                "init --like ~none.csv --first-day 1.3.2027 ~a.roster|a date such as 2027-03-01"
            })
    void badUsageSaysWhatIsWrongAndWritesNothing(String line, String message) {
        Call call = call(line);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.roster", "a.roster.yaml"})
    void aRotaIsCommittedAsItIsAndComesBack(String name) throws IOException {
        Files.writeString(folder.resolve("rota.csv"), GRID);
        assertThat(call("init --like ~rota.csv ~" + name).out().replaceAll("\\s+", " "))
                .contains("3 workers, 3 days from 2027-03-01, the shifts L and N", "no clock times for L, N");
        assertThat(folder.resolve("a.lock.csv")).hasContent(GRID);
        passes("generate --out ~out ~" + name);
        assertThat(folder.resolve("out/a.schedule.csv"))
                .hasContent("worker,2027-03-01,2027-03-02,2027-03-03\nAna,L,N,.\nBo,N,.,N\nCy,leave,L,L\n");
        passes("next ~" + name);
        passes("format --check ~");
        passes("update ~" + name.replace("a.", "a-2027-03-04."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,2027-03-01,2027-03-02,2027-03-03\nAna,Y,D/O,Y\nBo,N,Y,AL\n",
                "date,Ana,Bo\n2027-03-01,X,\n2027-03-02,,X\n2027-03-03,X,\n",
                "date,name\n2027-03-01,Ana\n2027-03-02,Bo\n2027-03-03,Ana\n",
                "Name,Monday,Tuesday,Wednesday\nAna,X,,X\nBo,,X,\n"
            })
    void aLayoutStaysAndTheNextPeriodGoesOnFromIt(String rota) throws IOException {
        Files.writeString(folder.resolve("rota.csv"), rota);
        passes("init --like ~rota.csv ~a.roster");
        assertThat(folder.resolve("a.lock.csv")).hasContent(rota);
        assertThat(call("generate --json ~a.roster").out()).contains("{\"worker\":\"Ana\",\"days\":\"101\"}");
        passes("next ~a.roster b");
        passes("update ~b.roster");
    }

    @Test
    void aRotaMayHaveTheNameOfTheCommittedScheduleAlready() throws IOException {
        Files.writeString(folder.resolve("a.lock.csv"), GRID);
        passes("init --like ~a.lock.csv ~a.roster");
        passes("check ~a.roster");
        assertThat(folder.resolve("a.lock.csv")).hasContent(GRID);
    }

    /** Ana ends with her longest run and Bo with too short a break, so nobody could work the next day. */
    @Test
    void rulesThatWouldLeaveTheNextPeriodNoScheduleArePreferred() throws IOException {
        String days =
                IntStream.rangeClosed(1, 40).mapToObj(day -> ",day " + day).collect(Collectors.joining());
        Files.writeString(
                folder.resolve("rota.csv"),
                "Name" + days
                        + "\nAna" + ("XXX...".repeat(5) + "XXX....XXX").replaceAll("[X.]", ",$0")
                        + "\nBo" + ("...XXX".repeat(5) + "......XXX.").replaceAll("[X.]", ",$0") + "\n");
        assertThat(call("init --like ~rota.csv --first-day 2027-03-01 ~a.roster")
                        .out())
                .contains("are only preferred");
        assertThat(folder.resolve("a.roster")).content().contains("  consecutive on: ..3", "prefer consecutive off: 3");
        passes("next ~a.roster b");
        passes("check ~b.roster");
    }

    @Test
    void aWeekFromSundayWithoutDatesKeepsItsWeekdays() throws IOException {
        Files.writeString(
                folder.resolve("rota.csv"), "Name,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nAna,,X,X,X,X,X,\nBo,X,X,X,X,X,X,X\n");
        assertThat(call("init --like ~rota.csv ~a.roster").out())
                .contains("the rota has no dates, and is taken to start on");
        assertThat(folder.resolve("a.roster")).content().contains("weekdays: 2", "weekends: 1");
        passes("check ~a.roster");
        passes("init --like ~rota.csv --first-day 2027-03-07 ~b.roster");
        assertThat(folder.resolve("b.roster")).content().contains("days 2027-03-07..2027-03-13");
    }
}
