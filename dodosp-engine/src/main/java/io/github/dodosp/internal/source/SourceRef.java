package io.github.dodosp.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * The place in an input that states a rule.
 *
 * @param line counted from 1
 * @param column where the rule starts, counted from 1
 * @param text the rule as it is written, without indentation or comment
 */
public record SourceRef(String file, int line, int column, String text) implements Comparable<SourceRef> {
    @Override
    public int compareTo(SourceRef other) {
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
        return other instanceof SourceRef rule && compareTo(rule) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * file.hashCode() + line) + column;
    }
}
