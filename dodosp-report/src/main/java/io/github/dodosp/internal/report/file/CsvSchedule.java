package io.github.dodosp.internal.report.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.github.dodosp.internal.model.Leaver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.tally.WorkerRow;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** A schedule as a table: a row for each worker and a column for each day. */
public final class CsvSchedule {
    /** What starts a formula in some spreadsheet, and the apostrophe itself so that the mark can be undone. */
    private static final String MARKED_STARTS = "=+-@＝＋－＠'#";

    private static final List<String> CONFLICT_MARKERS = List.of("<<<<<<<", "|||||||", ">>>>>>>");

    /** The letters of an exponent, and of a time. */
    private static final Set<String> AFTER_DIGITS = Set.of("E", "T", "AM", "PM");

    /** Spreadsheets of some countries also split at these. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvSchedule() {}

    public static String text(Roster roster, Schedule schedule) {
        StringWriter text = new StringWriter();
        try {
            write(roster, schedule, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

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
        Map<Integer, String> cells = new HashMap<>();
        IntFunction<String> spelt = value -> cells.computeIfAbsent(value, key -> asText(cell(roster.shifts(), key)));
        try {
            csv.writeRecord(row);
            for (int worker = 0; worker < roster.workers(); worker++) {
                WorkerRow own = WorkerRow.of(roster, worker, schedule.line(worker));
                csv.writeRecord(row(roster.staff().name(worker), roster.days(), day -> spelt.apply(own.value(day))));
            }
            for (Leaver leaver : schedule.leavers()) {
                csv.writeRecord(row(
                        leaver.name(),
                        roster.days(),
                        day -> spelt.apply(leaver.line().value(day))));
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        csv.flush();
    }

    private static String[] row(String name, int days, IntFunction<String> cells) {
        String[] row = new String[days + 1];
        row[0] = asText(name);
        for (int day = 0; day < days; day++) {
            row[day + 1] = cells.apply(day);
        }
        return row;
    }

    /** For a value of a {@link Line}, or {@link History#LEAVE}. */
    static String cell(Shifts shifts, int value) {
        if (shifts.isKnown(value)) {
            return shifts.of(value).name();
        }
        if (value == Line.OFF) {
            return ".";
        }
        if (value == History.LEAVE) {
            return shifts.areDeclared() ? "leave" : "L";
        }
        return shifts.declared().stream().anyMatch(shift -> shift.name().equalsIgnoreCase("X")) ? "on" : "X";
    }

    /**
     * Puts an apostrophe before a name that a spreadsheet would run as a formula or turn into a value, or that looks like
     * a conflict from a merge. Taking one
     * leading apostrophe off a cell always gives the name back.
     */
    public static String asText(String name) {
        boolean marked = !name.isEmpty()
                && (MARKED_STARTS.indexOf(name.charAt(0)) >= 0
                        || name.charAt(0) <= ' '
                        || readsAsValue(name)
                        || CONFLICT_MARKERS.stream().anyMatch(name::startsWith));
        return marked ? "'" + name : name;
    }

    /** Truth values, and digits with no letters but those of a number, a date or a time: 007, 1/2, 1e5, May 3, 3 PM. */
    private static boolean readsAsValue(String name) {
        boolean digits = false;
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            digits |= Character.isDigit(c);
            if (Character.isLetter(c)) {
                letters.append(Character.toUpperCase(c));
            }
        }
        String word = letters.toString();
        if (!digits) {
            return name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false");
        }
        if (word.isEmpty() || AFTER_DIGITS.contains(word)) {
            return !Character.isLetter(name.charAt(0));
        }
        for (Month month : Month.values()) {
            if (word.length() >= 3 && month.name().startsWith(word)) {
                return true;
            }
        }
        return false;
    }
}
