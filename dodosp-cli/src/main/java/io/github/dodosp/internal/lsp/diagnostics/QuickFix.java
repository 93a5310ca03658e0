package io.github.dodosp.internal.lsp.diagnostics;

import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.DocumentEdits;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Edit;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * A change that the editor offers for a diagnostic.
 *
 * @param preferred whether it is the one likely reading, and not one choice among several
 * @param obstacle why the editor cannot make it, or null
 */
record QuickFix(
        String title,
        DocumentEdits edits,
        boolean preferred,
        @Nullable String obstacle) {

    static QuickFix of(Diagnostic.Fix fix, Document document, Snapshot snapshot) {
        String old = document.text(document.range(fix.span()));
        String title = fix.replacement().isEmpty()
                ? "Remove " + quoted(old)
                : old.isEmpty()
                        ? "Add " + quoted(fix.replacement())
                        : "Change " + quoted(old) + " to " + quoted(fix.replacement());
        return new QuickFix(
                document.equals(snapshot.spec()) ? title : title + " in " + Snapshot.nameOf(document.path()),
                new DocumentEdits().add(document, new TextEdit(document.range(fix.span()), fix.replacement())),
                true,
                snapshot.obstacleToEditing(document));
    }

    static QuickFix of(String title, EditedRepair repair, Snapshot snapshot) {
        DocumentEdits edits = new DocumentEdits();
        String obstacle = null;
        for (Edit edit : repair.edits()) {
            Document document = snapshot.document(edit.file());
            if (document == null) {
                obstacle = UserText.printable(edit.file()) + " is not a text file, so the editor cannot change it";
            } else {
                edits.add(document, document.edit(edit));
            }
        }
        for (Document document : edits.documents()) {
            obstacle = obstacle == null ? snapshot.obstacleToEditing(document) : obstacle;
        }
        return new QuickFix(title, edits, false, obstacle);
    }

    private static String quoted(String text) {
        return "`" + UserText.clipped(text.strip(), 40) + "`";
    }
}
