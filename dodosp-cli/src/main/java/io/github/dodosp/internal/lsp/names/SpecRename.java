package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.DocumentEdits;
import io.github.dodosp.internal.lsp.workspace.Occurrence;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.report.file.CsvSchedule;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The part of a rename that concerns one spec: the edits of its text and of the files that it reads, and the check of them. */
final class SpecRename {

    private final Snapshot snapshot;
    private final Symbol symbol;
    private final RosterMeaning meaning;

    /** Throws the protocol's error if the spec has errors. */
    SpecRename(Snapshot snapshot, Symbol symbol) {
        this.snapshot = snapshot;
        this.symbol = symbol;
        meaning = new RosterMeaning(snapshot, NamingCells.isInTables(symbol));
        Optional<Diagnostic> error = meaning.firstError();
        if (error.isPresent()) {
            throw refusal("A line with an error may hide a use of this name, so mend that first. " + told(error.get()));
        }
        if (symbol.declaration() == null) {
            throw refusal("The workers are only counted. To give them names, list these after `workers`.");
        }
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** Throws the protocol's error if the name cannot be changed to this. */
    DocumentEdits to(String name) {
        if (snapshot.symbols().stream()
                .anyMatch(other -> other.sort() == symbol.sort()
                        && !other.equals(symbol)
                        && Spelling.key(other.name()).equals(Spelling.key(name)))) {
            throw refusal(Problems.quote(name) + " is in use already, in " + UserText.printable(snapshot.name()) + ".");
        }
        List<NamingCell> cells = NamingCells.of(symbol, snapshot);
        String fault = "";
        // Whether a name needs quotes depends on where it stands, and reading the text again is the one sure test.
        for (String written : List.of(Names.written(name), Spelling.inQuotes(name), name)) {
            DocumentEdits edits = edits(written, name, cells);
            Optional<String> found = faultOf(edits, name);
            if (found.isEmpty()) {
                return edits;
            }
            fault = written.equals(Spelling.inQuotes(name)) ? found.get() : fault;
        }
        throw refusal(fault);
    }

    private DocumentEdits edits(String written, String name, List<NamingCell> cells) {
        Document spec = snapshot.spec();
        requireEditable(spec);
        DocumentEdits edits = new DocumentEdits();
        for (Span span : Occurrence.spansOf(symbol)) {
            Range range = spec.range(span);
            boolean quoted = !snapshot.isYaml() && spec.text(range).startsWith("\"");
            edits.add(spec, new TextEdit(range, quoted ? Spelling.inQuotes(name) : written));
        }
        for (NamingCell cell : cells) {
            String text = cell.renamed()
                    .apply(name)
                    .orElseThrow(() -> byHand(UserText.printable(cell.file()) + " has the name on line "
                            + cell.span().line() + ", in a form that cannot be rewritten for " + Problems.quote(name)));
            if (!text.equals(cell.text())) {
                add(cell, text, edits);
            }
        }
        return edits;
    }

    /** The cell keeps its quotes, and the space around it. */
    private void add(NamingCell cell, String text, DocumentEdits edits) {
        Document table = snapshot.document(cell.file());
        if (table == null) {
            throw byHand(UserText.printable(cell.file()) + " has the name too, in row "
                    + cell.span().line() + ", and the editor cannot change that file");
        }
        requireEditable(table);
        Range range = table.range(cell.span());
        String old = table.text(range);
        String safe = CsvSchedule.asText(text);
        String written = old.strip().startsWith("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : Row.written(safe);
        int start = old.length() - old.stripLeading().length();
        edits.add(
                table,
                new TextEdit(
                        range,
                        old.substring(0, start)
                                + written
                                + old.substring(start + old.strip().length())));
    }

    private void requireEditable(Document document) {
        String obstacle = snapshot.obstacleToEditing(document);
        if (obstacle != null) {
            throw byHand(obstacle);
        }
    }

    /** Why some edits, which may be of other specs too, do not leave this one as it was but for the name. */
    Optional<String> faultOf(DocumentEdits edits, String name) {
        Snapshot after = snapshot.with(edits.applied());
        RosterMeaning renamed = new RosterMeaning(after, NamingCells.isInTables(symbol));
        Optional<Diagnostic> error = renamed.firstError();
        if (error.isPresent()) {
            return Optional.of("Nothing is renamed, as that would give an error. " + told(error.get()));
        }
        int uses = symbol.uses().size();
        if (after.symbols().stream()
                .noneMatch(other -> other.sort() == symbol.sort()
                        && other.name().equals(name)
                        && other.uses().size() == uses)) {
            return Optional.of("Nothing is renamed: " + Problems.quote(name) + " would not be read as one name.");
        }
        return meaning.fileThatDiffers(renamed)
                .map(file -> "Nothing is renamed, as " + UserText.printable(file)
                        + " would then mean something else. It has " + Problems.quote(name) + " already, or "
                        + Problems.quote(symbol.name()) + " in a form that only you can change.");
    }

    private static String told(Diagnostic error) {
        return UserText.place(error.file(), error.line(), error.column()) + error.message();
    }

    private static ResponseErrorException byHand(String cause) {
        return refusal("Nothing is renamed: " + cause + ". Change the name there and in the spec yourself.");
    }

    static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
