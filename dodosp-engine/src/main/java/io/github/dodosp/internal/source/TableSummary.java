package io.github.dodosp.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one table, as a reader hands it to a report.
 *
 * @param statement the line of the spec that names the table
 * @param across whether the days run across the page, so that its columns are the file's rows
 * @param dates how its days were read, or empty if that was never settled
 */
public record TableSummary(
        String file,
        SourceRef statement,
        boolean across,
        List<Column> columns,
        String dates,
        List<Taken> taken,
        List<Skipped> skipped) {

    public TableSummary {
        columns = List.copyOf(columns);
        taken = List.copyOf(taken);
        skipped = List.copyOf(skipped);
    }

    /**
     * A column with anything in it.
     *
     * @param number counted from 1
     * @param use what it was read as, or empty if it was passed over
     */
    public record Column(int number, String heading, String use) {}

    /**
     * What a row gave.
     *
     * @param worker null but for leave
     * @param days as a spec would write them
     * @param request as a spec would write it, or null for leave and named days
     */
    public record Taken(
            int line,
            @Nullable String worker,
            String days,
            @Nullable String request) {}

    /** The rows that were left out for one reason, by their first lines in ascending order. */
    public record Skipped(String reason, List<Integer> lines) {
        public Skipped {
            lines = List.copyOf(lines);
        }
    }
}
