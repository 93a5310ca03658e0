package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.run.io.FilePaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How a manifest names the folder that a spec came from: alike in every copy of a project, and without the machine's paths. */
final class SourceFolder {
    private static final String FAR = "@";

    private SourceFolder() {}

    /**
     * The way from the output folder to the source folder. Where that would lead through the root or into the home folder,
     * it is the place in the Git checkout instead, or else a checksum of the path.
     */
    static String label(Path sourceFolder, Path outputFolder) {
        Path source = FilePaths.real(sourceFolder);
        Path output = FilePaths.real(outputFolder);
        Path shared = output;
        while (shared != null && !source.startsWith(shared)) {
            shared = shared.getParent();
        }
        if (shared != null && shared.getNameCount() > 0 && !entersHome(shared, source)) {
            String way = slashed(output.relativize(source));
            return way.isEmpty() ? "." : way.equals("..") || way.startsWith("../") ? way : "./" + way;
        }
        for (Path folder = source; folder != null; folder = folder.getParent()) {
            Path above = folder.getParent();
            if (above != null && Files.exists(folder.resolve(".git"))) {
                return FAR + slashed(above.relativize(source));
            }
        }
        return FAR + OutputChecksum.of(source.toString());
    }

    private static boolean entersHome(Path from, Path to) {
        String home = System.getProperty("user.home", "") + File.separator;
        return (to + File.separator).startsWith(home) && !(from + File.separator).startsWith(home);
    }

    /** Where a listed spec is, or null if its label does not tell. */
    static @Nullable Path locate(Manifest.Entry entry, Path outputFolder) {
        try {
            return entry.source().startsWith(FAR)
                    ? null
                    : FilePaths.real(outputFolder)
                            .resolve(entry.source())
                            .normalize()
                            .resolve(entry.name());
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
