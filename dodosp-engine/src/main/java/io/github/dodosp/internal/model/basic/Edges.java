package io.github.dodosp.internal.model.basic;

/** What holds for a run that touches the first or the last day. */
public enum Edges {
    /** It must meet its minimum like any other. */
    CLOSED,
    /** It may go on outside the horizon, so only its maximum holds. */
    OPEN,
    /** Each worker's line repeats, so its last run joins its first. */
    CYCLIC,
    /** Each worker goes on with the next one's line, and the last with the first's. All have the same rules. */
    ROTATING;

    /** Whether runs go on from the last day to a first day. */
    public boolean wraps() {
        return this == CYCLIC || this == ROTATING;
    }
}
