package io.github.dodosp.internal.model.rule;

import io.github.dodosp.internal.model.basic.Range;

/**
 * Days in a row over which something is counted, and the range that it must be in.
 *
 * @param first negative if it begins in the history
 * @param end the day after its last. Past the roster's end it goes on where the edges lead.
 * @param carried what it has whatever the line is, from history and from leave
 * @param max {@link Range#NO_MAX} if there is none
 */
public record Window(int first, int end, int carried, int min, int max) {}
