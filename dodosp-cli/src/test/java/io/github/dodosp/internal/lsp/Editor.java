package io.github.dodosp.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor that talks to a server of its own through pipes. It reads positions and makes edits without the server's code. */
final class Editor implements LanguageClient, AutoCloseable {

    private static final int PATIENCE_SECONDS = 60;
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    final List<MessageParams> messages = new CopyOnWriteArrayList<>();
    final List<PublishDiagnosticsParams> history = new CopyOnWriteArrayList<>();
    final TextDocumentService service;

    private final Path folder;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final StringWriter log = new StringWriter();
    private final Pipe toServer = Pipe.open();
    private final Pipe toEditor = Pipe.open();
    private final LanguageServer server;
    private final CompletableFuture<Boolean> ended;

    Editor(Path folder) throws IOException {
        this(folder, Duration.ofHours(1), capable());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Listening ends with the pipe.
    Editor(Path folder, Duration timeLimit, ClientCapabilities capabilities) throws IOException {
        this.folder = folder;
        ended = CompletableFuture.supplyAsync(
                () -> RosterLanguageServer.serve(
                        SolveOptions.of(SolveOptions.Goal.CHECK, timeLimit),
                        Channels.newInputStream(toServer.source()),
                        Channels.newOutputStream(toEditor.sink()),
                        new PrintWriter(log)),
                threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(toEditor.source()),
                Channels.newOutputStream(toServer.sink()),
                threads,
                null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        service = server.getTextDocumentService();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        get(server.initialize(params));
    }

    static ClientCapabilities capable() {
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setWorkspaceEdit(new WorkspaceEditCapabilities());
        workspace.getWorkspaceEdit().setDocumentChanges(true);
        TextDocumentClientCapabilities documents = new TextDocumentClientCapabilities();
        documents.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        documents.setDocumentSymbol(new DocumentSymbolCapabilities());
        documents.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
        documents.setCodeAction(new CodeActionCapabilities());
        documents.getCodeAction().setDisabledSupport(true);
        return new ClientCapabilities(workspace, documents, null);
    }

    static <T> T get(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    TextDocumentIdentifier id(String file) {
        return new TextDocumentIdentifier(
                file.startsWith("untitled:")
                        ? file
                        : folder.resolve(file).toUri().toString());
    }

    String fileOf(String uri) {
        return uri.startsWith("untitled:")
                ? uri
                : folder.relativize(Path.of(URI.create(uri))).toString();
    }

    void save(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
    }

    /** Opens a file with this text, or replaces its text. Nothing is saved. */
    void type(String file, String text) {
        if (texts.put(file, text) == null) {
            String language = file.matches(".*\\.roster|untitled:.*") ? "roster" : "other";
            service.didOpen(new DidOpenTextDocumentParams(
                    new TextDocumentItem(id(file).getUri(), language, versions.merge(file, 1, Integer::sum), text)));
        } else {
            change(file, List.of(new TextDocumentContentChangeEvent(text)));
        }
    }

    void closeFile(String file) {
        texts.remove(file);
        service.didClose(new DidCloseTextDocumentParams(id(file)));
    }

    /** Makes edits, in a file that need not be open yet, and sends each by its range. */
    void edit(String file, List<? extends TextEdit> edits) {
        String text = text(file);
        if (!texts.containsKey(file)) {
            type(file, text);
        }
        List<TextEdit> backwards = new ArrayList<>(edits);
        backwards.sort(Comparator.comparingInt(
                edit -> -offset(text(file), edit.getRange().getStart())));
        List<TextDocumentContentChangeEvent> events = new ArrayList<>();
        for (TextEdit edit : backwards) {
            text = text.substring(0, offset(text, edit.getRange().getStart()))
                    + edit.getNewText()
                    + text.substring(offset(text, edit.getRange().getEnd()));
            events.add(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()));
        }
        texts.put(file, text);
        change(file, events);
    }

    void apply(WorkspaceEdit edit) {
        if (edit.getDocumentChanges() == null) {
            edit.getChanges().forEach((uri, edits) -> edit(fileOf(uri), edits));
            return;
        }
        for (Either<TextDocumentEdit, ResourceOperation> change : edit.getDocumentChanges()) {
            String file = fileOf(change.getLeft().getTextDocument().getUri());
            assertThat(change.getLeft().getTextDocument().getVersion())
                    .isEqualTo(texts.containsKey(file) ? versions.get(file) : null);
            edit(file, change.getLeft().getEdits());
        }
    }

    private void change(String file, List<TextDocumentContentChangeEvent> events) {
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(id(file).getUri(), versions.merge(file, 1, Integer::sum)), events));
    }

