package io.github.dodosp.internal.report.ics;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** A worker's name as the name of a file. People subscribe to these, so the rule must never change. */
final class CalendarFileName {
    private static final int LONGEST_PLAIN = 64;
    private static final int LONGEST_STEM = 40;
    private static final int HASH_DIGITS = 10;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9]+");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]");

    private CalendarFileName() {}

    /** A slug with a hash has a hyphen and a plain one has none, so the two kinds never meet. */
    static String of(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (PLAIN.matcher(name).matches()
                && name.length() <= LONGEST_PLAIN
                && !WINDOWS_DEVICE.matcher(lower).matches()) {
            return lower;
        }
        String simple = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-");
        String stem =
                simple.substring(0, Math.min(simple.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        return (stem.isEmpty() ? "worker" : stem) + "-" + hash(name, HASH_DIGITS);
    }

    /** The first hex digits of the SHA-256 of the composed text. */
    static String hash(String text, int digits) {
        byte[] bytes = Normalizer.normalize(text, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8);
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes))
                    .substring(0, digits);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
