package io.github.dodosp.internal.run.cache;

import io.github.dodosp.internal.dsl.text.Checksum;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.support.Deadline;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Short texts that change when files do. */
final class Checksums {
    private Checksums() {}

    /** Empty if there is no such file. One that cannot be read matches no file that was. */
    static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? "no plain file" : "";
        }
        Checksum checksum = new Checksum();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                checksum.add(buffer, read);
            }
        } catch (IOException e) {
            return "not readable";
        }
        return checksum.value();
    }

    /** Tells this build of the product from any other, two snapshots of one version included. */
    static String ofProduct() {
        StringJoiner versions = new StringJoiner(",");
        try {
            for (Class<?> part : List.of(Deadline.class, SpecFiles.class, Format.class, Checksums.class)) {
                versions.add(stamp(part.getProtectionDomain().getCodeSource()));
            }
            return versions.toString();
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
