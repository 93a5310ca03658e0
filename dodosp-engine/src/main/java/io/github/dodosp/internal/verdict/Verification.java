package io.github.dodosp.internal.verdict;

/** What is found when a certificate is verified against a roster. */
public enum Verification {
    HOLDS,
    /** A weight is 0, repeated or outside the horizon, or the worker is not in the roster. */
    MALFORMED,
    /** The weights are larger than the engine ever writes. */
    WEIGHTS_TOO_LARGE,
    NEED_DIFFERS,
    CAPACITY_DIFFERS,
    /** The workers can give what is needed, or the worker has a line. */
    PROVES_NOTHING,
    /** It holds against the whole roster, but not against the rules that it cites. */
    CITES_TOO_LITTLE,
    /** Time or memory ran out. */
    UNFINISHED
}
