package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.run.cache.OutputCollisions;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.io.IoErrors;
import io.github.dodosp.internal.run.options.Listener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The one place where files are removed. It never takes an input. */
public final class StaleOutputRemover {
    private final OutputCollisions collisions;
    private final Listener listener;

    public StaleOutputRemover(OutputCollisions collisions, Listener listener) {
        this.collisions = collisions;
        this.listener = listener;
    }

    /** Removes the files of the specs that have gone from a source folder, unless somebody has changed them. */
    public void removeOrphans(OutputFolder folder, Path sourceFolder) throws IOException {
        if (!folder.hasManifest()) {
            return;
        }
        String source = folder.label(sourceFolder);
        folder.change(manifest -> {
            for (Manifest.Entry entry : manifest.entries()) {
                if (entry.source().equals(source) && folder.isGone(entry)) {
                    removeIntact(folder.path(), entry);
                    manifest.remove(entry);
                }
            }
        });
    }

    private void removeIntact(Path folder, Manifest.Entry entry) throws IOException {
        for (Map.Entry<String, String> listed : entry.files().entrySet()) {
            Path file = folder.resolve(entry.stem() + listed.getKey());
            if (FilePaths.absolute(file).startsWith(FilePaths.absolute(folder))
                    && !listed.getValue().isEmpty()
                    && OutputChecksum.of(file).equals(listed.getValue())) {
                remove(file);
            }
        }
    }

    /** The calendars in a folder, whoever wrote them, in order. None if it cannot be searched. */
    static List<Path> calendarsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".ics"))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** A folder of calendars goes with the last thing in it. */
    private void removeIfEmpty(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            if (files.findAny().isPresent() || Files.isSymbolicLink(folder)) {
                return;
            }
        }
        Files.delete(folder);
    }

    void remove(Path file) throws IOException {
        try {
            if (!collisions.isInput(file) && Files.deleteIfExists(file)) {
                listener.removed(file);
                if (file.toString().endsWith(".ics")) {
                    removeIfEmpty(Objects.requireNonNull(file.toAbsolutePath().getParent()));
                }
            }
        } catch (IOException e) {
            throw new IOException("cannot remove the stale " + file + ": " + IoErrors.reason(e), e);
        }
    }
}
