package io.github.dodosp.internal.dsl.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the code pages that Windows saves text in apart, by which of them makes words of the bytes. Detectors that go by
 * letter frequencies need sentences, and a roster has only a few names.
 */
final class LegacyEncodings {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int MOST_SAMPLED = 20_000;

    /** The share of a sample that must make sense before it is taken to be in an encoding. */
    private static final double PLAUSIBLE = 0.6;

    /** Of those that fit equally well, the first is taken. */
    private enum CodePage {
        CYRILLIC("windows-1251", "Windows-1251 (Cyrillic)"),
        JAPANESE("windows-31j", "Shift-JIS (Japanese)"),
        KOREAN("x-windows-949", "CP949 (Korean)"),
        CHINESE("GBK", "GBK (Chinese)"),
        TRADITIONAL_CHINESE("Big5", "Big5 (Chinese)"),
        GREEK("windows-1253", "Windows-1253 (Greek)"),
        CENTRAL_EUROPEAN("windows-1250", "Windows-1250 (Central European)");

        private final String charset;
        private final String title;

        CodePage(String charset, String title) {
            this.charset = charset;
            this.title = title;
        }
    }

    private LegacyEncodings() {}

    /** Windows-1252, unless that makes nonsense of the bytes and another encoding does not. */
    static Charset guess(byte[] bytes) {
        byte[] sample = sample(bytes);
        Charset best = WESTERN;
        double most = words(new String(sample, WESTERN), Character.UnicodeScript.LATIN, 1);
        if (most >= PLAUSIBLE) {
            return WESTERN;
        }
        for (CodePage page : CodePage.values()) {
            double score = Charset.isSupported(page.charset) ? score(sample, page) : 0;
            if (score >= PLAUSIBLE && score > most) {
                most = score;
                best = Charset.forName(page.charset);
            }
        }
        return best;
    }

    /** What users call an encoding that {@link #guess} prefers to Windows-1252, or null for any other. */
    static @Nullable String nameIfGuessed(Charset charset) {
        for (CodePage page : CodePage.values()) {
            if (page.charset.equalsIgnoreCase(charset.name())) {
                return page.title;
            }
        }
        return null;
    }

    /** The first words that are not all ASCII. In none of the encodings is a byte below {@code @} part of a letter. */
    private static byte[] sample(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean ascii = true;
        for (int at = 0; at <= bytes.length && sample.size() < MOST_SAMPLED; at++) {
            if (at < bytes.length && (bytes[at] < 0 || bytes[at] >= '@')) {
                ascii &= bytes[at] >= 0;
                continue;
            }
            if (!ascii) {
                sample.write(bytes, start, Math.min(at - start, MOST_SAMPLED));
                sample.write(' ');
            }
            start = at + 1;
            ascii = true;
        }
        return sample.toByteArray();
    }

    private static double score(byte[] sample, CodePage page) {
        Charset charset = Charset.forName(page.charset);
        String text = new String(sample, charset);
        return switch (page) {
            case CYRILLIC -> words(text, Character.UnicodeScript.CYRILLIC, 0);
            case GREEK -> words(text, Character.UnicodeScript.GREEK, 0);
            case CENTRAL_EUROPEAN -> words(text, Character.UnicodeScript.LATIN, 0);
            case JAPANESE -> characters(text, charset, (sign, code) -> code < 0x8140 ? 0.3 : code <= 0x9872 ? 1 : 0.4);
            case KOREAN -> characters(text, charset, (sign, code) -> isCommonSyllable(sign, code) ? 1 : 0.3);
            case CHINESE ->
                characters(
                        text,
                        charset,
                        (sign, code) -> (code & 0xFF) < 0xA1 || code < 0xA1A1 ? 0 : code < 0xD800 ? 1 : 0.6);
            case TRADITIONAL_CHINESE ->
                characters(text, charset, (sign, code) -> code >= 0xA440 && code <= 0xC67E ? 1 : 0.3);
        };
    }

    /** The share of the words that a language in this script could have, or {@code otherwise} if there are none to judge. */
    private static double words(String text, Character.UnicodeScript script, double otherwise) {
        int sound = 0;
        int all = 0;
        for (String written : text.split("[ \u00A0]", -1)) {
            String word = written.replaceAll("^[\\p{Punct}«‘“„¿¡•–—]|[\\p{Punct}»’”“…–—]+$", "");
            long foreign = word.chars().filter(sign -> sign >= 0x80).count();
            // A lone sign, as in "£5" or "m²", says nothing.
            if (foreign > 1 || (foreign == 1 && word.length() > 2)) {
                all++;
                sound += isWord(word, script) ? 1 : 0;
            }
        }
        return all == 0 ? otherwise : (double) sound / all;
    }

    private static boolean isWord(String word, Character.UnicodeScript script) {
        boolean latin = script == Character.UnicodeScript.LATIN;
        if (latin && (!word.matches(".*[A-Za-z].*") || word.matches(".*\\P{ASCII}{4}.*"))) {
            return false;
        }
        // Parts of a word are in lower case, in capitals, or start with a capital, as in O’Neill and McDonald.
        String marked = (latin ? word.replaceAll("(?<=[A-Za-z])[™®°·]", "") : word)
                .replaceAll("(?<=\\p{L})[\\p{Punct}’´–—](?=\\p{L})|(?<=[a-z])(?=[A-Z])", " ");
        for (String part : marked.split(" ", -1)) {
            if (!part.matches("\\p{Lu}?[\\p{Ll}ºª&&[^µƒ]]+|[\\p{Lu}ß]+")
                    || !part.chars().allMatch(sign -> Character.UnicodeScript.of(sign) == script)) {
                return false;
            }
        }
        return true;
    }

    /** How usual a character is, from 0 to 1. Each of these encodings has the usual ones in one stretch of codes. */
    private interface Commonness {
        double of(char sign, int code);
    }

    private static double characters(String text, Charset charset, Commonness commonness) {
        double sum = 0;
        int all = 0;
        for (int at = 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            if (sign >= 0x80) {
                int code = 0;
                for (byte part : String.valueOf(sign).getBytes(charset)) {
                    code = code << 8 | (part & 0xFF);
                }
                all++;
                // Western text decodes as single such characters between ASCII letters.
                boolean amongLetters = at > 0 && text.charAt(at - 1) >= 'a' && text.charAt(at - 1) <= 'z';
                sum += sign == '\uFFFD' ? -1 : amongLetters ? 0 : commonness.of(sign, code);
            }
        }
        return all < 2 ? 0 : sum / all;
    }

    /** Chinese decodes as Hangul too, but then often with doubled consonants and rare vowels. */
    private static boolean isCommonSyllable(char sign, int code) {
        String parts = Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFD);
        return (code & 0xFF) >= 0xA1
                && code >= 0xB0A1
                && parts.matches("[\u1100-\u1112&&[^\u1101\u1104\u1108\u110A\u110D]]"
                        + "[\u1161-\u1175&&[^\u1164\u116B\u1170]][\u11A8\u11AB\u11AF\u11B7\u11B8\u11BC]?");
    }
}
