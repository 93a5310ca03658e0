package io.github.dodosp.internal.run.find;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.report.file.Format;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A spec to decide.
 *
 * @param folder the source folder as it is shown, with its last separator, or empty
 * @param name the path within that folder, with forward slashes
 */
public record Spec(Path path, String folder, String name) {
    private static final Pattern ENDING = Pattern.compile("(?i)(?<=[^/])\\.roster(?:\\.ya?ml)?\\z");

    public String shownAs() {
        return folder + name;
    }

    /** A spec's name without its ending, which is how the paths of its files start. */
    public static String stem(String name) {
        return ENDING.matcher(name).replaceFirst("");
    }

    /** The folder that its name is relative to. */
    public Path sourceFolder() {
        Path source = path.toAbsolutePath();
        for (int levels = name.split("/", -1).length; levels > 0 && source.getParent() != null; levels--) {
            source = source.getParent();
        }
        return source;
    }

    /** The path of one of its files, or of a format's folder, within the output folder. */
    public String output(Format format) {
        return output(format.suffix());
    }

    public String output(String suffix) {
        return stem(name) + suffix;
    }

    /** Whether its name is more than dots, which would mean the output folder or the one above it. */
    public boolean namesFolder() {
        return !SpecFiles.baseName(path).replace(".", "").isEmpty();
    }
}
