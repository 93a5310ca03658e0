package io.github.dodosp.internal.model;

import org.jspecify.annotations.Nullable;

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

    /** Written out in the records that serve as keys: the first generated one that runs costs a cold JVM a tenth of a second. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule rule && compareTo(rule) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * file.hashCode() + line) + column;
    }
}
