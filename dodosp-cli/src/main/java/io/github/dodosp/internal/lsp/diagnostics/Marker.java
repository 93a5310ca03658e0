package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Places;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** A diagnostic as the editor gets it, with its document and its quick fixes. */
record Marker(Document document, Diagnostic diagnostic, List<QuickFix> fixes) {

    /** An editor lists all related places under each diagnostic, and there can be one for every row of a table. */
    static final int MOST_RELATED = 30;

    static Marker at(Places.Place place, DiagnosticSeverity severity, String code, String message) {
        return new Marker(
                place.document(), new Diagnostic(place.range(), message, severity, "dodosp", code), List.of());
    }

    Marker withFixes(List<QuickFix> offered) {
        return new Marker(document, diagnostic, List.copyOf(offered));
    }

    Marker withRelated(List<DiagnosticRelatedInformation> related) {
        Diagnostic linked = new Diagnostic(
                diagnostic.getRange(),
                diagnostic.getMessage(),
                diagnostic.getSeverity(),
                diagnostic.getSource(),
                diagnostic.getCode().getLeft());
        linked.setRelatedInformation(List.copyOf(related.subList(0, Math.min(related.size(), MOST_RELATED))));
        return new Marker(document, linked, fixes);
    }
}
