package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.CellCache;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares and spells the words of names, headings and labels. */
public final class CellWords {
    /** The languages whose months and weekdays a table may name. */
    public static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
            .map(Locale::forLanguageTag)
            .toList();

    /** Longer text is a note, and its start is enough to tell. */
    private static final int LONGEST = 200;

    private static final Pattern FIGURE = Pattern.compile("\\d{1,9}(?:[.,]\\d+)?");

    private static final CellCache<List<String>> WORDS =
            new CellCache<>(text -> List.copyOf(Spelling.words(bare(text))));

    private CellWords() {}

    /** In lower case and without accents or strokes. */
    public static String bare(String text) {
        return Spelling.bare(text.length() > LONGEST ? text.substring(0, LONGEST) : text)
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd');
    }

    /** The {@link #bare} words of a text. */
    public static List<String> of(String text) {
        return text.length() > LONGEST ? Spelling.words(bare(text)) : WORDS.get(text);
    }

    public static Set<String> set(String words) {
        return Set.copyOf(List.of(words.split(" ")));
    }

    public static boolean hasAny(String text, Set<String> words) {
        return !Collections.disjoint(words, of(text));
    }

    /** A word in capitals, in small letters or with a first capital, as the model is. */
    public static String casedLike(String model, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (model.equals(model.toLowerCase(Locale.ROOT)) || word.isEmpty()) {
            return lower;
        }
        return model.equals(model.toUpperCase(Locale.ROOT))
                ? word.toUpperCase(Locale.ROOT)
                : lower.substring(0, 1).toUpperCase(Locale.ROOT) + lower.substring(1);
    }

    /** With a space for each line break, as a name or a code must be. */
    public static String onOneLine(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\t') < 0 ? text : text.replaceAll("\\s+", " ");
    }

    public static boolean hasLetter(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isLetter(text.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }

    public static boolean hasDigit(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isDigit(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a number or a formula, as totals are. */
    public static boolean isFigure(String cell) {
        return cell.startsWith("=")
                || (!cell.isEmpty()
                        && Character.isDigit(cell.charAt(0))
                        && FIGURE.matcher(cell).matches());
    }
}
