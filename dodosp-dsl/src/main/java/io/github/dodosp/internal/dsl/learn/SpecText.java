package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.edit.CommaLists;
import io.github.dodosp.internal.dsl.edit.Phrases;
import io.github.dodosp.internal.dsl.edit.YamlText;
import io.github.dodosp.internal.dsl.format.SpecFormatter;
import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a new spec, in the syntax of a {@code .roster} file or in YAML. */
final class SpecText {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private final boolean yaml;
    private final StringBuilder text = new StringBuilder();

    SpecText(boolean yaml) {
        this.yaml = yaml;
    }

    /** A name or a title without line breaks and other control characters, which a spec cannot hold. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\h\\v]+", " ").strip();
    }

    void gap() {
        text.append('\n');
    }

    /** @param lead what starts its first line, such as the dash of a list */
    void comment(String lead, String sentences) {
        StringBuilder line = new StringBuilder("# " + lead);
        String space = "";
        for (String word : oneLine(sentences).split(" ", -1)) {
            if (!space.isEmpty() && line.length() + word.length() >= WIDTH) {
                text.append(line).append('\n');
                line = new StringBuilder("# " + " ".repeat(lead.length()) + word);
            } else {
                line.append(space).append(word);
            }
            space = " ";
        }
        text.append(line).append('\n');
    }

    void statement(String keyword, String value) {
        text.append(keyword).append(yaml ? ": " : " ").append(value).append('\n');
    }

    void title(String title) {
        statement("roster", Spelling.inQuotes(title));
    }

    void workers(List<String> names) {
        boolean likeACount = names.size() == 1 && names.get(0).matches(Phrases.LIKE_A_COUNT);
        statement("workers", likeACount && !yaml ? Spelling.inQuotes(names.get(0)) : list(names, "workers".length()));
    }

    void group(String name, List<String> members) {
        String head = "group " + name + ": ";
        text.append(head).append(list(members, head.length())).append('\n');
    }

    private String list(List<String> names, int column) {
        String list = CommaLists.join(
                names.stream()
                        .map(name -> yaml ? YamlText.unescaped(name, true) : Names.written(name))
                        .toList(),
                column,
                INDENT.repeat(2));
        return yaml ? "[" + list + "]" : list;
    }

    private static String ownQuotes(String name) {
        return name.matches("(?s)[\"\u201C-\u201E].*") ? Spelling.inQuotes(name) : name;
    }

    void worker(String name, List<SpecLine> lines) {
        block("worker " + (yaml ? ownQuotes(name) : Names.written(name)), lines);
    }

    /** Writes a blank line and the block, unless it has no lines. */
    void block(String head, List<SpecLine> lines) {
        if (lines.isEmpty()) {
            return;
        }
        List<Row> rows = yaml
                ? yamlRows(lines)
                : lines.stream()
                        .map(line -> new Row(line.key() + ": " + wrapped(line), line.comment()))
                        .toList();
        int width = rows.stream()
                .filter(row -> !row.comment().isEmpty())
                .mapToInt(row -> row.code().length())
                .filter(length -> length < WIDTH / 2)
                .max()
                .orElse(0);
        text.append('\n').append(yaml ? YamlText.unescaped(head, false) + ":\n" : head + " {\n");
        for (Row row : rows) {
            text.append(INDENT).append(row.code());
            if (!row.comment().isEmpty()) {
                text.append(" ".repeat(Math.max(0, width - row.code().length())))
                        .append("  # ")
                        .append(row.comment());
            }
            text.append('\n');
        }
        text.append(yaml ? "" : "}\n");
    }

    private record Row(String code, String comment) {}

    /** Only leave can be long, and it has no commas but those between its items. */
    private static String wrapped(SpecLine line) {
        return line.key().equals("leave")
                ? CommaLists.join(
                        List.of(line.value().split(", ", -1)),
                        2 * INDENT.length() + line.key().length(),
                        INDENT.repeat(3))
                : line.value();
    }

    /** A key stands once in YAML, so lines that share one become a list. */
    private static List<Row> yamlRows(List<SpecLine> lines) {
        List<Row> rows = new ArrayList<>();
        lines.stream()
                .collect(Collectors.groupingBy(SpecLine::key, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, same) -> {
                    String head = (key.matches("\"[^\"]*\"") ? key : YamlText.unescaped(key, false)) + ":";
                    if (same.size() == 1) {
                        rows.add(new Row(
                                head + " " + YamlText.unescaped(wrapped(same.get(0)), false),
                                same.get(0).comment()));
                    } else {
                        rows.add(new Row(head, ""));
                        same.forEach(line -> rows.add(
                                new Row(INDENT + "- " + YamlText.unescaped(line.value(), false), line.comment())));
                    }
                });
        return rows;
    }

    @Override
    public String toString() {
        return yaml ? text.toString() : SpecFormatter.format(text.toString());
    }
}
