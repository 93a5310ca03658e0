package io.github.dodosp.internal.model;

/**
 * The place in an input that states a rule.
 *
 * @param line counted from 1
 * @param column where the rule starts, counted from 1
 * @param text the rule as it is written, without indentation or comment
 */
public record Rule(String file, int line, int column, String text) implements Comparable<Rule> {
    @Override
    public int compareTo(Rule other) {
        int order = file.compareTo(other.file);
        if (order == 0) {
            order = Integer.compare(line, other.line);
        }
        if (order == 0) {
            order = Integer.compare(column, other.column);
        }
        return order == 0 ? text.compareTo(other.text) : order;
    }
}
