package io.github.dodosp.internal.dsl.syntax;

/** A name, without its quotes and escapes. */
public record Name(String text, Span span) {}
