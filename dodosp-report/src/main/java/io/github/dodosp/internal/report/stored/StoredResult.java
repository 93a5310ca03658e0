package io.github.dodosp.internal.report.stored;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON result claims. None of it has been checked.
 *
 * @param certificates the verdict's, then the further ones
 * @param cost what the schedule is said to cost
 */
public record StoredResult(
        String status,
        int days,
        int workers,
        @Nullable Table schedule,
        @Nullable Cost cost,
        @Nullable StoredLowerBound lowerBound,
        List<Proof> certificates,
        @Nullable Ends size) {

    public StoredResult {
        certificates = List.copyOf(certificates);
    }

    /** A schedule in one of its stored forms. */
    public sealed interface Table {}

    /** Rows that each stand for the named worker, or else for the next {@code count} workers. */
    public record Rows(List<Row> rows) implements Table {}

    /**
     * One line of a schedule.
     *
     * @param shifts a name for each day, empty where it has none; or null if the row does not name shifts
     */
    public record Row(
            @Nullable String worker,
            int count,
            String days,
            @Nullable List<String> shifts) {}

    /** The stated cost, and what the listed costs add up to. */
    public record Cost(long total, long itemised) {}

    public record Turns(List<Schedule.Interval> intervals) implements Table {}

    /** A certificate for this number of workers. */
    public record Proof(int workers, Claim claim, List<SourceRef> rules) {}

    /** What a certificate of one kind adds to its rules. */
    public sealed interface Claim {}

    public record Counting(List<Certificate.Weight> weights, long need, long capacity) implements Claim {}

    public record NoLine(String worker) implements Claim {}

    public record Search() implements Claim {}

    /** The answer of {@code size}. */
    public record Ends(
            @Nullable Integer min,
            @Nullable Integer max,
            boolean proved,
            @Nullable Proof below,
            @Nullable Proof above) {}

    /** A text that is no result. The message is for the user. */
    public static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        private final int line;
        private final int column;

        Malformed(String message) {
            this(message, 1, 1);
        }

        Malformed(String message, int line, int column) {
            super(message);
            this.line = line;
            this.column = column;
        }

        public Diagnostic diagnostic(String file) {
            return Diagnostic.at(
                    Diagnostic.Severity.ERROR, Code.SYNTAX, file, line, column, String.valueOf(getMessage()));
        }
    }
}
