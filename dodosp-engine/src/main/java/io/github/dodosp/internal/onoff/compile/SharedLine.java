package io.github.dodosp.internal.onoff.compile;

import org.jspecify.annotations.Nullable;

/**
 * Workers of one class who have the same line while a search runs, so that one step moves them all. The search changes
 * the line in place.
 */
public final class SharedLine {
    private final int workerClass;
    private final int size;
    private final byte[] line;

    private final int @Nullable [] costs;

    public SharedLine(int workerClass, int size, byte[] line) {
        this(workerClass, size, line, null);
    }

    public SharedLine(int workerClass, int size, byte[] line, int @Nullable [] costs) {
        this.costs = costs;
        this.workerClass = workerClass;
        this.size = size;
        this.line = line;
    }

    /** The class's index in the problem. */
    public int workerClass() {
        return workerClass;
    }

    /** What each day on costs, or null where any valid schedule will do. */
    public int @Nullable [] costs() {
        return costs;
    }

    public int size() {
        return size;
    }

    public byte[] line() {
        return line;
    }
}
