package io.github.dodosp.internal.model;

import org.jspecify.annotations.Nullable;

/** A range together with the rule that sets it. */
public record Bound(Range range, Rule rule) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bound bound && range.equals(bound.range) && rule.equals(bound.rule);
    }

    @Override
    public int hashCode() {
        return 31 * range.hashCode() + rule.hashCode();
    }
}
