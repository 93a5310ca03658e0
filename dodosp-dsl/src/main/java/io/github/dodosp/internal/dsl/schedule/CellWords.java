package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Compares and spells the words of names, headings and labels. */
final class CellWords {
    /** The languages whose months and weekdays a table may name. */
    static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
            .map(Locale::forLanguageTag)
            .toList();

    /** Longer text is a note, and its start is enough to tell. */
    private static final int LONGEST = 200;

    private CellWords() {}

    /** In lower case and without accents or strokes. */
    static String bare(String text) {
        return Spelling.bare(text.length() > LONGEST ? text.substring(0, LONGEST) : text)
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd');
    }

    /** The {@link #bare} words of a text. */
    static List<String> of(String text) {
        return Spelling.words(bare(text));
    }

    static Set<String> set(String words) {
        return Set.of(words.split(" "));
    }

    static boolean hasAny(String text, Set<String> words) {
        return of(text).stream().anyMatch(words::contains);
    }

    /** A word in capitals, in small letters or with a first capital, as the model is. */
    static String casedLike(String model, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (model.equals(model.toLowerCase(Locale.ROOT)) || word.isEmpty()) {
            return lower;
        }
        return model.equals(model.toUpperCase(Locale.ROOT))
                ? word.toUpperCase(Locale.ROOT)
                : lower.substring(0, 1).toUpperCase(Locale.ROOT) + lower.substring(1);
    }
}
