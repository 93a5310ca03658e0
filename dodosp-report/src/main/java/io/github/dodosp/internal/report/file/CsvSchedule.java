package io.github.dodosp.internal.report.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Marks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;

/** A schedule as a table: a row for each worker and a column for each day. */
final class CsvSchedule {
    /** What starts a formula in some spreadsheet, and the apostrophe itself so that the mark can be undone. */
    private static final String MARKED_STARTS = "=+-@＝＋－＠'#";

    /** Spreadsheets of some countries also split at these. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return field == 0 && (value.indexOf(';') >= 0 || value.indexOf('\t') >= 0);
        }
    };

    private CsvSchedule() {}

    static void write(Roster roster, Schedule schedule, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_SEPARATORS)
                .build(out);
        String[] row = new String[roster.days() + 1];
        LocalDate start = roster.horizon().start();
        row[0] = "worker";
        for (int day = 0; day < roster.days(); day++) {
            row[day + 1] = start == null
                    ? Integer.toString(day + 1)
                    : start.plusDays(day).toString();
        }
        try {
            csv.writeRecord(row);
            for (int worker = 0; worker < roster.workers(); worker++) {
                row[0] = asText(roster.staff().name(worker));
                String line = Marks.FOR_PEOPLE.line(roster, schedule, worker);
                for (int day = 0; day < roster.days(); day++) {
                    row[day + 1] = line.substring(day, day + 1);
                }
                csv.writeRecord(row);
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        csv.flush();
    }

    /**
     * Puts an apostrophe before a name that a spreadsheet would run as a formula or turn into a value. Taking one
     * leading apostrophe off a cell always gives the name back.
     */
    private static String asText(String name) {
        boolean marked = !name.isEmpty()
                && (MARKED_STARTS.indexOf(name.charAt(0)) >= 0 || name.charAt(0) <= ' ' || readsAsValue(name));
        return marked ? "'" + name : name;
    }

    /** Truth values, and digits with no letter but an exponent's: 007, 1/2, 12:30, 1e5. */
    private static boolean readsAsValue(String name) {
        boolean digits = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            digits |= Character.isDigit(c);
            if (Character.isLetter(c) && !(digits && (c == 'e' || c == 'E'))) {
                return name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false");
            }
        }
        return digits;
    }
}
