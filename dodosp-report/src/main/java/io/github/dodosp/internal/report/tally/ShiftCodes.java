package io.github.dodosp.internal.report.tally;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each shift a short code of letters and digits. No two codes are the same, even with case ignored. */
final class ShiftCodes {
    private static final int LONGEST = 3;

    /** A word starts after a gap, at a capital that follows a small letter, and where letters and digits meet. */
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{L}[\\p{L}&&\\P{Lu}]*|\\p{Nd}");

    private ShiftCodes() {}

    /** @param reserved a code that stands for something else */
    static List<String> of(List<String> names, String reserved) {
        List<List<String>> wanted = names.stream().map(ShiftCodes::candidates).toList();
        String[] codes = new String[names.size()];
        Arrays.fill(codes, "");
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.add(reserved);
        // A name that is short enough is its own code, and is served first.
        for (int shift = 0; shift < codes.length; shift++) {
            String name = names.get(shift);
            if (name.length() < LONGEST && name.codePoints().allMatch(Character::isLetterOrDigit) && taken.add(name)) {
                codes[shift] = name;
            }
        }
        // A code that would fit two shifts goes to neither.
        for (int shift = 0; shift < codes.length; shift++) {
            for (String code : wanted.get(shift)) {
                if (codes[shift].isEmpty()
                        && wanted.stream()
                                        .filter(others -> others.contains(code))
                                        .count()
                                == 1
                        && taken.add(code)) {
                    codes[shift] = code;
                }
            }
        }
        for (int shift = 0; shift < codes.length; shift++) {
            String initial =
                    wanted.get(shift).isEmpty() ? "S" : wanted.get(shift).get(0);
            for (int number = 1; codes[shift].isEmpty(); number++) {
                codes[shift] = taken.add(initial + number) ? initial + number : "";
            }
        }
        return List.of(codes);
    }

    /** The initial, the initials of its words, and the initial with each further letter. */
    private static List<String> candidates(String name) {
        List<String> words = WORD.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .results()
                .map(MatchResult::group)
                .toList();
        if (words.isEmpty()) {
            return List.of();
        }
        String initial = initial(words.get(0));
        List<String> codes = new ArrayList<>(List.of(initial));
        if (words.size() > 1 && words.size() <= LONGEST) {
            codes.add(words.stream().map(ShiftCodes::initial).collect(Collectors.joining()));
        }
        String.join("", words)
                .codePoints()
                .skip(1)
                .filter(Character::isLetter)
                .forEach(letter -> codes.add(initial + Character.toString(Character.toLowerCase(letter))));
        return codes;
    }

    private static String initial(String word) {
        return Character.toString(Character.toUpperCase(word.codePointAt(0)));
    }
}
