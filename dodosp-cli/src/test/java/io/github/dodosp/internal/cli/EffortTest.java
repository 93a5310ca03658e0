package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code --effort}, and the ways in which a long search for the least cost ends. */
class EffortTest {
    @TempDir
    Path folder;

    @BeforeEach
    void specs() throws IOException {
        Files.writeString(
                folder.resolve("small.roster"),
                "days 2\nworkers 2\nrequests { prefer daily: 2 cost 10 }\nbounds { total on: ..1 }\n");
        StringBuilder large = new StringBuilder("""
                days 182
                workers 30
                shifts {
                  Early: 07:00..15:00
                  Night: 21:00..07:00
                }
                requests on Early { prefer daily: 11 cost 17 under, 2 over }
                requests on Night { prefer daily: 9 cost 19 under, 1 over }
                bounds {
                  rest: 11h..
                  hours per week: ..44h
                  prefer consecutive Night: 2..3 cost 5
                  prefer consecutive off: 2..3 cost 7
                  prefer split weekends: 0 cost 11
                }
                """);
        for (int worker = 1; worker <= 30; worker++) {
            large.append("worker W" + worker + " { prefer Night: day " + (worker * 5) + " cost " + worker + " }\n");
        }
        Files.writeString(folder.resolve("large.roster"), large);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generate --effort normal", "generate --effort max", "update --effort MAX"})
    void eitherEffortEndsOnceTheCostIsProvedLeast(String command) {
        Call call = Call.in(folder, command + " --json ~small.roster");

        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("\"cost\":20,", "\"lowerBound\":20,\"optimal\":true", "\"cutShort\":false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"high", "2", ""})
    void anotherEffortIsRefusedBeforeAnythingIsWritten(String effort) {
        Call call = Call.in(folder, "update --effort=" + effort + " ~small.roster");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("the effort is normal or max, not \"" + effort + "\".");
        assertThat(folder.resolve("small.lock.csv")).doesNotExist();
    }

    @Test
    void checkHasNoEffort() {
        Call call = Call.in(folder, "check --effort max ~small.roster");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("--effort");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There a process cannot be asked to end.")
    void aSignalEndsTheSearchWithTheBestScheduleSoFar(boolean update) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        update ? "update" : "generate",
                        update ? "--verbose" : "--out=" + folder,
                        "--effort=max",
                        folder.resolve("large.roster").toString())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .start();
        try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
            assertThat(err.lines().anyMatch(line -> line.matches(".*large.roster: after \\d+ s, cost \\d.*")))
                    .isTrue();
            process.toHandle().destroy();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(folder.resolve("out.txt")).content().contains("This schedule has cost");
        assertThat(folder.resolve(update ? "large.lock.csv" : "large.schedule.csv"))
                .exists();
        if (!update) {
            assertThat(folder.resolve("index.html")).content().contains("large.html");
            Files.move(folder.resolve("large.schedule.csv"), folder.resolve("large.lock.csv"));
        }
        assertThat(Call.in(folder, "check ~large.roster").out()).contains("the committed schedule of \"large\" holds");
        assertThat(folder).isDirectoryNotContaining("glob:**.{tmp,dodosp-lock}");
    }
}
