package io.github.dodosp.internal.dsl.text;

import io.github.dodosp.internal.dsl.syntax.Statement;
import java.util.List;

/**
 * A spec as it is written.
 *
 * @param file what rules and diagnostics call it
 */
public record ParsedSpec(String file, SourceText source, List<Statement> statements) {
    public ParsedSpec {
        statements = List.copyOf(statements);
    }
}
