package io.github.dodosp.internal.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** The optional parts of the protocol that the editor says it has. */
final class ClientFeatures {

    private final ClientCapabilities client;

    ClientFeatures(@Nullable ClientCapabilities client) {
        this.client = client == null ? new ClientCapabilities() : client;
    }

    boolean versionedEdits() {
        return Optional.ofNullable(client.getWorkspace())
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    boolean markdownHover() {
        return documents()
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .map(formats -> formats.contains(MarkupKind.MARKDOWN))
                .orElse(false);
    }

    boolean nestedSymbols() {
        return documents()
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean disabledActions() {
        return documents()
                .map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getDisabledSupport)
                .orElse(false);
    }

    boolean preparesRename() {
        return documents()
                .map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    private Optional<TextDocumentClientCapabilities> documents() {
        return Optional.ofNullable(client.getTextDocument());
    }
}
