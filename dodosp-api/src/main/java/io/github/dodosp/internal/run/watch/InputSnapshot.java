package io.github.dodosp.internal.run.watch;

import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stamps of a spec and of all files that it reads or would read, taken before a run reads them. Safe for concurrent use. */
final class InputSnapshot {
    private final Map<Path, String> stamps = new LinkedHashMap<>();
    private final long pauseNanos;
    private volatile long nextLook = System.nanoTime();
    private volatile @Nullable Path changed;

    /**
     * Reads the spec to learn which files it names. Its own stamp is taken first, so a save meanwhile is seen later.
     *
     * @param pause the least time between two looks of {@link #isKnownOutdated}
     */
    InputSnapshot(Spec spec, Duration pause) {
        pauseNanos = pause.toNanos();
        stamps.put(spec.path(), FileStamp.of(spec.path()));
        for (Path input : LoadedSpec.read(spec.path(), spec.shownAs()).inputs()) {
            stamps.computeIfAbsent(input, FileStamp::of);
        }
    }

    /** Those of its files that exist. */
    Stream<Path> files() {
        return stamps.keySet().stream().filter(Files::exists);
    }

    /** A file that has been saved, made or removed since, or null. Once there is one, it stays. */
    synchronized @Nullable Path changedFile() {
        if (changed == null) {
            changed = stamps.keySet().stream()
                    .filter(file -> !FileStamp.of(file).equals(stamps.get(file)))
                    .findFirst()
                    .orElse(null);
            nextLook = System.nanoTime() + pauseNanos;
        }
        return changed;
    }

    /** Whether there is a {@link #changedFile}. It looks only now and then, so a search can ask in its inner loop. */
    boolean isKnownOutdated() {
        return (System.nanoTime() - nextLook >= 0 ? changedFile() : changed) != null;
    }
}
