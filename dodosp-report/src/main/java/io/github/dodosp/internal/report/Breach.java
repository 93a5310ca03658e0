package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a schedule breaks, in words.
 *
 * @param worker null where a request is broken
 */
public record Breach(@Nullable String worker, int firstDay, int lastDay, String message, Rule rule) {}
