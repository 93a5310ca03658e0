package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script, with a {@code java} that prints its arguments and exits with 3. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path executable(String name, String text) throws IOException {
        Path file = folder.toRealPath().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private String launch() throws IOException, InterruptedException {
        executable("jdk/bin/java", "#!/bin/sh\nprintf '%s|' \"$@\"\nexit 3\n");
        executable("my clone/bin/dodosp", Files.readString(Path.of("../bin/dodosp")));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/bin/dodosp"));
        ProcessBuilder builder =
                new ProcessBuilder(link.toString(), "check", "a b.roster", "*").redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("DODOSP_OPTS", "-Xmx1g -ea");
        Process process = builder.start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8) + process.waitFor();
    }

    @Test
    void findsTheBuiltJarThroughALinkAndPassesEverythingOn() throws Exception {
        Path jar = executable("my clone/dodosp-cli/target/dodosp.jar", "");
        assertThat(launch()).isEqualTo("-Xmx1g|-ea|-jar|" + jar + "|check|a b.roster|*|3");
    }

    @Test
    void takesAJarThatStandsBesideIt() throws Exception {
        Path jar = executable("my clone/bin/dodosp.jar", "");
        assertThat(launch()).contains("|" + jar + "|");
    }

    @Test
    void saysHowToBuildAMissingJar() throws Exception {
        assertThat(launch()).contains("mvn package -DskipTests").endsWith("2");
    }
}
