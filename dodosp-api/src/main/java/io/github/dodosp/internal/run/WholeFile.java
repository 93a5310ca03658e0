package io.github.dodosp.internal.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it appears whole or not at all. */
final class WholeFile {
    /** Writes the bytes, and flushes whatever it wraps the stream in. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    static void write(Path file, Content content) throws IOException {
        write(file, content, false);
    }

    /** For a file that cannot be made again: it is on the disk before the old one goes, and keeps its links and permissions. */
    static void replace(Path file, Content content) throws IOException {
        write(Files.exists(file) ? file.toRealPath() : file, content, true);
    }

    private static void write(Path file, Content content, boolean precious) throws IOException {
        Path unfinished = file.toAbsolutePath()
                .resolveSibling(".dodosp-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        Path folder = Objects.requireNonNull(unfinished.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(unfinished, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            if (precious) {
                secure(unfinished, file);
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static void secure(Path unfinished, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (Files.exists(file)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(unfinished, Files.getPosixFilePermissions(file));
        }
    }
}
