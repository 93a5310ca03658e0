package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.Ranges;
import io.github.dodosp.internal.lsp.workspace.Occurrence;
import io.github.dodosp.internal.lsp.workspace.Places;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Leads from a name to its declaration and its uses, and from a path to its file. */
public final class Navigation {

    private Navigation() {}

    public static List<Location> definition(Snapshot snapshot, Position position) {
        Document spec = snapshot.spec();
        Occurrence name = snapshot.nameAt(position);
        if (name != null) {
            return declarations(name.symbol(), snapshot).stream()
                    .map(span -> spec.location(spec.range(span)))
                    .toList();
        }
        for (Name path : new Places(snapshot).files()) {
            Document file = Ranges.contains(spec.range(path.span()), position) ? snapshot.document(path.text()) : null;
            if (file != null) {
                return List.of(file.location(new Range(new Position(0, 0), new Position(0, 0))));
            }
        }
        return List.of();
    }

    /** A worker that is only counted, such as {@code W3}, is declared by that count. */
    private static List<Span> declarations(Symbol symbol, Snapshot snapshot) {
        if (symbol.declaration() != null) {
            return List.of(symbol.declaration());
        }
        return snapshot.statements().stream()
                .filter(statement -> symbol.sort() == Symbol.Sort.WORKER
                        && statement instanceof Statement.Workers workers
                        && workers.names().isEmpty())
                .map(statement -> statement.excerpt().span())
                .toList();
    }

    /** Those in the spec, and then the cells of its tables and schedules. */
    public static List<Location> references(Snapshot snapshot, Position position, boolean withDeclaration) {
        Occurrence name = snapshot.nameAt(position);
        if (name == null) {
            return List.of();
        }
        Document spec = snapshot.spec();
        List<Location> found = new ArrayList<>();
        for (Span span : withDeclaration
                ? Occurrence.spansOf(name.symbol())
                : name.symbol().uses()) {
            found.add(spec.location(spec.range(span)));
        }
        for (NamingCell cell : NamingCells.of(name.symbol(), snapshot)) {
            Document table = snapshot.document(cell.file());
            if (table != null) {
                found.add(table.location(table.range(cell.span())));
            }
        }
        return found;
    }

    public static List<DocumentHighlight> highlights(Snapshot snapshot, Position position) {
        Occurrence name = snapshot.nameAt(position);
        return name == null
                ? List.of()
                : Occurrence.spansOf(name.symbol()).stream()
                        .map(span -> new DocumentHighlight(
                                snapshot.spec().range(span),
                                span.equals(name.symbol().declaration())
                                        ? DocumentHighlightKind.Write
                                        : DocumentHighlightKind.Read))
                        .toList();
    }
}
