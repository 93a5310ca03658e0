package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.Rule;

/**
 * A statement, the head of a block or an entry as it is written.
 *
 * @param text without comments, and with a space for each line break
 */
public record Excerpt(Span span, String text) {
    public Rule rule(String file) {
        return new Rule(file, span.line(), span.column(), text);
    }
}
