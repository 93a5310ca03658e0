package io.github.dodosp.internal.dsl.outline;

import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.parse.SpecParser;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.yaml.YamlSpecParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words and signs that fit at a position. It puts a word that fits nowhere at that position and parses the spec, so
 * the answer is the parser's own, for either syntax.
 */
public final class ExpectedWords {
    private static final String PROBE = "\u00BF";
    private static final int MOST_COUNTED = 200;
    private static final Pattern PARTIAL_WORD =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}_'][\\p{L}\\p{M}\\p{N}_'-]{0,200}$");

    private ExpectedWords() {}

    /**
     * What can replace the word that ends at a position, or begin there. Free text such as numbers and paths is not listed.
     *
     * @param line counted from 1
     * @param column counted from 1, in code points
     */
    public static List<String> at(SourceText source, boolean yaml, int line, int column) {
        List<String> lines = new ArrayList<>(List.of(source.text().split("\n", -1)));
        if (line < 1 || line > lines.size()) {
            return List.of();
        }
        String whole = lines.get(line - 1);
        int end =
                whole.offsetByCodePoints(0, Math.max(0, Math.min(column - 1, whole.codePointCount(0, whole.length()))));
        String before = PARTIAL_WORD.matcher(whole.substring(0, end)).replaceFirst("");
        lines.set(line - 1, before + PROBE + (yaml ? closingOfYaml(before) : closing(before, whole.substring(end))));

        SourceText probed = new SourceText(String.join("\n", lines));
        Problems problems = new Problems("", probed);
        Set<String> words = problems.watch(line, before.codePointCount(0, before.length()) + 1);
        List<Statement> statements = yaml ? YamlSpecParser.parse(probed, problems) : SpecParser.parse(probed, problems);
        List<Symbol> symbols = Symbols.of(statements);
        for (Symbol probe : symbols) {
            if (probe.declaration() == null && probe.name().equals(PROBE)) {
                if (probe.sort() == Symbol.Sort.WORKER) {
                    words.addAll(counted(statements));
                }
                symbols.stream()
                        .filter(symbol -> symbol.sort() == probe.sort()
                                && symbol.declaration() != null
                                && symbol.declaration().line() != line)
                        .forEach(symbol -> words.add(Names.written(symbol.name())));
            }
        }
        if (!yaml) {
            addWordsTakenOff(before.substring(before.lastIndexOf('{') + 1).stripLeading(), words);
        }
        return List.copyOf(words);
    }

    /** Some words are taken off a line before it is parsed, so the parser neither expects them nor knows that they were there. */
    private static void addWordsTakenOff(String before, Set<String> words) {
        if (before.matches("(?i)prefer\\s+") && !words.remove("prefer")) {
            words.add("apart");
        } else if (before.matches("(?i)requests\\s+on\\s+\\S.*")) {
            words.remove("on");
        } else if (before.matches("(?i)continues\\s+\"[^\"]*\"\\s+")) {
            words.add("with weeks");
        } else if (before.matches("(?i)dates\\s+[^:#\"]*\\s") && !before.matches("(?i).*\\sfrom\\s.*")) {
            words.add("from");
        } else if (before.matches("(?i)prefer\\s[^:#]*:[^#]*[^\\s,#]\\s+")
                && !before.matches("(?i).*\\s(cost\\s.*|(then|or|not|day)\\s+)")) {
            words.add("cost");
        }
    }

    /** The first of the workers who are only counted, and so have no declaration. */
    private static List<String> counted(List<Statement> statements) {
        List<String> names = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Workers workers
                    && workers.names().isEmpty()
                    && !workers.minimal()) {
                for (int number = 1; number <= Math.min(workers.count(), MOST_COUNTED); number++) {
                    names.add("W" + number);
                }
            }
        }
        return names;
    }

    /** The rest of the line is dropped but for its braces, so that the blocks stay as they were. */
    private static String closing(String before, String after) {
        String braces = after.replaceAll("#.*|[^{}]", "");
        return braces.isEmpty() && before.matches("(?i)\\s*(worker|(bounds|requests.*)\\s+for)\\s+") ? " {}" : braces;
    }

    private static String closingOfYaml(String before) {
        StringBuilder closing = new StringBuilder();
        before.chars().forEach(sign -> {
            if (sign == '[' || sign == '{') {
                closing.insert(0, sign == '[' ? ']' : '}');
            } else if ((sign == ']' || sign == '}') && !closing.isEmpty()) {
                closing.deleteCharAt(0);
            }
        });
        boolean inKey = closing.isEmpty()
                ? !before.contains(": ") && !before.stripLeading().startsWith("- ")
                : closing.charAt(0) == '}' && before.matches(".*[{,][^:]*");
        return (inKey ? ": " : "") + closing;
    }
}
