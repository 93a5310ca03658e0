package io.github.dodosp.internal.lsp.workspace;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;

/** One place of a spec where a name stands. */
public record Occurrence(Symbol symbol, Range range) {

    /** All places of a name in its spec, the declaration first. */
    public static List<Span> spansOf(Symbol symbol) {
        return Stream.concat(Stream.ofNullable(symbol.declaration()), symbol.uses().stream())
                .distinct()
                .toList();
    }
}
