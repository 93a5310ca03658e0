package io.github.dodosp.internal.problem;

/** Workers of one crew who share a line while a search runs. The search changes the line in place. */
public final class Team {
    private final int crew;
    private final int size;
    private final byte[] line;

    public Team(int crew, int size, byte[] line) {
        this.crew = crew;
        this.size = size;
        this.line = line;
    }

    /** The crew's index in the problem. */
    public int crew() {
        return crew;
    }

    public int size() {
        return size;
    }

    public byte[] line() {
        return line;
    }
}
