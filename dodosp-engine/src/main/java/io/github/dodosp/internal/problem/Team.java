package io.github.dodosp.internal.problem;

import org.jspecify.annotations.Nullable;

/** Workers of one crew who share a line while a search runs. The search changes the line in place. */
public final class Team {
    private final int crew;
    private final int size;
    private final byte[] line;

    private final int @Nullable [] costs;

    public Team(int crew, int size, byte[] line) {
        this(crew, size, line, null);
    }

    public Team(int crew, int size, byte[] line, int @Nullable [] costs) {
        this.costs = costs;
        this.crew = crew;
        this.size = size;
        this.line = line;
    }

    /** The crew's index in the problem. */
    public int crew() {
        return crew;
    }

    /** What each day on costs, where a search wants more than any schedule. */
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
