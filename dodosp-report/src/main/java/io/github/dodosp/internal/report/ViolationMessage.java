package io.github.dodosp.internal.report;

import io.github.dodosp.internal.source.SourceRef;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a schedule breaks, in words.
 *
 * @param worker null where a request is broken
 */
public record ViolationMessage(@Nullable String worker, int firstDay, int lastDay, String message, SourceRef source) {}
