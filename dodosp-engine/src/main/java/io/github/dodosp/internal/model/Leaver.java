package io.github.dodosp.internal.model;

/**
 * Somebody who is no longer one of the workers, and whose past days still count as cover.
 *
 * @param worked the days on, all of which have gone by
 */
public record Leaver(String name, DaySet worked) {}
