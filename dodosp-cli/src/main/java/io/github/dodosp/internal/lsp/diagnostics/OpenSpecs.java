package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The documents that the editor has open, and the latest check of each spec among them. For the server's thread only. */
public final class OpenSpecs {

    private static final String LANGUAGE = "roster";

    private final Map<Path, Document> documents = new HashMap<>();
    private final Set<Path> specs = new LinkedHashSet<>();
    private final Map<Path, SpecCheck> checks = new LinkedHashMap<>();
    private final SolveOptions options;
    private final DiagnosticPublisher publisher;
    private final ScheduledExecutorService serverThread;

    public OpenSpecs(SolveOptions options, DiagnosticPublisher publisher, ScheduledExecutorService serverThread) {
        this.options = options;
        this.publisher = publisher;
        this.serverThread = serverThread;
    }

    /** A document that is not a spec is kept too, in case it is a table. */
    public void open(Document document, String language) {
        documents.put(document.path(), document);
        if (LANGUAGE.equals(language) || SpecFiles.isSpec(document.path())) {
            specs.add(document.path());
        }
    }

    public @Nullable Document document(Path file) {
        return documents.get(file);
    }

    public void change(Document document) {
        documents.put(document.path(), document);
    }

    public void close(Path file) {
        documents.remove(file);
        specs.remove(file);
        SpecCheck check = checks.remove(file);
        if (check != null) {
            check.cancel();
            publisher.publish(check.snapshot().spec(), List.of());
        }
    }

    public void closeAll() {
        checks.values().forEach(SpecCheck::cancel);
        checks.clear();
        specs.clear();
    }

    /** Checks each spec anew whose text, tables or committed schedule have changed, in the editor or on disk. */
    public void refresh() {
        for (Path file : specs) {
            SpecCheck old = checks.get(file);
            Document spec = documents.get(file);
            if (spec == null || (old != null && old.snapshot().isCurrent(documents))) {
                continue;
            }
            if (old != null) {
                old.cancel();
            }
            Snapshot snapshot = Snapshot.read(
                    spec, documents, old == null ? Set.of() : old.snapshot().inputs());
            SpecCheck check = new SpecCheck(snapshot, options, publisher, serverThread);
            checks.put(file, check);
            check.start();
        }
    }

    /** Completes when no more repairs are to come for the errors that these lines have. */
    public CompletableFuture<Void> repairsFound(Path file, Range lines) {
        boolean cited = publisher.isCited(file, lines);
        return CompletableFuture.allOf(checks.values().stream()
                .filter(check -> cited && check.seeksRepairs())
                .filter(check -> check.snapshot().spec().path().equals(file)
                        || check.snapshot().inputs().contains(file))
                .map(SpecCheck::ended)
                .toArray(CompletableFuture<?>[]::new));
    }

    /** As of the last {@link #refresh}, or null if the file is not an open spec. */
    public @Nullable Snapshot snapshot(Path file) {
        SpecCheck check = checks.get(file);
        return check == null ? null : check.snapshot();
    }
}
