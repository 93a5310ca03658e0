package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text that has the form of a generated JSON file.
 *
 * @param file the spec that it names
 * @param rows its schedule in the cells of the CSV, by worker; empty if it lists none
 */
public record WrittenJson(String file, Map<String, List<String>> rows) {
    /** Null unless the text is one result on one line, which ends as ours do. */
    public static @Nullable WrittenJson parse(String text) {
        if (!text.startsWith(Format.JSON.opening())
                || !text.endsWith("]}\n")
                || text.indexOf('\n') < text.length() - 1) {
            return null;
        }
        try {
            JsonObject result = JsonParser.object().from(text);
            Map<String, List<String>> rows = new HashMap<>();
            for (Object item : result.get("schedule") instanceof List<?> items ? items : List.of()) {
                if (item instanceof JsonObject row) {
                    rows.put(row.getString("worker", ""), cells(row));
                }
            }
            return new WrittenJson(result.getString("file", ""), rows);
        } catch (JsonParserException | StackOverflowError e) {
            return null;
        }
    }

    private static List<String> cells(JsonObject row) {
        String days = row.getString("days", "");
        List<?> shifts = row.get("shifts") instanceof List<?> names && names.size() == days.length() ? names : null;
        List<String> cells = new ArrayList<>();
        for (int day = 0; day < days.length(); day++) {
            cells.add(
                    switch (days.charAt(day)) {
                        case '1' -> shifts == null ? "X" : String.valueOf(shifts.get(day));
                        case '0' -> ".";
                        default -> shifts == null ? "L" : "leave";
                    });
        }
        return cells;
    }
}
