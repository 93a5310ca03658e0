package io.github.dodosp.internal.dsl.text;

import io.github.dodosp.internal.dsl.syntax.Statement;
import java.util.List;

/**
 * A spec as it is written.
 *
 * @param file what rules and diagnostics call it
 */
public record Document(String file, Source source, List<Statement> statements) {
    public Document {
        statements = List.copyOf(statements);
    }
}
