package io.github.dodosp;

/**
 * An error or a warning about a spec, a table or a committed schedule.
 *
 * @param severity whether it stops the spec from being solved
 * @param code its sort in a word that stays the same in every release, such as {@code syntax} or {@code unknown-worker}
 * @param file its path, starting as the spec's was given
 * @param line counted from 1. One about a whole file is at line 1, column 1.
 * @param column counted from 1, in code points
 * @param message for people; its wording may change
 */
public record RosterDiagnostic(Severity severity, String code, String file, int line, int column, String message) {
    /** How grave it is. Later releases may add to these. */
    public enum Severity {
        /** The spec is not solved. */
        ERROR,
        /** The spec is solved, but may not mean what was meant. */
        WARNING
    }
}
