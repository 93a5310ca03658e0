package io.github.dodosp.internal.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
