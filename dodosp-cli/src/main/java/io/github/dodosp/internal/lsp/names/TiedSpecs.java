package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the specs into which a rename must go on: earlier periods, and those that read a file which it changes. */
final class TiedSpecs {

    /** A folder, and those in it. */
    private static final int DEPTH = 2;

    private final Snapshot start;
    private final Symbol symbol;
    private final Set<Path> seen = new HashSet<>();
    private final Set<Path> searched = new HashSet<>();

    /** Those that have the name, and are not yet known to be tied. */
    private final Map<Snapshot, Symbol> candidates = new LinkedHashMap<>();

    TiedSpecs(Snapshot start, Symbol symbol) {
        this.start = start;
        this.symbol = symbol;
        seen.add(start.spec().path());
    }

    /** Those that no earlier call has given, now that a spec is renamed in. A group's name never leaves its spec. */
    List<SpecRename> further(Snapshot renamed, List<Document> edited) {
        if (symbol.sort() == Symbol.Sort.GROUP) {
            return List.of();
        }
        List<Path> files = edited.stream().map(Document::path).toList();
        Set<Path> near = new TreeSet<>(start.openFiles());
        near.addAll(renamed.inputs());
        files.stream()
                .map(Path::getParent)
                .filter(folder -> folder != null && searched.add(folder))
                .forEach(folder -> addSpecs(folder, near));
        near.stream().filter(file -> SpecFiles.isSpec(file) && seen.add(file)).forEach(this::consider);
        List<SpecRename> tied = new ArrayList<>();
        candidates.forEach((other, own) -> {
            if (renamed.inputs().contains(other.spec().path()) || !Collections.disjoint(other.inputs(), files)) {
                tied.add(new SpecRename(other, own));
            }
        });
        tied.forEach(spec -> candidates.remove(spec.snapshot()));
        return tied;
    }

    private void consider(Path file) {
        Snapshot other = start.ofOther(file);
        if (other != null) {
            other.symbols().stream()
                    .filter(own -> own.sort() == symbol.sort()
                            && Spelling.key(own.name()).equals(Spelling.key(symbol.name())))
                    .forEach(own -> candidates.put(other, own));
        }
    }

    /** What cannot be listed is passed over. */
    private static void addSpecs(Path folder, Set<Path> specs) {
        try {
            Files.walkFileTree(folder, Set.of(), DEPTH, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (SpecFiles.isSpec(file) && Files.isRegularFile(file)) {
                        specs.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException cause) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
