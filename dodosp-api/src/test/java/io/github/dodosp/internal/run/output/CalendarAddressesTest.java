package io.github.dodosp.internal.run.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.Project;
import io.github.dodosp.internal.run.cache.BuildCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarAddressesTest {
    private Project project;

    @BeforeEach
    void anEmptyProject(@TempDir Path root) {
        project = new Project(root);
    }

    private void publish(String name) throws IOException {
        project.write("in/a.roster", "days 2027-03-01..2027-03-01\nworkers \"" + name + "\"\nrequests { daily: 1 }\n");
        project.generate(BuildCache.none(), "ics");
    }

    private void commit(String name) throws IOException {
        project.write("in/a.lock.csv", "worker,2027-03-01\n" + name + ",X\n");
    }

    private List<String> addressAndUids() throws IOException {
        List<String> found = new ArrayList<>(project.outputs());
        Files.readAllLines(project.root.resolve("out/" + found.get(0))).stream()
                .filter(line -> line.startsWith("UID"))
                .forEach(found::add);
        return found;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ann o'neil", "Ann  O'Neil", "Ann O\u2019Neil"})
    void theCommittedSpellingKeepsTheAddressEvenInAnEmptyFolder(String respelled) throws IOException {
        publish("Ann O'Neil");
        List<String> before = addressAndUids();
        Files.move(project.root.resolve("out"), project.root.resolve("old"));
        commit("Ann O'Neil");
        publish(respelled);
        assertThat(addressAndUids()).isEqualTo(before);
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void aPublishedAddressOutranksTheCommittedSpelling() throws IOException {
        publish("Ann O'Neil");
        List<String> before = addressAndUids();
        commit("ann o'neil");
        publish("Ann O'Neil");
        assertThat(addressAndUids()).isEqualTo(before);
        assertThat(project.messages()).singleElement().asString().contains("stays at " + before.get(0));
    }

    @ParameterizedTest
    @CsvSource({"Zoe, Zoë", "Ann Lee, ann lee", "ONeil, O'Neil", "Soren, Søren", "Анна Ли, АННА ЛИ"})
    void aMoveIsToldWithOrWithoutAManifest(String first, String second) throws IOException {
        publish(first);
        String old = project.outputs().get(0);
        publish(second);
        String now = project.outputs().get(0);
        assertThat(project.messages()).singleElement().asString().contains("from " + old + " to " + now);
        Files.delete(project.root.resolve("out/" + Manifest.FILE));
        publish(first);
        assertThat(project.messages()).singleElement().asString().contains("from " + now + " to " + old);
    }

    @Test
    void aMoveIsToldThoughAFailedRunCameBetween() throws IOException {
        publish("Zoe");
        project.write("in/a.roster", Project.INFEASIBLE);
        project.generate(BuildCache.none(), "ics");
        publish("Zoë");
        assertThat(project.messages()).singleElement().asString().contains("from a/zoe.ics");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZOE", "Ben"})
    void theSameAddressOrAnotherWorkerIsNoMove(String name) throws IOException {
        publish("Zoe");
        publish(name);
        assertThat(project.messages()).isEmpty();
    }
}
