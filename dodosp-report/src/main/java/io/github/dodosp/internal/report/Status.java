package io.github.dodosp.internal.report;

/** The answer for one spec in a word. */
public enum Status {
    FEASIBLE("feasible"),
    INFEASIBLE("infeasible"),
    UNDECIDED("undecided"),
    VIOLATED("violated"),
    INVALID("invalid");

    private final String word;

    Status(String word) {
        this.word = word;
    }

    /** As JSON results spell it, in every release. */
    public String word() {
        return word;
    }

    /** The status that is spelled so.
     *
     * @throws IllegalArgumentException if there is none */
    public static Status named(String word) {
        for (Status status : values()) {
            if (status.word.equals(word)) {
                return status;
            }
        }
        throw new IllegalArgumentException("no status is called " + word);
    }
}
