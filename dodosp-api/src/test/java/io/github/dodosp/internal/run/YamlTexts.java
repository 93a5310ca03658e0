package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a spec again as YAML, in a mix of styles, and lets some of its workers share lines through aliases. */
public final class YamlTexts {
    private final Random random;
    private final String indentation;
    private final Map<String, String> anchors = new HashMap<>();
    private int comments;

    public YamlTexts(Random random) {
        this.random = random;
        indentation = oneIn(2) ? "  " : "    ";
    }

    public String of(List<Statement> statements) {
        boolean flow = oneIn(6);
        Set<String> keys = new HashSet<>();
        List<String> lines = new ArrayList<>();
        for (Statement statement : statements) {
            String text = statement.excerpt().text();
            if (statement instanceof Statement.Block block) {
                lines.add(key(text, keys, flow) + ":" + block(block, flow));
            } else if (statement instanceof Statement.Members group) {
                lines.add("group " + group.group().text() + ":" + names(group.names(), flow));
            } else if (statement instanceof Statement.Workers workers
                    && !workers.names().isEmpty()) {
                lines.add("workers:" + names(workers.names(), flow));
            } else if (statement instanceof Statement.Apart || statement instanceof Statement.ShiftGroup) {
                String[] halves = text.split(":", 2);
                lines.add(key(halves[0], keys, flow) + ":"
                        + list(List.of(halves[1].strip().split(", *")), flow));
            } else {
                String word = statement.keyword().word();
                lines.add(word + ": " + text.substring(word.length() + 1));
            }
        }
        return flow ? bracketed("{", lines, "}") : oneALine(lines, "").substring(1);
    }

    private String block(Statement.Block block, boolean inFlow) {
        String kind = block.name() == null ? "all" : block.keyword().name();
        String anchor = anchors.get(kind);
        if (anchor != null && oneIn(3)) {
            return " *" + anchor;
        }
        boolean flow = inFlow || oneIn(3);
        Set<String> keys = new HashSet<>();
        List<String> lines = new ArrayList<>();
        for (Entry entry : block.entries()) {
            String[] halves = entry.excerpt().text().split(":", 2);
            lines.add(key(halves[0], keys, flow) + ":" + value(halves[1].strip(), entry, flow));
        }
        if (anchor != null && keys.stream().allMatch(key -> key.contains(" ")) && oneIn(2)) {
            lines.add("<<: *" + anchor);
        }
        boolean shareable = block.name() != null && block.keyword() != Statement.Keyword.REQUESTS;
        return (shareable && oneIn(2) ? anchor(kind) : "")
                + (flow ? " " + bracketed("{", lines, "}") : oneALine(lines, indentation));
    }

    private String value(String text, Entry entry, boolean flow) {
        if (entry instanceof Entry.FixedDays && anchors.containsKey("days") && oneIn(5)) {
            return " *" + anchors.get("days");
        }
        String anchor = entry instanceof Entry.FixedDays && oneIn(4) ? anchor("days") : "";
        List<String> items = Stream.of(text.split(",")).map(String::strip).toList();
        return anchor + (oneIn(2) ? list(items, flow) : scalar(items, flow));
    }

    private String names(List<Name> names, boolean flow) {
        if (oneIn(3) && !names.get(0).text().contains(",")) {
            return scalar(
                    names.stream()
                            .map(name -> name.text().contains(",") ? '"' + name.text() + '"' : name.text())
                            .toList(),
                    flow);
        }
        return list(
                names.stream()
                        .map(name -> name.text().contains(",") ? "'" + name.text() + "'" : name.text())
                        .toList(),
                flow);
    }

    private String list(List<String> items, boolean flow) {
        return flow || oneIn(2) ? " " + bracketed("[", items, "]") : oneALine(items, indentation + "  - ");
    }

    private String scalar(List<String> items, boolean flow) {
        String next = "\n" + indentation + "  ";
        String text = String.join(oneIn(4) ? "," + next : ", ", items);
        if (flow || oneIn(4)) {
            return oneIn(2) || text.contains("\"") ? " '" + text + "'" : " \"" + text + '"';
        }
        return oneIn(6) ? " >-" + next + text + "\n" : " " + text;
    }

    /** A key that comes again is told apart by its capitals. */
    private String key(String text, Set<String> keys, boolean flow) {
        String key = text;
        for (int i = 1; !keys.add(key) && i <= text.length(); i++) {
            key = text.substring(0, i).toUpperCase(Locale.ROOT) + text.substring(i);
        }
        return (flow && key.contains(",")) || oneIn(8) ? "'" + key + "'" : key;
    }

    private String anchor(String kind) {
        anchors.put(kind, "a" + random.nextInt(1000));
        return " &" + anchors.get(kind);
    }

    private String bracketed(String open, List<String> items, String close) {
        StringBuilder text = new StringBuilder(open);
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : ",")
                    .append(oneIn(4) ? comment() + "\n" + indentation + "  " : i == 0 ? "" : " ")
                    .append(items.get(i));
        }
        return text + (oneIn(6) && !items.isEmpty() ? ", " : "") + close;
    }

    private String oneALine(List<String> lines, String start) {
        return lines.stream()
                .map(line -> "\n" + start + line + (line.endsWith("\n") ? "" : comment()))
                .collect(Collectors.joining());
    }

    private String comment() {
        return oneIn(4) ? " # note " + comments++ + ", [kept]" : "";
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
