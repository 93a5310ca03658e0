package io.github.dodosp.internal.run.io;

import java.io.IOException;
import java.nio.file.Path;

/** Paths in the forms in which they are compared. */
public final class FilePaths {
    private FilePaths() {}

    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The path without symbolic links, as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
