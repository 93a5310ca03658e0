package io.github.dodosp.internal.report.file;

import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Shifts;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text that has exactly the form of a generated CSV, with or without shifts.
 *
 * @param rows by worker, the cell of each day
 */
public record WrittenCsv(Map<String, List<String>> rows) {
    private static final Pattern CELL = Pattern.compile("\\G,(?:([^\",;]++)|\"((?:[^\"]|\"\")++)\")");

    /** Null if the text has any other form. */
    public static @Nullable WrittenCsv parse(String text) {
        if (!text.startsWith(Format.CSV.opening()) || !text.endsWith("\n")) {
            return null;
        }
        Iterator<String> lines = text.lines().iterator();
        String[] days = lines.next().substring(Format.CSV.opening().length()).split(",", -1);
        Map<String, List<String>> rows = new HashMap<>();
        Map<String, String> shared = new HashMap<>();
        while (lines.hasNext()) {
            List<String> cells = cells("," + lines.next(), shared);
            if (cells.size() != 1 + days.length || rows.put(cells.get(0), cells.subList(1, cells.size())) != null) {
                return null;
            }
        }
        return areConsecutive(days) ? new WrittenCsv(rows) : null;
    }

    /** None if the line is not all cells. Equal cells share one string, since there can be millions. */
    private static List<String> cells(String line, Map<String, String> shared) {
        List<String> cells = new ArrayList<>();
        int end = 0;
        for (Matcher cell = CELL.matcher(line); cell.find(); end = cell.end()) {
            String text = cell.group(1) == null ? cell.group(2).replace("\"\"", "\"") : cell.group(1);
            cells.add(shared.computeIfAbsent(text, key -> key.startsWith("'") ? key.substring(1) : key));
        }
        return end == line.length() ? cells : List.of();
    }

    /** Whether its cells are those of a roster without shifts, or else of one with these. */
    public boolean hasOnlyCellsOf(Shifts shifts) {
        Set<String> cells = new HashSet<>();
        rows.values().forEach(cells::addAll);
        Set<String> known = new HashSet<>();
        for (int value = History.LEAVE; value < shifts.values(); value++) {
            known.add(CsvSchedule.cell(shifts, value));
        }
        return Set.of("X", ".", "L").containsAll(cells) || known.containsAll(cells);
    }

    private static boolean areConsecutive(String[] days) {
        try {
            LocalDate start = days[0].equals("1") ? null : LocalDate.parse(days[0]);
            for (int day = 0; day < days.length; day++) {
                if (!days[day].equals(
                        start == null
                                ? Integer.toString(day + 1)
                                : start.plusDays(day).toString())) {
                    return false;
                }
            }
            return true;
        } catch (DateTimeException e) {
            return false;
        }
    }
}
