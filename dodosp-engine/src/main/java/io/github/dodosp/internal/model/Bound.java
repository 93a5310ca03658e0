package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A range, how strongly it is asked for, and the place that sets it. */
public record Bound(Range range, Strength strength, SourceRef source) {
    /** One that must hold. */
    public Bound(Range range, SourceRef source) {
        this(range, Strength.HARD, source);
    }

    /** For a measure that has no range. */
    public static Bound neverBroken(Strength strength, SourceRef source) {
        return new Bound(new Range(0, 0), strength, source);
    }

    public boolean isHard() {
        return strength.hard();
    }

    public Bound withRange(Range other) {
        return new Bound(other, strength, source);
    }

    /** What it means, without its place. */
    public List<Object> meaning() {
        return List.of(range, strength.hard(), strength.under(), strength.over());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bound bound
                && source.equals(bound.source)
                && meaning().equals(bound.meaning());
    }

    @Override
    public int hashCode() {
        return 31 * range.hashCode() + source.hashCode();
    }
}
