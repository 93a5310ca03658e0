package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.Range;

/** One RANGE of a line. */
public record RangeValue(Range range, Span span) {}
