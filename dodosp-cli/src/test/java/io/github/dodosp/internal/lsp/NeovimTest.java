package io.github.dodosp.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headless Neovim, set up as the manual says, starts {@code dodosp lsp} and goes through {@code neovim/session.lua}. */
class NeovimTest {

    private static final String PATH = System.getenv().getOrDefault("PATH", "");
    private static final Optional<Path> NEOVIM = Pattern.compile(File.pathSeparator)
            .splitAsStream(PATH)
            .map(folder -> Path.of(folder, "nvim"))
            .filter(Files::isExecutable)
            .findFirst();

    @Test
    void aUserMendsRepairsAndRenames(@TempDir Path folder) throws IOException, InterruptedException {
        assertThat(NEOVIM.isPresent() || System.getenv("CI") == null)
                .as("CI needs nvim on the PATH")
                .isTrue();
        assumeTrue(NEOVIM.isPresent(), "there is no nvim on the PATH");
        Path project = Files.createDirectory(folder.resolve("my rosters"));
        Files.writeString(project.resolve("leave.csv"), "worker,day\nBenjamin,2027-03-04\n");
        Files.writeString(project.resolve("desk.roster"), """
                days 2027-03-01..2027-03-04
                workers 𠮷田, Benjamin
                leave from "leave.csv"
                group all: 𠮷田, Benjamn
                requests for all {   mon..wed: 1 }
                bounds { consecutive on: ..2 }
                """);

        Path output = folder.resolve("output.txt");
        Process neovim = neovim(folder)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        neovim.getOutputStream().close();
        neovim.waitFor(3, TimeUnit.MINUTES);
        assertThat(neovim.destroyForcibly().waitFor())
                .as(Files.readString(output))
                .isZero();

        assertThat(Files.readAllLines(project.resolve("seen.txt")))
                .containsExactly(
                        "unknown-worker: Benjamn",
                        "took: Change `Benjamn` to `Benjamin`",
                        "feasible: days 2027-03-01..2027-03-04",
                        "infeasible: workers 𠮷田, Benjamin",
                        "infeasible: group all: 𠮷田, Benjamin",
                        "infeasible: mon..wed: 2",
                        "infeasible: consecutive on: ..2",
                        "took: Allow up to 3 days on in a row (consecutive on: ..3)",
                        "feasible: days 2027-03-01..2027-03-04",
                        "completion: all",
                        "hover: Benjamin,2027-03-04  # leave.csv, line 2",
                        "definition: line 2",
                        "feasible: days 2027-03-01..2027-03-04",
                        "exit: 0");
        assertThat(project.resolve("leave.csv")).hasContent("worker,day\nBen Okafor,2027-03-04\n");
        assertThat(Files.readString(project.resolve("desk.roster"))).isEqualTo("""
                days 2027-03-01..2027-03-04
                workers 𠮷田, Ben Okafor
                leave from "leave.csv"
                group all: 𠮷田, Ben Okafor
                requests for all { mon..wed: 2 }
                bounds { consecutive on: ..3 }
                """);
    }

    /** With the manual's {@code init.lua}, a {@code dodosp} that runs the classes under test, and a home of its own. */
    private static ProcessBuilder neovim(Path folder) throws IOException {
        Matcher manual = Pattern.compile("(?s)```lua init.lua\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/editors.md")));
        assertThat(manual.find()).isTrue();
        Path init = Files.writeString(folder.resolve("init.lua"), manual.group(1));
        Path command = Files.writeString(folder.resolve("dodosp"), """
                #!/bin/sh
                "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 io.github.dodosp.internal.cli.Main "$@"
                echo "exit: $?" >>seen.txt
                """);
        assertThat(command.toFile().setExecutable(true)).isTrue();
        Path session = Files.copy(Path.of("src/test/resources/neovim/session.lua"), folder.resolve("session.lua"));
        ProcessBuilder builder = new ProcessBuilder(
                NEOVIM.orElseThrow().toString(), "--headless", "-n", "-i", "NONE", "-u", init + "", "-S", session + "");
        builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().put("PATH", folder + File.pathSeparator + PATH);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }
}
