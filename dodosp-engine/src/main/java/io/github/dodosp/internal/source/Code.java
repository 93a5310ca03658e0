package io.github.dodosp.internal.source;

/** What sort of fault or doubt a diagnostic is. A message may be reworded, but a code's word stays the same in every release. */
public enum Code {
    /** A file is missing, is not text, is in a doubtful encoding, or cannot be written. */
    FILE("file"),
    /** A word or sign does not fit where it stands. */
    SYNTAX("syntax"),
    /** The text is not valid YAML, or not in the shape of a spec. */
    YAML("yaml"),
    /** A word is close to one that would fit. */
    MISSPELT("misspelt"),
    /** A number, date, time or range cannot be. */
    BAD_VALUE("bad-value"),
    /** A name is not allowed, or may not be read as it was meant. */
    BAD_NAME("bad-name"),
    UNKNOWN_WORKER("unknown-worker"),
    UNKNOWN_GROUP("unknown-group"),
    UNKNOWN_SHIFT("unknown-shift"),
    UNKNOWN_COLUMN("unknown-column"),
    /** A statement that every spec needs is not there. */
    MISSING("missing"),
    /** Something is given twice. */
    DUPLICATE("duplicate"),
    /** Two lines cannot both be meant. */
    CONFLICT("conflict"),
    /** A rule needs dates, shifts or clock times that the roster lacks. */
    NOT_APPLICABLE("not-applicable"),
    NO_EFFECT("no-effect"),
    /** A rule is valid, but unlikely to be what was meant. */
    DOUBTFUL_RULE("doubtful-rule"),
    /** A table's rows or columns cannot be read, or can be read in several ways. */
    TABLE("table"),
    /** An input is larger than a stated limit. */
    LIMIT("limit"),
    /** The past days of a committed schedule break a rule. */
    BROKEN_IN_PAST("broken-in-past"),
    /** The fault is dodosp's, or Java ran out of memory. */
    INTERNAL("internal");

    private final String word;

    Code(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
