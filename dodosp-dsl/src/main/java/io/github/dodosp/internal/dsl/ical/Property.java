package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.source.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One content line, unfolded.
 *
 * @param name in capitals, as are those of the parameters
 * @param value with its escapes
 * @param span its first line in the file
 */
public record Property(String name, Map<String, String> parameters, String value, Span span) {

    private static final Pattern NAME = Pattern.compile("(?:[\\w-]++\\.)?([\\w-]++)(?=[;:])");
    private static final Pattern PARAMETER = Pattern.compile(";(?:([\\w-]++)=)?+((?:\"[^\"]*+\"|[^;:])*+)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([nN,;:\"\\\\])");

    /** Returns null if the text is no content line. */
    static @Nullable Property parse(String text, Span span) {
        Matcher name = NAME.matcher(text);
        if (!name.lookingAt()) {
            return null;
        }
        Map<String, String> parameters = new HashMap<>();
        int at = name.end();
        for (Matcher each = PARAMETER.matcher(text);
                each.region(at, text.length()).lookingAt();
                at = each.end()) {
            if (each.group(1) != null) {
                parameters.put(
                        each.group(1).toUpperCase(Locale.ROOT), each.group(2).replace("\"", ""));
            }
        }
        return at == text.length()
                ? null
                : new Property(
                        name.group(1).toUpperCase(Locale.ROOT),
                        Map.copyOf(parameters),
                        text.substring(at + 1).strip(),
                        span);
    }

    /** Empty if it has none. */
    public String parameter(String key) {
        return parameters.getOrDefault(key, "");
    }

    /** The value without its escapes, on one line. */
    public String text() {
        return ESCAPE.matcher(value)
                .replaceAll(escape ->
                        escape.group(1).equalsIgnoreCase("n") ? " " : Matcher.quoteReplacement(escape.group(1)))
                .strip();
    }

    /** The items of a value that is a list. */
    public List<Property> items() {
        return Arrays.stream(value.split("(?<!\\\\),", -1))
                .filter(item -> !item.isBlank())
                .map(item -> new Property(name, parameters, item.strip(), span))
                .toList();
    }
}
