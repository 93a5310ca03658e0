package io.github.dodosp.internal.run;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Short texts that change when files do. */
final class Checksums {
    private Checksums() {}

    /** The length and two unrelated CRCs, which start far faster than a digest; empty if the file cannot be read. */
    static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        long length = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                first.update(buffer, 0, read);
                second.update(buffer, 0, read);
                length += read;
            }
        } catch (IOException e) {
            return "";
        }
        return length + "-" + Long.toHexString(first.getValue() << 32 | second.getValue());
    }

    /** Tells this build of the product from any other, two snapshots of one version included. */
    static String ofProduct() {
        StringJoiner stamps = new StringJoiner(",");
        try {
            for (Class<?> part : List.of(Deadline.class, SpecFiles.class, Format.class, Checksums.class)) {
                stamps.add(stamp(part.getProtectionDomain().getCodeSource()));
            }
            return stamps.toString();
        } catch (IOException | URISyntaxException | RuntimeException e) {
            // A build that cannot be identified matches no earlier one.
            return Long.toHexString(ThreadLocalRandom.current().nextLong());
        }
    }

    /** The size and age of a jar, or of a folder of classes. */
    private static String stamp(CodeSource source) throws IOException, URISyntaxException {
        long size = 0;
        long newest = 0;
        try (Stream<Path> files = Files.walk(Path.of(source.getLocation().toURI()), FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                size += Files.size(file);
                newest = Math.max(newest, Files.getLastModifiedTime(file).toMillis());
            }
        }
        return size + "@" + newest;
    }
}
