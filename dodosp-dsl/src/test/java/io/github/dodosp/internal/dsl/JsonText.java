package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes maps, lists, texts, numbers and booleans as indented JSON, with keys in the order in which they were put. */
final class JsonText {
    private JsonText() {}

    /** A map of keys and values, which alternate. */
    static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < pairs.length; index += 2) {
            object.put((String) pairs[index], pairs[index + 1]);
        }
        return object;
    }

    static String of(Object value) {
        return of(value, "") + "\n";
    }

    private static String of(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> map) {
            List<String> members = map.entrySet().stream()
                    .map(entry -> of(entry.getKey(), inner) + ": " + of(entry.getValue(), inner))
                    .toList();
            return members.size() == 1 && !members.get(0).contains("\n")
                    ? "{ " + members.get(0) + " }"
                    : "{\n" + inner + String.join(",\n" + inner, members) + "\n" + indent + "}";
        }
        if (value instanceof List<?> list) {
            List<String> items = list.stream().map(item -> of(item, inner)).toList();
            return String.join("", items).length() < 100
                    ? "[" + String.join(", ", items) + "]"
                    : "[\n" + inner + String.join(",\n" + inner, items) + "\n" + indent + "]";
        }
        return value instanceof String text ? Spelling.inQuotes(text) : value.toString();
    }
}
