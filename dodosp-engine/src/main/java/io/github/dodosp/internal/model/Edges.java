package io.github.dodosp.internal.model;

/** What holds for a run that touches the first or the last day. */
public enum Edges {
    /** It must meet its minimum like any other. */
    CLOSED,
    /** It may go on outside the horizon, so only its maximum holds. */
    OPEN
}
