package io.github.dodosp.internal.report.file;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text that has exactly the form of a generated CSV.
 *
 * @param rows by worker, a mark for each day
 */
public record WrittenCsv(Map<String, String> rows) {
    private static final Pattern ROW = Pattern.compile("(?:([^\",;]++)|\"((?:[^\"]|\"\")++)\")((?:,[X.L])++)");

    /** Null if the text has any other form. */
    public static @Nullable WrittenCsv parse(String text) {
        if (!text.startsWith(Format.CSV.opening()) || !text.endsWith("\n")) {
            return null;
        }
        Iterator<String> lines = text.lines().iterator();
        String[] days = lines.next().substring(Format.CSV.opening().length()).split(",", -1);
        Map<String, String> rows = new HashMap<>();
        while (lines.hasNext()) {
            Matcher row = ROW.matcher(lines.next());
            if (!row.matches() || row.group(3).length() != 2 * days.length) {
                return null;
            }
            String cell = row.group(1) == null ? row.group(2).replace("\"\"", "\"") : row.group(1);
            String name = cell.startsWith("'") ? cell.substring(1) : cell;
            if (rows.put(name, row.group(3).replace(",", "")) != null) {
                return null;
            }
        }
        return areConsecutive(days) ? new WrittenCsv(rows) : null;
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
