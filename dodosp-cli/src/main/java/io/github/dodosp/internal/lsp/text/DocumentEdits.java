package io.github.dodosp.internal.lsp.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Edits of several documents that are made together. */
public final class DocumentEdits {

    private record Edited(Document document, Map<Range, TextEdit> byRange) {

        List<TextEdit> edits() {
            return List.copyOf(byRange.values());
        }
    }

    private final Map<Path, Edited> byFile = new LinkedHashMap<>();

    /** Of two edits of one range, the first holds. */
    public DocumentEdits add(Document document, TextEdit edit) {
        byFile.computeIfAbsent(document.path(), first -> new Edited(document, new LinkedHashMap<>()))
                .byRange()
                .putIfAbsent(edit.getRange(), edit);
        return this;
    }

    public void addAll(DocumentEdits others) {
        others.byFile.values().forEach(file -> file.edits().forEach(edit -> add(file.document(), edit)));
    }

    /** The documents as they are now. */
    public List<Document> documents() {
        return byFile.values().stream().map(Edited::document).toList();
    }

    /** The documents as they would be. */
    public List<Document> applied() {
        return byFile.values().stream()
                .map(file -> file.document().edited(file.edits()))
                .toList();
    }

    /**
     * As the protocol sends them.
     *
     * @param versioned whether the editor takes the versions, with which it can refuse the edits of an older text
     */
    public WorkspaceEdit toWorkspaceEdit(boolean versioned) {
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> withVersions = new ArrayList<>();
        for (Edited file : byFile.values()) {
            Document document = file.document();
            byUri.put(document.uri(), file.edits());
            withVersions.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(document.uri(), document.version()), file.edits())));
        }
        return versioned ? new WorkspaceEdit(withVersions) : new WorkspaceEdit(byUri);
    }
}
