package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.report.file.Format;
import java.nio.file.Path;

/**
 * A spec to decide.
 *
 * @param folder the source folder as it is shown, with its last separator, or empty
 * @param name the path within that folder, with forward slashes
 */
public record Spec(Path path, String folder, String name) {
    public String shownAs() {
        return folder + name;
    }

    /** The path of one of its files, or of a format's folder, within the output folder. */
    String output(Format format) {
        return output(format.suffix());
    }

    String output(String suffix) {
        return name.substring(0, name.lastIndexOf('/') + 1) + SpecFiles.baseName(path) + suffix;
    }

    /** Whether its name is more than dots, which would mean the output folder or the one above it. */
    boolean namesFolder() {
        return !SpecFiles.baseName(path).replace(".", "").isEmpty();
    }
}
