package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.Ranges;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The statements of a spec, with the entries of each block and the names of the workers below them. */
public final class Outline {

    private static final int LONGEST_LABEL = 60;

    private Outline() {}

    /** A tree if it is to be {@code nested}, and else a list in which each entry names its block. */
    public static List<Either<SymbolInformation, DocumentSymbol>> of(Snapshot snapshot, boolean nested) {
        Document spec = snapshot.spec();
        List<Either<SymbolInformation, DocumentSymbol>> outline = new ArrayList<>();
        for (Statement statement : snapshot.statements()) {
            if (statement.excerpt().text().isBlank()) {
                continue;
            }
            DocumentSymbol symbol = symbol(statement, spec);
            if (nested) {
                outline.add(Either.forRight(symbol));
            } else {
                outline.add(flat(symbol, null, spec));
                symbol.getChildren().forEach(child -> outline.add(flat(child, symbol.getName(), spec)));
            }
        }
        return outline;
    }

    /** From its first word to the end of its block. */
    static Span extent(Statement statement) {
        Span extent = statement.excerpt().span();
        if (statement instanceof Statement.Block block) {
            extent = reaching(extent, block.braces());
            for (Entry entry : block.entries()) {
                extent = reaching(extent, entry.excerpt().span());
            }
        }
        return extent;
    }

    /** In YAML, an alias stands for lines further up. */
    private static Span reaching(Span extent, Span part) {
        boolean later = part.endLine() == extent.endLine()
                ? part.endColumn() > extent.endColumn()
                : part.endLine() > extent.endLine();
        return later ? extent.through(part) : extent;
    }

    private static DocumentSymbol symbol(Statement statement, Document spec) {
        List<DocumentSymbol> children = new ArrayList<>();
        String label = statement.excerpt().text();
        SymbolKind kind = SymbolKind.Property;
        if (statement instanceof Statement.Block block) {
            kind = block.keyword() == Statement.Keyword.WORKER ? SymbolKind.Object : SymbolKind.Namespace;
            for (Entry entry : block.entries()) {
                SymbolKind ofEntry = entry instanceof Entry.ShiftTimes ? SymbolKind.EnumMember : SymbolKind.Field;
                children.add(
                        leaf(entry.excerpt().text(), ofEntry, entry.excerpt().span(), spec));
            }
        } else if (statement instanceof Statement.Workers workers
                && !workers.names().isEmpty()) {
            label = workers.keyword().word();
            kind = SymbolKind.Array;
            for (Name name : workers.names()) {
                children.add(leaf(name.text(), SymbolKind.Variable, name.span(), spec));
            }
        } else if (statement instanceof Statement.Members group) {
            label = group.keyword().word() + " " + group.group().text();
            kind = SymbolKind.Array;
        }
        DocumentSymbol symbol = leaf(label, kind, statement.excerpt().span(), spec);
        Range whole = spec.range(extent(statement));
        symbol.setRange(whole);
        children.removeIf(child -> child.getName().isBlank() || !Ranges.contains(whole, child.getRange()));
        symbol.setChildren(children);
        return symbol;
    }

    private static DocumentSymbol leaf(String label, SymbolKind kind, Span span, Document spec) {
        return new DocumentSymbol(UserText.clipped(label, LONGEST_LABEL), kind, spec.range(span), spec.range(span));
    }

    @SuppressWarnings("deprecation") // The protocol keeps this form for editors that lack the tree.
    private static Either<SymbolInformation, DocumentSymbol> flat(
            DocumentSymbol symbol, @Nullable String parent, Document spec) {
        return Either.forLeft(
                new SymbolInformation(symbol.getName(), symbol.getKind(), spec.location(symbol.getRange()), parent));
    }
}
