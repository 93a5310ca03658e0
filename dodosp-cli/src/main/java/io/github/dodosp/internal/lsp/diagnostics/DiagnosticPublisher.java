package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.Ranges;
import io.github.dodosp.internal.report.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Keeps what each open spec has marked, and tells the editor. Several specs may mark one table. */
public final class DiagnosticPublisher {

    private final Consumer<PublishDiagnosticsParams> editor;
    private final Map<Path, List<Marker>> bySpec = new LinkedHashMap<>();

    public DiagnosticPublisher(Consumer<PublishDiagnosticsParams> editor) {
        this.editor = editor;
    }

    /** Replaces all that a spec has marked. The spec's own diagnostics are sent last. */
    void publish(Document spec, List<Marker> markers) {
        Map<String, Document> touched = new LinkedHashMap<>();
        Stream.concat(bySpec.getOrDefault(spec.path(), List.of()).stream(), markers.stream())
                .forEach(marker -> touched.put(marker.document().uri(), marker.document()));
        touched.remove(spec.uri());
        touched.put(spec.uri(), spec);
        if (markers.isEmpty()) {
            bySpec.remove(spec.path());
        } else {
            bySpec.put(spec.path(), markers);
        }
        touched.forEach((uri, document) -> {
            List<Diagnostic> diagnostics = all().filter(
                            marker -> marker.document().uri().equals(uri))
                    .map(Marker::diagnostic)
                    .distinct()
                    .toList();
            // A table's diagnostics may have been cleared because its text has changed, and its version is then too
            // old.
            editor.accept(
                    new PublishDiagnosticsParams(uri, diagnostics, document.equals(spec) ? spec.version() : null));
        });
    }

    /**
     * The quick fixes of the diagnostics on some lines of a file.
     *
     * @param versioned see {@link io.github.dodosp.internal.lsp.text.DocumentEdits#toWorkspaceEdit}
     */
    public List<CodeAction> quickFixes(Path file, Range lines, boolean versioned) {
        Map<QuickFix, List<Diagnostic>> fixes = new LinkedHashMap<>();
        on(file, lines)
                .forEach(marker -> marker.fixes()
                        .forEach(fix -> fixes.computeIfAbsent(fix, first -> new ArrayList<>())
                                .add(marker.diagnostic())));
        return fixes.entrySet().stream()
                .map(fix -> action(fix.getKey(), fix.getValue(), versioned))
                .distinct()
                .toList();
    }

    private static CodeAction action(QuickFix fix, List<Diagnostic> diagnostics, boolean versioned) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(diagnostics);
        if (fix.obstacle() == null) {
            action.setIsPreferred(fix.preferred());
            action.setEdit(fix.edits().toWorkspaceEdit(versioned));
        } else {
            action.setDisabled(new CodeActionDisabled(fix.obstacle()));
        }
        return action;
    }

    /** Whether a certificate cites any of these lines. */
    boolean isCited(Path file, Range lines) {
        return on(file, lines)
                .anyMatch(marker -> marker.diagnostic().getCode().getLeft().equals(Status.INFEASIBLE.word()));
    }

    private Stream<Marker> on(Path file, Range lines) {
        return all().filter(marker -> marker.document().path().equals(file)
                && Ranges.shareALine(marker.diagnostic().getRange(), lines));
    }

    private Stream<Marker> all() {
        return bySpec.values().stream().flatMap(List::stream);
    }
}
