package io.github.dodosp.internal.run.watch;

import io.github.dodosp.internal.dsl.text.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** A short text that changes whenever a file is saved, be it in place or by renaming another file onto it. */
final class FileStamp {
    /** Up to this size the content counts too, since some file systems keep times only to a second or two. */
    private static final int MOST_BYTES_READ = 1 << 20;

    private FileStamp() {}

    /** Follows links. It is empty if there is no such file, or if it cannot be read. */
    static String of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                return "no plain file";
            }
            byte[] bytes = attributes.size() <= MOST_BYTES_READ ? Files.readAllBytes(file) : new byte[0];
            return attributes.fileKey() + " " + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " "
                    + attributes.size() + " "
                    + new Checksum().add(bytes, bytes.length).value();
        } catch (IOException e) {
            return "";
        }
    }
}
