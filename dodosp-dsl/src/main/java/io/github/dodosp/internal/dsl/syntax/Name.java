package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.source.Span;

/** A name, without its quotes and escapes. */
public record Name(String text, Span span) {}
