package io.github.dodosp.internal.report.certificate;

/** How much of an argument is told. Every term of a sum is shown at any of them: what goes is the reasons for the terms. */
public enum Detail {
    /** Every reason, but for a roster with hundreds of unlike workers. */
    FULL(200, 12, 40, 200),
    /** The same with shorter lists of names and of quoted requests. */
    TRIMMED(200, 6, 12, 8),
    /** The most common reasons. The other workers are one row for each figure. */
    BRIEF(5, 3, 6, 6),
    /** Long sums run on as sentences. */
    BAREST(2, 2, 3, 3);

    /** The most rows of a sum, a calendar or the examples. */
    public final int rows;

    /** The most workers that a row names. */
    public final int names;

    /** The most days or ranges that a list names. */
    public final int stretches;

    /** The most lines of the spec that are quoted. */
    public final int quotes;

    Detail(int rows, int names, int stretches, int quotes) {
        this.rows = rows;
        this.names = names;
        this.stretches = stretches;
        this.quotes = quotes;
    }
}
