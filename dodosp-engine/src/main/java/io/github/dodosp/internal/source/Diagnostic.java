package io.github.dodosp.internal.source;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A fault or a doubt in an input, as a reader hands it to a report or an editor.
 *
 * @param span a fault of the whole file stands at line 1, column 1
 * @param fix null unless one change is likely to be what was meant
 * @param sourceLine the span's first line as it is written, or empty where there is none to show
 */
public record Diagnostic(
        Severity severity,
        Code code,
        String file,
        Span span,
        String message,
        @Nullable Fix fix,
        String sourceLine) implements Comparable<Diagnostic> {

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

    /** Text to put in the place of a span of the diagnostic's file. */
    public record Fix(Span span, String replacement) {}

    /** One at a point, with no line to show and no fix. */
    public static Diagnostic at(Severity severity, Code code, String file, int line, int column, String message) {
        return new Diagnostic(severity, code, file, new Span(line, column, line, column), message, null, "");
    }

    /** A fault of a whole file. */
    public static Diagnostic ofFile(Severity severity, Code code, String file, String message) {
        return at(severity, code, file, 1, 1, message);
    }

    /** Counted from 1. */
    public int line() {
        return span.line();
    }

    /** Counted from 1, in code points. */
    public int column() {
        return span.column();
    }

    /** By all that a user is shown, so that a sorted set holds each message once. */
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
