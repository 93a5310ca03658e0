package io.github.dodosp.internal.benchmark.editor;

import io.github.dodosp.internal.benchmark.support.Checkout;
import io.github.dodosp.internal.benchmark.support.Subprocess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** {@code dodosp lsp} in a new JVM, with one spec that is typed into. */
final class ServerProcess implements LanguageClient, AutoCloseable {

    private static final int PATIENCE_SECONDS = 90;

    private record Arrival(long nanos, PublishDiagnosticsParams published) {}

    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final ExecutorService listener = Executors.newSingleThreadExecutor();
    private final Process process;
    private final LanguageServer server;
    private final String uri;
    private int version;
    private long sent = System.nanoTime();

    /** The clock runs from the start of the JVM until the first key. */
    @SuppressWarnings("FutureReturnValueIgnored") // Listening ends with the process.
    ServerProcess(Path spec, String text) throws IOException {
        uri = spec.toUri().toString();
        process = new ProcessBuilder(Subprocess.JAVA, "-XX:+UseSerialGC", "-jar", Checkout.JAR.toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), listener, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        server.initialize(params).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "roster", version, text)));
    }

    void type(String text) {
        sent = System.nanoTime();
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(text))));
    }

    /** The milliseconds from the last key until the server publishes such a diagnostic for that text. It is kept for the next call. */
    double millisUntil(Predicate<Diagnostic> wanted) throws InterruptedException {
        while (true) {
            Arrival arrival = arrivals.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (arrival == null) {
                throw new IllegalStateException("the server did not give the expected diagnostic");
            }
            if (Integer.valueOf(version).equals(arrival.published().getVersion())
                    && arrival.published().getDiagnostics().stream().anyMatch(wanted)) {
                arrivals.add(arrival);
                return (arrival.nanos() - sent) / 1e6;
            }
        }
    }

    @Override
    public void close() {
        server.shutdown().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        server.exit();
        process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        listener.shutdown();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams published) {
        arrivals.add(new Arrival(System.nanoTime(), published));
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.failedFuture(new UnsupportedOperationException());
    }

    @Override
    public void logMessage(MessageParams message) {}
}
