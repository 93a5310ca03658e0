package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Span;
import org.jspecify.annotations.Nullable;

/** One RANGE of a line. */
public record RangeValue(Range range, Span span) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RangeValue value && range.equals(value.range) && span.equals(value.span);
    }

    @Override
    public int hashCode() {
        return span.hashCode();
    }
}
