package io.github.dodosp.internal.model;

/** A range together with the rule that sets it. */
public record Bound(Range range, Rule rule) {}