    String text(String file) {
        try {
            return texts.containsKey(file)
                    ? texts.get(file)
                    : Files.readString(folder.resolve(file)).replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String file, Range range) {
        String text = text(file);
        return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()));
    }

    /** As in "ward.roster:3 Ada". */
    String show(Location location) {
        String file = fileOf(location.getUri());
        return file + ":" + (location.getRange().getStart().getLine() + 1) + " " + text(file, location.getRange());
    }

    /** The first place with these words, where {@code |} stands for the cursor. Without one, it is before them. */
    Position at(String file, String words) {
        int start = text(file).indexOf(words.replace("|", ""));
        assertThat(start).as(words).isNotNegative();
        return position(text(file), start + Math.max(0, words.indexOf('|')));
    }

    static Position position(String text, int offset) {
        String[] lines = LINE_END.split(text.substring(0, offset), -1);
        return new Position(lines.length - 1, lines[lines.length - 1].length());
    }

    /** Fails for a position that is not in the text. */
    static int offset(String text, Position position) {
        Matcher ends = LINE_END.matcher(text);
        int start = 0;
        for (int line = 0; line < position.getLine(); line++) {
            assertThat(ends.find()).as("%s is in the text", position).isTrue();
            start = ends.end();
        }
        assertThat(start + position.getCharacter()).isBetween(start, ends.find() ? ends.start() : text.length());
        return start + position.getCharacter();
    }

    List<CodeAction> fixes(String file, String words) {
        Position at = at(file, words);
        return get(service.codeAction(
                        new CodeActionParams(id(file), new Range(at, at), new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    /** Waits until the file's present text has a diagnostic with this code that is not an interim one, and gives them all. */
    List<Diagnostic> await(String file, String code) {
        // Once a request is answered, what was published for earlier texts of the tables has come and been replaced.
        get(service.foldingRange(new FoldingRangeRequestParams(id(file))));
        return await(
                file,
                all -> all.stream().anyMatch(each -> each.getCode().getLeft().equals(code))
                        && (code.equals("deciding")
                                || all.stream()
                                        .noneMatch(each -> each.getMessage().contains("Looking for"))));
    }

    synchronized List<Diagnostic> await(String file, Predicate<List<Diagnostic>> wanted) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            PublishDiagnosticsParams last = published.get(id(file).getUri());
            if (last != null
                    && (last.getVersion() == null || last.getVersion().equals(versions.get(file)))
                    && wanted.test(last.getDiagnostics())) {
                return last.getDiagnostics();
            }
            assertThat(end - System.nanoTime())
                    .as("the wait for %s, which has %s; the log has %s", file, last, log)
                    .isPositive();
            try {
                wait(1000);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        history.add(diagnostics);
        published.put(diagnostics.getUri(), diagnostics);
        notifyAll();
    }

    @Override
    public void showMessage(MessageParams message) {
        messages.add(message);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.failedFuture(new UnsupportedOperationException());
    }

    @Override
    public void logMessage(MessageParams message) {}

    /** Fails if the server has had a fault. */
    @Override
    public void close() throws IOException {
        get(server.shutdown());
        server.exit();
        assertThat(get(ended)).isTrue();
        toServer.sink().close();
        toEditor.sink().close();
        threads.shutdown();
        assertThat(log.toString()).isEmpty();
        assertThat(history.stream().flatMap(each -> each.getDiagnostics().stream()))
                .noneMatch(each -> each.getCode().getLeft().equals("internal"));
    }
}
