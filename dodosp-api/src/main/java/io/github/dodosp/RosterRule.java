package io.github.dodosp;

/**
 * A line of a spec, or a row of a table, that states a rule.
 *
 * @param file its path, starting as the spec's was given
 * @param line counted from 1
 * @param column counted from 1, in code points
 * @param text as it is written, without indentation or comment
 */
public record RosterRule(String file, int line, int column, String text) {}
