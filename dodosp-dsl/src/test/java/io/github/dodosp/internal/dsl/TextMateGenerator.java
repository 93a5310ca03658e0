package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Makes the TextMate grammar from a template, with the words of the statements and the measures filled in. */
final class TextMateGenerator {
    private static final Path TEMPLATE = Path.of("src/test/resources/editor/roster.tmLanguage.template");

    /** Words that join the parts of a line, and belong to no one statement or measure. */
    private static final List<String> JOINING =
            List.of("before", "employed", "prefer", "cost", "under", "over", "then", "or", "from");

    private TextMateGenerator() {}

    static SortedSet<String> words() {
        SortedSet<String> words = new TreeSet<>(JOINING);
        for (Statement.Keyword keyword : Statement.Keyword.values()) {
            words.addAll(List.of(keyword.word().split(" ", -1)));
        }
        Measures.FORMS.forEach(form -> form.phrases().forEach(phrase -> words.addAll(phrase.words())));
        words.removeAll(List.of(MeasureForm.KIND, MeasureForm.NUMBER, MeasureForm.DAYS));
        return words;
    }

    /** {@code weekends} names days too, so the template tells its uses apart by the words around it. */
    static String text() throws IOException {
        return Files.readString(TEMPLATE)
                .replace("\r\n", "\n")
                .replace(
                        "@WORDS@",
                        words().stream()
                                .filter(word -> !word.equals("weekends"))
                                .collect(Collectors.joining("|")));
    }
}
