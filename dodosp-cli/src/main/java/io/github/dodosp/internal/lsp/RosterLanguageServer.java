package io.github.dodosp.internal.lsp;

import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server, from its start to its end. */
public final class RosterLanguageServer implements LanguageServer, WorkspaceService {

    /** Not every editor reports changes on disk, and none does for a table outside its folders, so the server looks. */
    private static final int POLL_MILLIS = 300;

    private final ServerThread thread;
    private final SpecService documents;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean isShutDown;

    private RosterLanguageServer(SolveOptions options, PrintWriter log) {
        thread = new ServerThread(log);
        documents = new SpecService(options, thread);
    }

    /**
     * Serves one editor until it says {@code exit} or closes {@code in}.
     *
     * @param options their time limit and first open day hold for each spec
     * @return whether the editor asked for a shutdown first, as the protocol wants
     */
    public static boolean serve(SolveOptions options, InputStream in, OutputStream out, PrintWriter log) {
        RosterLanguageServer server = new RosterLanguageServer(options, log);
        ExecutorService listener = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "dodosp-listener");
            thread.setDaemon(true);
            return thread;
        });
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, listener, null);
        server.documents.connect(launcher.getRemoteProxy());
        server.thread.repeat(server.documents::refresh, POLL_MILLIS);
        Future<Void> listening = launcher.startListening();
        // The listener has one thread, so this runs when the input has ended.
        listener.execute(server::exit);
        boolean orderly = server.ended.join();
        listening.cancel(false);
        listener.shutdown();
        server.thread.shutdown();
        return orderly;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        return thread.answer(() -> {
            ClientFeatures features = new ClientFeatures(params.getCapabilities());
            documents.adaptTo(features);
            String version = RosterLanguageServer.class.getPackage().getImplementationVersion();
            return new InitializeResult(capabilities(features), new ServerInfo("dodosp", version));
        });
    }

    private static ServerCapabilities capabilities(ClientFeatures features) {
        ServerCapabilities server = new ServerCapabilities();
        server.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        server.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        server.setCompletionProvider(new CompletionOptions());
        server.setHoverProvider(true);
        server.setDefinitionProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        if (features.preparesRename()) {
            server.setRenameProvider(new RenameOptions(true));
        } else {
            server.setRenameProvider(true);
        }
        server.setDocumentSymbolProvider(true);
        server.setFoldingRangeProvider(true);
        server.setDocumentFormattingProvider(true);
        return server;
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        return thread.<@Nullable Object>answer(() -> {
            isShutDown = true;
            documents.stop();
            return null;
        });
    }

    /** What was asked before it is still answered. */
    @Override
    public void exit() {
        thread.execute(() -> {
            documents.stop();
            ended.complete(isShutDown);
        });
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        thread.execute(documents::refresh);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {}

    @Override
    public void setTrace(SetTraceParams params) {}
}
