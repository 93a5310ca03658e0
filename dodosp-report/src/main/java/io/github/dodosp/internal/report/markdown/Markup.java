package io.github.dodosp.internal.report.markdown;

import io.github.dodosp.internal.report.words.UserText;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Users' text within Markdown. */
final class Markup {
    /** What can start markup within a line, in CommonMark or on GitHub. */
    private static final Pattern ACTIVE = Pattern.compile("[\\\\`*_\\[\\]|~#$@]|:(?=\\S)|(?<=(?i:www))\\.");

    private Markup() {}

    /** Text that follows something else on its line. */
    static String text(String text) {
        return ACTIVE.matcher(UserText.printable(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    /** Lines as they are, in a fence that none of them can close. */
    static String block(String lines) {
        String fence = "```";
        while (lines.contains(fence)) {
            fence += "`";
        }
        return fence + "text\n" + lines.stripIndent() + "\n" + fence;
    }

    static String row(String label, Stream<String> cells) {
        return Stream.concat(Stream.of(label), cells).collect(Collectors.joining(" | ", "| ", " |"));
    }
}
