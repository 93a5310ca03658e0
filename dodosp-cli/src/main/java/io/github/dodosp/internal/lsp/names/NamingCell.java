package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.source.Span;
import java.util.Optional;
import java.util.function.Function;

/**
 * A cell of a table or a schedule that holds a name, or a part of one.
 *
 * @param file as rules call it
 * @param text without its quotes
 * @param renamed gives its text for a new name, or nothing where that cannot be told
 */
record NamingCell(String file, Span span, String text, Function<String, Optional<String>> renamed) {}
