package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script, with a {@code java} that prints its arguments and exits with 3. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private String options = "-Xmx1g -ea";

    private Path executable(String name, String text) throws IOException {
        Path file = folder.toRealPath().resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private String launch() throws IOException, InterruptedException {
        return launch("");
    }

    private String launch(String cache) throws IOException, InterruptedException {
        Path link = folder.resolve("link");
        if (!Files.exists(link)) {
            executable("jdk/bin/java", """
                    #!/bin/sh
                    case $1 in -XX:ArchiveClassesAtExit=*) echo classes >"${1#*=}" ;; esac
                    printf '%s|' "$@"
                    exit 3
                    """);
            executable("my clone/bin/dodosp", Files.readString(Path.of("../bin/dodosp")));
            Files.createSymbolicLink(link, Path.of("my clone/bin/dodosp"));
        }
        ProcessBuilder builder =
                new ProcessBuilder(link.toString(), "check", "a b.roster", "*").redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("DODOSP_OPTS", options);
        builder.environment().merge("PATH", folder.resolve("maven").toString(), (old, own) -> own + ":" + old);
        builder.environment().put("DODOSP_CACHE", cache);
        Process process = builder.start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8) + process.waitFor();
    }

    @Test
    void findsTheBuiltJarThroughALinkAndPassesEverythingOn() throws Exception {
        Path jar = executable("my clone/dodosp-cli/target/dodosp.jar", "");
        assertThat(launch()).isEqualTo("-Xmx1g|-ea|-XX:+UseSerialGC|-jar|" + jar + "|check|a b.roster|*|3");
    }

    @Test
    void leavesTheCollectorToAUserWhoChoosesOne() throws Exception {
        Path jar = executable("my clone/bin/dodosp.jar", "");
        options = "-XX:+UseG1GC";
        assertThat(launch()).isEqualTo("-XX:+UseG1GC|-jar|" + jar + "|check|a b.roster|*|3");
    }

    @Test
    void takesAJarThatStandsBesideIt() throws Exception {
        Path jar = executable("my clone/bin/dodosp.jar", "");
        assertThat(launch()).contains("|" + jar + "|");
    }

    /** Waits for the background job, which ends with the archive in place and its own folder gone. */
    private static void awaitArchives(Path cache, int count) throws InterruptedException {
        for (int tries = 0; tries < 600; tries++) {
            String[] names =
                    cache.toFile().list((parent, name) -> name.startsWith("classes-") && !name.endsWith(".size"));
            if (names != null && names.length == count && Stream.of(names).allMatch(name -> name.endsWith(".jsa"))) {
                return;
            }
            Thread.sleep(50);
        }
        throw new AssertionError("there are not " + count + " archives");
    }

    @Test
    @Timeout(60)
    void makesAnArchiveOfClassesForEachJarAndUsesItFromThenOn() throws Exception {
        Path jar = executable("my clone/bin/dodosp.jar", "");
        Path notes = executable("my cache/notes.jsa", "mine");
        Path cache = notes.getParent();
        String plain = "-Xmx1g|-ea|-XX:+UseSerialGC|-jar|" + jar + "|check|a b.roster|*|3";
        assertThat(launch(cache.toString())).isEqualTo(plain);
        awaitArchives(cache, 1);
        assertThat(launch(cache.toString()))
                .startsWith("-Xmx1g|-ea|-XX:SharedArchiveFile=" + cache + "/classes-")
                .endsWith("|-jar|" + jar + "|check|a b.roster|*|3");
        File[] archives = cache.toFile().listFiles((parent, name) -> name.matches("classes-.*jsa"));
        Files.writeString(archives[0].toPath(), "cut");
        assertThat(launch(cache.toString())).isEqualTo(plain);
        while (Files.readString(archives[0].toPath()).equals("cut")) {
            Thread.sleep(10);
        }
        Files.writeString(jar, "another build");
        assertThat(launch(cache.toString())).isEqualTo(plain);
        awaitArchives(cache, 2);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void runsInSilenceWhereNoArchiveCanBeKept() throws Exception {
        Path jar = executable("my clone/bin/dodosp.jar", "");
        assertThat(launch(jar + "/cache"))
                .isEqualTo("-Xmx1g|-ea|-XX:+UseSerialGC|-jar|" + jar + "|check|a b.roster|*|3");
    }

    @Test
    void saysHowToBuildAMissingJar() throws Exception {
        assertThat(launch()).contains("mvn package -DskipTests").endsWith("2");
    }

    @Test
    void buildsTheJarOfACloneOnce() throws Exception {
        executable("my clone/dodosp-cli/pom.xml", "");
        Path jar = folder.toRealPath().resolve("my clone/dodosp-cli/target/dodosp.jar");
        executable("maven/mvn", "#!/bin/sh\nmkdir '" + jar.getParent() + "'\ntouch '" + jar + "'\n");
        assertThat(launch()).startsWith("dodosp: building").endsWith("|" + jar + "|check|a b.roster|*|3");
        assertThat(launch()).doesNotContain("building");
    }
}
