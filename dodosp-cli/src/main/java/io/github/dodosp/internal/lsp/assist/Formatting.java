package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.format.SpecFormatter;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;

/** The layout of {@code dodosp format}, as edits. There are none for YAML, or for a text with a syntax error. */
public final class Formatting {

    private Formatting() {}

    public static List<TextEdit> of(Snapshot snapshot) {
        Document spec = snapshot.spec();
        return snapshot.isYaml() ? List.of() : spec.editsTo(SpecFormatter.format(spec.text()));
    }
}
