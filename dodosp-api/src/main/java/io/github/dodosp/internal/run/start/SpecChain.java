package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.FilePaths;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How specs follow each other through {@code continues}. */
public final class SpecChain {
    private SpecChain() {}

    /** Of some specs, the one that no other continues. */
    public static Spec last(List<Spec> specs, Messages messages) throws Refusal {
        Set<Path> continued = new HashSet<>();
        for (Spec spec : specs.size() > 1 ? specs : List.<Spec>of()) {
            continued(spec, SpecReader.read(spec.path(), spec.shownAs()))
                    .ifPresent(lock -> continued.add(FilePaths.real(lock)));
        }
        List<Spec> last = specs.stream()
                .filter(spec -> !continued.contains(FilePaths.real(SpecFiles.lockOf(spec.path()))))
                .toList();
        if (last.isEmpty()) {
            throw new Refusal("there is no spec to go on from.");
        }
        if (last.size() > 1) {
            throw new Refusal(last.size() + " specs could go on. Name one, as in "
                    + messages.either("dodosp next ", "-Ddodosp.spec=")
                    + RepairCommands.path(last.get(last.size() - 1).shownAs()));
        }
        Spec spec = last.get(0);
        // New files go beside it, so its name is without the subfolder that it was found in.
        int cut = spec.name().lastIndexOf('/') + 1;
        return new Spec(
                spec.path(),
                spec.folder() + spec.name().substring(0, cut),
                spec.name().substring(cut));
    }

    /** The days of the spec whose schedule this one continues, if that spec is still there. */
    static @Nullable Horizon earlierDays(Spec spec, Reading reading) {
        Path lock = continued(spec, reading).orElse(null);
        String name = lock == null ? "" : String.valueOf(lock.getFileName());
        for (String ending : lock != null && name.endsWith(".lock.csv") ? NewFiles.ENDINGS : List.<String>of()) {
            Path file = Objects.requireNonNull(lock)
                    .resolveSibling(name.substring(0, name.length() - ".lock.csv".length()) + ending);
            Roster earlier = SpecReader.read(file, file.toString()).partial();
            if (earlier != null) {
                return earlier.horizon();
            }
        }
        return null;
    }

    private static Optional<Path> continued(Spec spec, Reading reading) {
        ParsedSpec document = reading.document();
        for (Statement statement : document == null ? List.<Statement>of() : document.statements()) {
            if (statement instanceof Statement.Continues continues) {
                return Optional.of(
                        spec.path().resolveSibling(continues.file().text().replace('\\', '/')));
            }
        }
        return Optional.empty();
    }
}
