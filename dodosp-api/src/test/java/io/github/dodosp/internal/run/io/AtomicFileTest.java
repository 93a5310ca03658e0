package io.github.dodosp.internal.run.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.dodosp.internal.run.Committed;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.run.solve.ProposedUpdate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFileTest {
    private static final byte[] OLD = {'o', 'l', 'd', 'e', 'r'};
    private static final byte[] NEW = {'n', 'e', 'w'};

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void create() throws IOException {
        file = Files.write(folder.resolve("a.csv"), OLD);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    @Test
    void whatSomebodyElseSavedCreatedOrRemovedStaysSo() throws IOException {
        assertThatThrownBy(() -> AtomicFile.replace(file, new byte[OLD.length], NEW))
                .isInstanceOf(AtomicFile.Changed.class);
        assertThatThrownBy(() -> AtomicFile.replace(file, null, NEW)).isInstanceOf(AtomicFile.Changed.class);
        assertThatThrownBy(() -> AtomicFile.replace(folder.resolve("b"), OLD, NEW))
                .isInstanceOf(AtomicFile.Changed.class);
        assertThat(file).hasBinaryContent(OLD);
        assertThat(files()).containsExactly(file);
    }

    @Test
    void anUpdateExpectsTheBytesThatItParsed() throws IOException {
        Committed files = new Committed(folder).with("days 1|workers A|requests { daily: 1 }", "worker,1|A,.|");
        ProposedUpdate proposal = LoadedSpec.read(files.spec, "w.roster")
                .propose(SolveOptions.of(SolveOptions.Goal.UPDATE, Duration.ofMinutes(1)));
        Files.writeString(files.lock, "saved meanwhile");
        assertThat(Objects.requireNonNull(
                                Objects.requireNonNull(proposal.file()).earlier())
                        .text())
                .isEqualTo("worker,1\nA,.\n");
    }

    @Test
    void linksAndModeStay() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path soft = Files.createSymbolicLink(folder.resolve("b.csv"), file.getFileName());
        AtomicFile.replace(soft, OLD, NEW);
        assertThat(soft).isSymbolicLink().hasBinaryContent(NEW);
        Path hard = Files.createLink(folder.resolve("c.csv"), file);
        AtomicFile.replace(soft, NEW, new byte[] {'x'});
        assertThat(hard).hasContent("x");
        assertThat(mode(file)).isEqualTo("rw-rw----");
        assertThat(files()).containsExactly(file, soft, hard);
    }

    @Test
    void ownerAndGroupStay() throws IOException {
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        AtomicFile.replace(file, OLD, NEW);
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 5678));
    }

    @Test
    void aReadOnlyFileIsRefused() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> AtomicFile.replace(file, OLD, NEW)).hasMessage("the file is read-only");
        assertThat(file).hasBinaryContent(OLD);
    }

    @Test
    void aTemporaryFileIsNoWiderThanItsTargetAndGoesOnFailure() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    throw new IOException(mode(files().get(0)));
                }))
                .hasMessage("rw-------");
        assertThat(files()).containsExactly(file);
        AtomicFile.write(file, out -> out.write(NEW));
        assertThat(mode(file)).isEqualTo("rw-r-----");
    }

    @Test
    void onlyTheLeftoversOfProcessesThatAreGoneAreRemoved() throws IOException {
        Files.createFile(folder.resolve(".dodosp-999999999-ab.tmp"));
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".dodosp-cd.tmp")), FileTime.fromMillis(0));
        Path running = Files.createFile(
                folder.resolve(".dodosp-" + ProcessHandle.current().pid() + "-ab.tmp"));
        Path users = Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".dodosp-notes.tmp")), FileTime.fromMillis(0));
        AtomicFile.replace(file, OLD, NEW);
        assertThat(files()).containsExactlyInAnyOrder(file, running, users);
    }
}
