package io.github.dodosp.internal.dsl.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** When two words are the same, and which word a misspelt one was meant to be. */
public final class Spelling {
    private static final int MAX_LENGTH = 100;

    private Spelling() {}

    /** A form that names share if they differ only in case, Unicode normal form, spacing or the apostrophe's curl. */
    public static String key(String name) {
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            ascii &= name.charAt(i) < 0x80;
        }
        String key = ascii ? name.toLowerCase(Locale.ROOT) : fold(name);
        while (key.contains("  ")) {
            key = key.replace("  ", " ");
        }
        return key.strip();
    }

    /** Text as a spec quotes it. */
    public static String inQuotes(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** The key without its accents, by which the words of headings and statuses are looked up. */
    public static String bare(String text) {
        String key = key(text);
        if (key.chars().allMatch(sign -> sign < 0x80)) {
            return key;
        }
        StringBuilder bare = new StringBuilder();
        Normalizer.normalize(key, Normalizer.Form.NFD)
                .chars()
                .filter(sign -> sign < 0x300 || sign > 0x36F)
                .forEach(bare::appendCodePoint);
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
    }

    /** The runs of letters and digits in a text. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !isOfWord(text.charAt(at))) {
                if (start < at) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    /** Indic scripts write vowels as marks. */
    private static boolean isOfWord(char sign) {
        int type = Character.getType(sign);
        return Character.isLetterOrDigit(sign)
                || type == Character.SURROGATE
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    /** Going through upper case joins the letters that share a capital, such as the two forms of sigma. */
    private static String fold(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String folded = lower.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return Normalizer.normalize(folded.replace("i\u0307", "i").replace('\u2019', '\''), Normalizer.Form.NFC);
    }

    /** The first of the candidates that are closest to the word, or null if none is close. */
    public static @Nullable String nearest(String word, List<String> candidates) {
        String typed = key(word);
        if (typed.length() > MAX_LENGTH) {
            return null;
        }
        String nearest = null;
        long letters = letters(typed);
        int least = typed.length() < 2 ? 1 : typed.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            String key = key(candidate);
            int edits =
                    Math.abs(key.length() - typed.length()) < least && Long.bitCount(letters ^ letters(key)) < 2 * least
                            ? edits(typed, key)
                            : least;
            if (edits < least) {
                least = edits;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Whether a letter is added, dropped or changed, or two neighbours are swapped. */
    public static boolean isOneEdit(String one, String other) {
        return Math.abs(one.length() - other.length()) <= 1
                && Long.bitCount(letters(one) ^ letters(other)) <= 2
                && edits(one, other) == 1;
    }

    /** A bit for each letter that occurs. An edit changes at most two bits, which rules most candidates out at once. */
    private static long letters(String word) {
        long bits = 0;
        for (int i = 0; i < word.length(); i++) {
            bits |= 1L << (word.charAt(i) % Long.SIZE);
        }
        return bits;
    }

    /** The fewest letters to add, drop, change or swap with a neighbour. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
