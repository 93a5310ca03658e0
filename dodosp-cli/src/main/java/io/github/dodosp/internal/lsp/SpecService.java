package io.github.dodosp.internal.lsp;

import io.github.dodosp.internal.lsp.assist.Completions;
import io.github.dodosp.internal.lsp.assist.Folding;
import io.github.dodosp.internal.lsp.assist.Formatting;
import io.github.dodosp.internal.lsp.assist.Hovers;
import io.github.dodosp.internal.lsp.assist.Outline;
import io.github.dodosp.internal.lsp.diagnostics.DiagnosticPublisher;
import io.github.dodosp.internal.lsp.diagnostics.OpenSpecs;
import io.github.dodosp.internal.lsp.names.Navigation;
import io.github.dodosp.internal.lsp.names.Rename;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.FileUris;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Hands each message about a document to the server's thread, and there to the class that answers it. */
final class SpecService implements TextDocumentService {

    private final ServerThread thread;
    private final DiagnosticPublisher publisher;
    private final OpenSpecs specs;
    private ClientFeatures features = new ClientFeatures(null);
    private volatile @Nullable LanguageClient client;

    SpecService(SolveOptions options, ServerThread thread) {
        this.thread = thread;
        publisher = new DiagnosticPublisher(diagnostics -> client().publishDiagnostics(diagnostics));
        specs = new OpenSpecs(options, publisher, thread);
    }

    void connect(LanguageClient editor) {
        client = editor;
    }

    void adaptTo(ClientFeatures editor) {
        features = editor;
    }

    void refresh() {
        specs.refresh();
    }

    void stop() {
        specs.closeAll();
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        change(() ->
                specs.open(Document.inEditor(item.getUri(), item.getText(), item.getVersion()), item.getLanguageId()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        change(() -> {
            Document document =
                    specs.document(FileUris.toPath(params.getTextDocument().getUri()));
            if (document == null) {
                return;
            }
            for (TextDocumentContentChangeEvent event : params.getContentChanges()) {
                document = event.getRange() == null
                        ? document.withText(event.getText(), document.version())
                        : document.edited(List.of(new TextEdit(event.getRange(), event.getText())));
            }
            Integer version = params.getTextDocument().getVersion();
            specs.change(version == null ? document : document.withText(document.text(), version));
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        change(() -> specs.close(FileUris.toPath(params.getTextDocument().getUri())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        thread.execute(specs::refresh);
    }

    /** The check goes to the end of the queue, so that keys which came in a burst are checked once. */
    private void change(Runnable change) {
        thread.execute(() -> {
            change.run();
            thread.execute(specs::refresh);
        });
    }

    /** A user who asks as soon as a proof shows wants its repairs, so the answer waits a while for those. */
    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (only != null && only.stream().noneMatch(CodeActionKind.QuickFix::startsWith)) {
            return CompletableFuture.completedFuture(List.of());
        }
        Path file = FileUris.toPath(params.getTextDocument().getUri());
        CompletableFuture<List<Either<Command, CodeAction>>> answer = new CompletableFuture<>();
        Callable<List<Either<Command, CodeAction>>> fixes = () -> quickFixes(file, params.getRange());
        thread.execute(() -> {
            try {
                specs.refresh();
                specs.whenRepairsAreFound(file, params.getRange(), () -> thread.complete(answer, fixes));
            } catch (RuntimeException | VirtualMachineError e) {
                thread.fail(answer, e);
            }
        });
        return answer;
    }

    private List<Either<Command, CodeAction>> quickFixes(Path file, Range lines) {
        return publisher.quickFixes(file, lines, features.versionedEdits()).stream()
                .filter(action -> action.getDisabled() == null || features.disabledActions())
                .map(Either::<Command, CodeAction>forRight)
                .toList();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask(params.getTextDocument(), spec -> Either.forLeft(Completions.at(spec, params.getPosition())));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return ask(params.getTextDocument(), spec -> Hovers.at(spec, params.getPosition(), features.markdownHover()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask(params.getTextDocument(), spec -> Either.forLeft(Navigation.definition(spec, params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return ask(
                params.getTextDocument(), spec -> Navigation.references(spec, params.getPosition(), withDeclaration));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return ask(params.getTextDocument(), spec -> Navigation.highlights(spec, params.getPosition()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return ask(
                params.getTextDocument(),
                spec -> Either3.forSecond(Rename.at(spec, params.getPosition()).prepared()));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return ask(params.getTextDocument(), spec -> {
            Rename.Plan plan =
                    Rename.at(specs.reread(spec), params.getPosition()).to(params.getNewName());
            plan.messages().forEach(client()::showMessage);
            return plan.edits().toWorkspaceEdit(features.versionedEdits());
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return ask(params.getTextDocument(), spec -> Outline.of(spec, features.nestedSymbols()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return ask(params.getTextDocument(), Folding::of);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return ask(params.getTextDocument(), Formatting::of);
    }

    /** The answer is null for a document that is not an open spec. */
    @SuppressWarnings("NullAway") // The protocol allows null for each of these answers, and LSP4J does not declare it.
    private <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Function<Snapshot, @Nullable T> question) {
        return thread.answer(() -> {
            specs.refresh();
            Snapshot snapshot = specs.snapshot(FileUris.toPath(document.getUri()));
            return snapshot == null ? null : question.apply(snapshot);
        });
    }

    private LanguageClient client() {
        return Objects.requireNonNull(client);
    }
}
