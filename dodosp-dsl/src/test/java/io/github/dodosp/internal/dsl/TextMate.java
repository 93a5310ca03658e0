package io.github.dodosp.internal.dsl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** Colours text as an editor does, for the part of TextMate's format that the roster grammar uses. */
final class TextMate {
    private final Map<?, ?> grammar;

    TextMate(Path file) throws IOException {
        grammar = new Yaml().load(Files.readString(file));
    }

    /** For each line, the scope of each character, or null where it has none. */
    List<String[]> scopes(String text) {
        Deque<Map<?, ?>> open = new ArrayDeque<>(List.of(grammar));
        return text.lines().map(line -> scopes(line, open)).toList();
    }

    private String[] scopes(String line, Deque<Map<?, ?>> open) {
        String[] scopes = new String[line.length()];
        int at = 0;
        while (true) {
            Map<?, ?> rule = null;
            Matcher first = find(open.peek().get("end"), line, at);
            for (Map<?, ?> candidate : rules(open.peek())) {
                Matcher found = find(candidate.get(candidate.containsKey("begin") ? "begin" : "match"), line, at);
                if (found != null && (first == null || found.start() < first.start())) {
                    first = found;
                    rule = candidate;
                }
            }
            if (first == null) {
                return scopes;
            }
            at = first.end();
            if (rule == null) {
                open.pop();
            } else {
                paint(rule, first, scopes);
                if (rule.containsKey("begin")) {
                    open.push(rule);
                }
            }
        }
    }

    private static Matcher find(Object pattern, String line, int from) {
        Matcher matcher = pattern == null
                ? null
                : Pattern.compile((String) pattern, Pattern.UNICODE_CHARACTER_CLASS)
                        .matcher(line);
        return matcher != null && matcher.find(from) ? matcher : null;
    }

    private List<Map<?, ?>> rules(Map<?, ?> parent) {
        List<Map<?, ?>> rules = new ArrayList<>();
        for (Object item : (List<?>) parent.get("patterns")) {
            Map<?, ?> rule = (Map<?, ?>) item;
            if (rule.get("include") instanceof String name) {
                rule = (Map<?, ?>) ((Map<?, ?>) grammar.get("repository")).get(name.substring(1));
            }
            rules.addAll(rule.containsKey("match") || rule.containsKey("begin") ? List.of(rule) : rules(rule));
        }
        return rules;
    }

    private static void paint(Map<?, ?> rule, Matcher match, String[] scopes) {
        Arrays.fill(scopes, match.start(), match.end(), (String) rule.get("name"));
        if (rule.get(rule.containsKey("begin") ? "beginCaptures" : "captures") instanceof Map<?, ?> captures) {
            captures.forEach((number, capture) -> {
                int group = Integer.parseInt((String) number);
                if (match.start(group) >= 0) {
                    Arrays.fill(
                            scopes, match.start(group), match.end(group), (String) ((Map<?, ?>) capture).get("name"));
                }
            });
        }
    }
}
