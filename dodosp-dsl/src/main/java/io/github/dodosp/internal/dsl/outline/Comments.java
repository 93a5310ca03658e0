package io.github.dodosp.internal.dsl.outline;

import io.github.dodosp.internal.dsl.parse.LogicalLines;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.yaml.YamlComments;
import java.util.List;

/** Finds the comments of a spec. They are looked for only on demand, as solving has no use for them. */
public final class Comments {
    private Comments() {}

    /** Each with its {@code #}, in the order of the text. In broken YAML, those before the fault. */
    public static List<Excerpt> of(SourceText source, boolean yaml) {
        return yaml ? YamlComments.of(source) : LogicalLines.comments(source);
    }
}
