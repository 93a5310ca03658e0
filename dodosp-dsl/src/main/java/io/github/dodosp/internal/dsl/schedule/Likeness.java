package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How sure it is that a name in a schedule and another in the spec are one person's, from the least sure. */
public enum Likeness {
    NONE,
    /** Alike, as the names of two people can be: {@code Jon} and {@code Jan}, {@code Ana Ruiz} and {@code Ana Lopez}. */
    DOUBTFUL,
    /** Longer, shorter, turned round, or with an accent or a slip of the keys corrected. */
    CLEAR,
    /** The same name, after a program has read it in the wrong encoding. */
    GARBLED,
    SAME;

    private static final Pattern DOUBLED = Pattern.compile("(.)\\1+");
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D+");
    private static final int MOST_WORDS = 8;

    /** A name with what is compared of it. */
    record Name(String text, List<String> words, String digits) {
        static Name of(String text) {
            List<String> words = CellWords.of(text);
            return new Name(text, words, NOT_DIGITS.matcher(text).replaceAll(""));
        }
    }

    /** @param common words that say nothing about who is meant, such as `Dr` */
    static Likeness of(Name old, Name name, Set<String> common) {
        List<String> one = old.words();
        List<String> other = name.words();
        boolean numbersDiffer = !old.digits().isEmpty()
                && !name.digits().isEmpty()
                && !old.digits().equals(name.digits());
        if (one.isEmpty() || other.isEmpty() || Math.max(one.size(), other.size()) > MOST_WORDS || numbersDiffer) {
            return NONE;
        }
        if (String.join("", one).equals(String.join("", other)) || isSlip(one, other)) {
            return CLEAR;
        }
        if (isPartOf(one, other) || isPartOf(other, one)) {
            // `Ana` to `Ana 2` or to `Ana Jr` is how a second person of that name is told apart.
            boolean second = !old.digits().equals(name.digits()) || one.contains("jr") != other.contains("jr");
            return second ? DOUBTFUL : CLEAR;
        }
        for (String word : one) {
            if (word.length() > 1 && !common.contains(word) && other.stream().anyMatch(each -> areAlike(word, each))) {
                return DOUBTFUL;
            }
        }
        return Spelling.nearest(String.join(" ", one), List.of(String.join(" ", other))) == null
                        || one.equals(other)
                        || old.text().length() < 3
                ? NONE
                : DOUBTFUL;
    }

    private static boolean areAlike(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        return one.equals(other)
                || (shorter >= 2 && (one.startsWith(other) || other.startsWith(one)))
                || (shorter >= 3 && (one.endsWith(other) || other.endsWith(one)))
                || (shorter >= 3 && Spelling.isOneEdit(one, other));
    }

    /** Whether each word is among the others, in any order. All but one may be initials. */
    private static boolean isPartOf(List<String> part, List<String> whole) {
        List<String> rest = new ArrayList<>(whole);
        List<String> initials = new ArrayList<>();
        for (String word : part) {
            if (!rest.remove(word)) {
                initials.add(word);
            }
        }
        for (String initial : initials) {
            String word = rest.stream()
                    .filter(each -> initial.length() == 1 && each.startsWith(initial))
                    .findFirst()
                    .orElse(null);
            if (word == null) {
                return false;
            }
            rest.remove(word);
        }
        return part.stream().anyMatch(word -> word.length() > 1 && whole.contains(word));
    }

    /** One letter makes another first name, as in Maria and Mario, so there only a doubled or swapped one counts. */
    private static boolean isSlip(List<String> one, List<String> other) {
        if (one.size() != other.size()) {
            return false;
        }
        int[] differing = IntStream.range(0, one.size())
                .filter(at -> !one.get(at).equals(other.get(at)))
                .toArray();
        if (differing.length != 1) {
            return false;
        }
        String typed = one.get(differing[0]);
        String meant = other.get(differing[0]);
        int shorter = Math.min(typed.length(), meant.length());
        if (shorter < 3 || !Spelling.isOneEdit(typed, meant)) {
            return false;
        }
        boolean swapped = Arrays.equals(
                typed.chars().sorted().toArray(), meant.chars().sorted().toArray());
        return DOUBLED.matcher(typed)
                        .replaceAll("$1")
                        .equals(DOUBLED.matcher(meant).replaceAll("$1"))
                || (shorter >= 4 && (swapped || differing[0] > 0));
    }
}
