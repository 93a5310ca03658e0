package io.github.dodosp.internal.dsl.format;

import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Diagnostic;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Formats the text of a {@code .roster} file. Only white space changes, and none inside a name, a path or a comment. It opens
 * no table. It is not for YAML. Safe for concurrent use.
 */
public final class SpecFormatter {
    private SpecFormatter() {}

    /** The text in the layout, with its own byte-order mark and line ends. One with a syntax error comes back as it is. */
    public static String format(String text) {
        SourceText source = new SourceText(text);
        SpecMeaning meaning = SpecMeaning.of(source, "");
        if (!meaning.errors().isEmpty()) {
            return text;
        }
        List<Lexeme> lexemes = Lexeme.all(source, meaning.names());
        String formatted = Layout.of(lexemes, TokenSpacing::before);
        if (!meaning.isThatOf(formatted)) {
            // Beside a shift called "A, B", a space after the comma of `A,B` would make that list a name.
            formatted = Layout.of(lexemes, (line, index) -> line.get(index).gap());
            if (!meaning.isThatOf(formatted)) {
                throw new IllegalStateException("the layout would change the meaning");
            }
        }
        return (text.startsWith("\uFEFF") ? "\uFEFF" : "") + formatted.replace("\n", firstLineEnd(text));
    }

    /** The syntax errors for which {@link #format} leaves a text alone. They call its file {@code shownAs}. */
    public static List<Diagnostic> errors(String text, String shownAs) {
        return SpecMeaning.of(new SourceText(text), shownAs).errors();
    }

    private static String firstLineEnd(String text) {
        Matcher end = Pattern.compile("\r\n?|\n").matcher(text);
        return end.find() ? end.group() : "\n";
    }
}
