package io.github.dodosp.internal.run.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file beside its target, which is filled and then takes the target's place. It is removed when it is closed, and when
 * Java is told to stop, unless an {@link ExitHold} gives the time to finish it. One that a killed process left is removed by a later run.
 */
final class TemporaryFile implements AutoCloseable {
    /** A step that Java waits for when it is told to stop. */
    interface Step {
        void run() throws IOException;
    }

    /** The process's id, which the first release did not write, and then a random number. */
    private static final Pattern NAME = Pattern.compile("\\.dodosp-(?:(\\d{1,18})-)?\\p{XDigit}{1,16}\\.tmp");

    private static final Duration ABANDONED = Duration.ofHours(1);

    private final Path path;
    private final Thread hook = new Thread(this::stop, "dodosp-tidy");
    private boolean stopping;

    TemporaryFile(Path folder) throws IOException {
        path = folder.resolve(".dodosp-" + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            if (!ExitHold.isAnyOpen()) {
                throw new IOException("the run was stopped", e);
            }
        }
    }

    Path path() {
        return path;
    }

    /** Creates it with these attributes from the first moment, and locks it as a sign that it is in use. */
    synchronized FileChannel create(FileAttribute<?>... attributes) throws IOException {
        refuseIfStopping();
        FileChannel channel =
                FileChannel.open(path, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
        try {
            channel.tryLock();
        } catch (IOException e) {
            // Some network file systems have no locks. No later run can then lock the file, so none removes it.
        }
        return channel;
    }

    synchronized void finish(Step step) throws IOException {
        refuseIfStopping();
        step.run();
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(path);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException e) {
                // Java is stopping, and the hook finds nothing to remove.
            }
        }
    }

    /** Removes the temporary files in a folder that no process is writing. */
    static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".dodosp-*.tmp")) {
            files.forEach(TemporaryFile::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that cannot be listed may still be written to.
        }
    }

    /** The id tells of this machine's processes, and the lock of those on others that share the folder. */
    private static void removeIfAbandoned(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        try {
            if (!name.matches() || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return;
            }
            boolean old = Files.getLastModifiedTime(file)
                    .toInstant()
                    .isBefore(Instant.now().minus(ABANDONED));
            if (old
                    || (name.group(1) != null
                            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty())) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                    if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is in use or another user's, and stays.
        }
    }

    private void refuseIfStopping() throws IOException {
        if (stopping) {
            throw new IOException("the run was stopped");
        }
    }

    private synchronized void stop() {
        if (ExitHold.isAnyOpen()) {
            return;
        }
        stopping = true;
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // There is nobody left to tell, and a later run removes it.
        }
    }
}
