package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.workspace.Places;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.options.Watcher;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.jspecify.annotations.Nullable;

/**
 * Checks one snapshot of a spec. It publishes the reader's diagnostics at once, and the verdict when a thread of its own has
 * found it. Once it is cancelled, the search stops and nothing more is published.
 */
final class SpecCheck {

    /** A verdict without its proof is held back for so long, lest it flicker before the proof. */
    private static final int PROVISIONAL_MILLIS = 50;

    private static final int DECIDING_MILLIS = 500;

    /** Each replaces those before it. */
    private enum Stage {
        READ,
        DECIDING,
        VERDICT,
        PROOF,
        FINAL
    }

    private final Snapshot snapshot;
    private final Places places;
    private final SolveOptions options;
    private final DiagnosticPublisher publisher;
    private final ScheduledExecutorService serverThread;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean cancelled;
    private Stage published = Stage.READ;

    SpecCheck(
            Snapshot snapshot,
            SolveOptions options,
            DiagnosticPublisher publisher,
            ScheduledExecutorService serverThread) {
        this.snapshot = snapshot;
        this.places = new Places(snapshot);
        this.options = options.watchedBy(Watcher.stoppingWhen(() -> cancelled));
        this.publisher = publisher;
        this.serverThread = serverThread;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    void start() {
        if (snapshot.reading().roster() == null) {
            publisher.publish(snapshot.spec(), markers(decide(false)));
            return;
        }
        List<Marker> read = InputMarkers.of(snapshot.reading().diagnostics(), snapshot, places);
        publisher.publish(snapshot.spec(), read);
        post(Stage.DECIDING, with(read, VerdictMarkers.deciding(places)), DECIDING_MILLIS);
        Thread solver = new Thread(() -> solve(read), "dodosp-solver");
        solver.setDaemon(true);
        solver.start();
    }

    void cancel() {
        cancelled = true;
        ended.complete(false);
    }

    /** Whether it has told the editor that there is no schedule, and has yet to find the repairs. */
    boolean seeksRepairs() {
        return published == Stage.VERDICT || published == Stage.PROOF;
    }

    /** Completes once the last stage is published, or with false once it is cancelled. */
    CompletableFuture<Boolean> ended() {
        return ended;
    }

    /** The verdict, a short proof and the repairs come one by one, since each can take many times as long as the one before. */
    private void solve(List<Marker> read) {
        try {
            Result result = decide(false);
            if (result.status() == Status.INFEASIBLE && !cancelled) {
                post(Stage.VERDICT, with(read, CertificateMarkers.provisional(places)), PROVISIONAL_MILLIS);
                postProof(LoadedSpec.shortened(result, options), read);
                Result explained = decide(true);
                result = explained.status() == Status.INFEASIBLE || explained.hasErrors() ? explained : result;
            }
            if (!cancelled) {
                post(Stage.FINAL, markers(result), 0);
            }
        } catch (RuntimeException | VirtualMachineError e) {
            Marker fault =
                    Marker.at(places.heading(), DiagnosticSeverity.Error, Code.INTERNAL.word(), LoadedSpec.describe(e));
            post(Stage.FINAL, with(read, fault), 0);
        }
    }

    private void postProof(@Nullable Result shortened, List<Marker> read) {
        if (!cancelled
                && shortened != null
                && shortened.answer() instanceof Result.Solved solved
                && solved.verdict() instanceof Verdict.Infeasible proof) {
            List<Marker> markers = new ArrayList<>(read);
            markers.addAll(new CertificateMarkers(solved, proof.certificate(), snapshot, places).beforeRepairs());
            post(Stage.PROOF, markers, 0);
        }
    }

    private Result decide(boolean explain) {
        return snapshot.loaded()
                .decide(new SolveOptions(SolveOptions.Goal.CHECK, options.timeLimit(), explain, options.from())
                        .watchedBy(options.watcher()));
    }

    private List<Marker> markers(Result result) {
        List<Marker> markers = new ArrayList<>(InputMarkers.of(result.diagnostics(), snapshot, places));
        markers.addAll(VerdictMarkers.of(result, snapshot, places));
        return markers;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The server's thread reports the faults of its tasks.
    private void post(Stage stage, List<Marker> markers, int delayMillis) {
        serverThread.schedule(
                () -> {
                    if (!cancelled && published.compareTo(stage) < 0) {
                        published = stage;
                        publisher.publish(snapshot.spec(), markers);
                        if (stage == Stage.FINAL) {
                            ended.complete(true);
                        }
                    }
                },
                delayMillis,
                TimeUnit.MILLISECONDS);
    }

    private static List<Marker> with(List<Marker> markers, Marker more) {
        List<Marker> all = new ArrayList<>(markers);
        all.add(more);
        return all;
    }
}
