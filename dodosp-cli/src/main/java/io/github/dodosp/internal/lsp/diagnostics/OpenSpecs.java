package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Places;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The documents that the editor has open, and the latest check of each spec among them. For the server's thread only. */
public final class OpenSpecs {

    private static final String LANGUAGE = "roster";
    private static final int REPAIRS_SECONDS = 10;

    private final Map<Path, Document> documents = new HashMap<>();
    private final Set<Path> specs = new LinkedHashSet<>();
    private final Map<Path, SpecCheck> checks = new LinkedHashMap<>();
    private final Map<Path, Document> unreadable = new HashMap<>();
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
        Document closed = documents.remove(file);
        unreadable.remove(file);
        SpecCheck check = checks.remove(file);
        if (check != null) {
            check.cancel();
        }
        if (specs.remove(file) && closed != null) {
            publisher.publish(closed, List.of());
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
            if (spec != null
                    && !spec.equals(unreadable.get(file))
                    && (old == null || !old.snapshot().isCurrent(documents))) {
                check(spec, old);
            }
        }
    }

    /** A spec that cannot even be read is told so once, and does not hold up the others. */
    private void check(Document spec, @Nullable SpecCheck old) {
        if (old != null) {
            old.cancel();
        }
        try {
            Snapshot snapshot = Snapshot.read(
                    spec, documents, old == null ? Set.of() : old.snapshot().inputs());
            SpecCheck check = new SpecCheck(snapshot, options, publisher, serverThread);
            checks.put(spec.path(), check);
            check.start();
        } catch (InvalidPathException e) {
            refuse(spec, Code.FILE, "cannot use this file's name. If it is not ASCII, run Java in a UTF-8 locale.");
        } catch (RuntimeException | VirtualMachineError e) {
            refuse(spec, Code.INTERNAL, LoadedSpec.describe(e));
        }
    }

    private void refuse(Document spec, Code code, String message) {
        checks.remove(spec.path());
        unreadable.put(spec.path(), spec);
        Places.Place start = new Places.Place(spec, spec.restOfLine(new Span(1, 1, 1, 1)));
        publisher.publish(spec, List.of(Marker.at(start, DiagnosticSeverity.Error, code.word(), message)));
    }

    /** Runs a task at once, unless repairs are still to come for the errors that these lines have. It then waits a while for those. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own faults.
    public void whenRepairsAreFound(Path file, Range lines, Runnable task) {
        boolean cited = publisher.isCited(file, lines);
        CompletableFuture<?>[] awaited = checks.values().stream()
                .filter(check -> cited && check.seeksRepairs())
                .filter(check -> check.snapshot().spec().path().equals(file)
                        || check.snapshot().inputs().contains(file))
                .map(SpecCheck::ended)
                .toArray(CompletableFuture<?>[]::new);
        if (awaited.length == 0) {
            task.run();
        } else {
            CompletableFuture.allOf(awaited)
                    .orTimeout(REPAIRS_SECONDS, TimeUnit.SECONDS)
                    .whenCompleteAsync((found, late) -> task.run(), serverThread);
        }
    }

    /** The same spec with all documents as they are now. A snapshot is kept up to date only for the files that its spec reads. */
    public Snapshot reread(Snapshot snapshot) {
        return Snapshot.read(snapshot.spec(), documents, snapshot.inputs());
    }

    /** As of the last {@link #refresh}, or null if the file is not an open spec. */
    public @Nullable Snapshot snapshot(Path file) {
        SpecCheck check = checks.get(file);
        return check == null ? null : check.snapshot();
    }
}
