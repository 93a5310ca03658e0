package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test waits for what the command says, and never for a time. */
class WatchTest {
    private static final String ALWAYS = "days 2\nworkers Ada\nrequests { daily: 1 }\n";

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private Thread command = new Thread();

    @TempDir
    Path folder;

    /** Both streams go here, a line at a time. */
    private final class Screen extends Writer {
        private final StringBuilder line = new StringBuilder();

        @Override
        public synchronized void write(char[] signs, int first, int count) {
            for (int index = first; index < first + count; index++) {
                line.append(signs[index]);
                if (signs[index] == '\n') {
                    lines.add(
                            line.toString().replace(folder + File.separator, "").replace('\\', '/'));
                    line.setLength(0);
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    private void watch(String path, String... options) {
        List<String> args = new ArrayList<>(
                List.of("generate", "--watch", "--out", folder.resolve("out").toString()));
        args.addAll(List.of(options));
        args.add(folder.resolve(path).toString());
        command = new Thread(() -> Main.run(args.toArray(String[]::new), new Screen(), new PrintWriter(new Screen())));
        command.start();
    }

    @AfterEach
    void stop() throws InterruptedException {
        command.interrupt();
        command.join(TimeUnit.MINUTES.toMillis(1));
        assertThat(command.isAlive()).isFalse();
    }

    /** All that it says up to the line with these words. */
    private String until(String words) throws InterruptedException {
        StringBuilder said = new StringBuilder();
        while (said.indexOf(words) < 0) {
            String line = lines.poll(1, TimeUnit.MINUTES);
            assertThat(line).as("after %s", said).isNotNull();
            said.append(line);
        }
        return said.toString();
    }

    private String nextRun() throws InterruptedException {
        return until("Watching");
    }

    /** As many editors do it: the text goes into another file, which then takes the name. */
    private void save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.move(Files.writeString(folder.resolve("saving.tmp"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private String row(String spec) throws IOException {
        return Files.readAllLines(folder.resolve("out/" + spec + ".schedule.csv"))
                .get(1);
    }

    @Test
    void followsASpecThroughAnErrorAndAnAbsence() throws Exception {
        save("a.roster", ALWAYS);
        watch("a.roster");
        assertThat(nextRun()).contains("wrote out/a.html", "Watching 1 file.");

        save("a.roster", ALWAYS + "bounds {");
        assertThat(nextRun()).contains("a.roster has changed.", "a.roster:4:8: error");
        Files.move(folder.resolve("a.roster"), folder.resolve("a.roster~"));
        assertThat(nextRun()).contains("a.roster has gone.");
        assertThat(row("a")).isEqualTo("Ada,X,X");

        save("a.roster", ALWAYS.replace("daily: 1", "daily: 0"));
        nextRun();
        assertThat(row("a")).isEqualTo("Ada,.,.");
    }

    @Test
    void seesAChangeThatKeepsTheFileItsSizeAndItsTime() throws Exception {
        save("a.roster", ALWAYS);
        Path spec = folder.resolve("a.roster");
        FileTime time = Files.getLastModifiedTime(spec);
        watch("a.roster");
        nextRun();

        Files.setLastModifiedTime(Files.writeString(spec, ALWAYS.replace("Ada", "Ben")), time);

        until("a.schedule.csv");
        assertThat(row("a")).isEqualTo("Ben,X,X");
    }

    @Test
    void followsTablesTheEarlierScheduleAndTheCommittedOne() throws Exception {
        save("in/a.roster", """
                days 2
                workers Ada
                requests from "../tables/demand.csv"
                continues "before.csv"
                bounds { consecutive on: ..2 }
                """);
        save("in/before.csv", "worker,1,2\nAda,X,.\n");
        watch("in/a.roster");
        assertThat(nextRun()).contains("there is no such file");

        save("tables/demand.csv", "day,staff\n1,1\n2,1\n");
        assertThat(nextRun()).contains("demand.csv has changed");
        assertThat(row("a")).isEqualTo("Ada,X,X");

        save("in/a.lock.csv", "worker,1,2\nAda,X,.\n");
        assertThat(nextRun()).contains("in/a.lock.csv has changed", "breaks");
        Files.delete(folder.resolve("in/a.lock.csv"));
        assertThat(nextRun()).contains("in/a.lock.csv has gone", "a.schedule.csv");

        save("in/before.csv", "worker,1,2\nAda,.,X\n");
        assertThat(nextRun()).contains("in/before.csv has changed", "has no schedule");
    }

    @Test
    void decidesOnlyWhatHasChangedInAFolderAndKeepsTheIndexWhole() throws Exception {
        save("in/a.roster", ALWAYS);
        save("in/bad.roster", "days 2\n");
        watch("in");
        nextRun();

        save("in/north/b.roster", ALWAYS);

        assertThat(nextRun())
                .contains("in/north/b.roster is new.", "Watching 3 files.")
                .doesNotContain("a.roster");
        assertThat(row("north/b")).isEqualTo("Ada,X,X");
        assertThat(folder.resolve("out/index.html")).content().contains("a.html", "north/b.html", "bad.roster");
    }

    @Test
    void takesUpASpecOnceTheOneThatClashedWithItHasGone() throws Exception {
        save("in/a.roster", ALWAYS);
        save("in/a.roster.yaml", "days: 2\nworkers: [Ben]\n");
        watch("in");
        assertThat(nextRun()).contains("error");

        Files.delete(folder.resolve("in/a.roster.yaml"));

        assertThat(nextRun()).contains("in/a.roster.yaml has gone.").doesNotContain("error");
        assertThat(row("a")).isEqualTo("Ada,X,X");
    }
}
