package io.github.dodosp.internal.dsl.outline;

import io.github.dodosp.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name in a spec, with each place where it stands.
 *
 * @param name as its declaration spells it, or else its first use
 * @param declaration null if the spec lacks it, as it does for workers that are only counted
 * @param uses in the order of the text
 */
public record Symbol(Sort sort, String name, @Nullable Span declaration, List<Span> uses) {

    /** Each sort has names of its own. Shifts and shift groups are one sort. */
    public enum Sort {
        WORKER,
        GROUP,
        SHIFT,
        DAYS
    }

    public Symbol {
        uses = List.copyOf(uses);
    }
}
