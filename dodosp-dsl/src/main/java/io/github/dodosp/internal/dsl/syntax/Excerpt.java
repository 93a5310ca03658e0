package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.Span;

/**
 * A statement, the head of a block or an entry as it is written.
 *
 * @param text without comments, and with a space for each line break
 */
public record Excerpt(Span span, String text) {
    public SourceRef rule(String file) {
        return new SourceRef(file, span.line(), span.column(), text);
    }
}
