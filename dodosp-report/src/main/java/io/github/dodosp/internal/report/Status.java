package io.github.dodosp.internal.report;

/** The answer for one spec in a word. */
public enum Status {
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED,
    VIOLATED,
    INVALID
}
