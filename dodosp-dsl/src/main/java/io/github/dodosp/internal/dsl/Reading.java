package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Roster;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a spec.
 *
 * @param roster null exactly if one of the diagnostics is an error
 * @param diagnostics in the order of their positions
 * @param inputs every file that the result depends on, the spec first
 */
public record Reading(@Nullable Roster roster, List<Diagnostic> diagnostics, List<Path> inputs) {
    public Reading {
        diagnostics = List.copyOf(diagnostics);
        inputs = List.copyOf(inputs);
    }
}
