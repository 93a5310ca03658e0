package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.rule.Rule;

/** One of a worker's bounds as the spec states it. */
public record BoundedMeasure(Measure measure, Bound bound) {
    /** What it comes to for one worker. */
    public Rule rule(LineFrame frame) {
        return new Rule(
                measure.condition(bound.range(), bound.isHard() ? frame : frame.withoutPast()), bound.strength());
    }

    public BoundedMeasure withRange(Range other) {
        return new BoundedMeasure(measure, bound.withRange(other));
    }
}
