package io.github.dodosp.internal.source;

import java.util.Comparator;

/**
 * A fault or a doubt in an input, as a reader hands it to a report.
 *
 * @param line counted from 1; a fault of the whole file stands at line 1, column 1
 * @param column counted from 1, in code points
 * @param sourceLine the whole line as it is written, or empty where there is none to show
 */
public record Diagnostic(Severity severity, String file, int line, int column, String message, String sourceLine)
        implements Comparable<Diagnostic> {
    /** An error leaves no roster; a warning does. */
    public enum Severity {
        ERROR("error"),
        WARNING("warning");

        private final String word;

        Severity(String word) {
            this.word = word;
        }

        /** As messages and JSON results spell it, in every release. */
        public String word() {
            return word;
        }
    }

    @Override
    public int compareTo(Diagnostic other) {
        return Comparator.comparing(Diagnostic::file)
                .thenComparingInt(Diagnostic::line)
                .thenComparingInt(Diagnostic::column)
                .thenComparing(Diagnostic::severity)
                .thenComparing(Diagnostic::message)
                .thenComparing(Diagnostic::sourceLine)
                .compare(this, other);
    }
}
