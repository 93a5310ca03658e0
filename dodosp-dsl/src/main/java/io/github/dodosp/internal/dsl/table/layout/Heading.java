package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A column's heading, and the sorts of word in it. */
public final class Heading {
    private static final int LONGEST = 200;
    private static final int FIRST_UNSPACED = 0x3000;
    private static final Pattern BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{M}]+");
    private static final Map<String, HeadingWord> SORTS = new HashMap<>();
    private static final List<String> UNSPACED = new ArrayList<>();

    static {
        for (HeadingWord sort : HeadingWord.values()) {
            for (String word : sort.words()) {
                SORTS.put(Spelling.bare(word), sort);
                if (word.charAt(0) >= FIRST_UNSPACED) {
                    UNSPACED.add(word);
                }
            }
        }
    }

    private final String text;
    private final List<String> words = new ArrayList<>();
    private final Set<HeadingWord> sorts = EnumSet.noneOf(HeadingWord.class);
    private boolean hasUnknownWord;

    public Heading(String written) {
        text = written.replace('\n', ' ');
        String shown = text.length() > LONGEST ? "" : text;
        for (String word : BREAK.split(shown.replace("1st", "first"), -1)) {
            if (!word.isEmpty()) {
                words.add(Spelling.bare(word));
            }
        }
        HeadingWord whole = words.size() == 1 ? HeadingWord.WHOLE_HEADINGS.get(words.get(0)) : null;
        if (whole != null) {
            sorts.addAll(whole == HeadingWord.MONTH ? List.of(HeadingWord.DAY, whole) : List.of(whole));
            return;
        }
        for (String word : words) {
            hasUnknownWord |= !add(word);
        }
        sorts.remove(HeadingWord.FILLER);
    }

    /** Takes in a word, or the two that it is made of, as in {@code startdate} and {@code Urlaubsbeginn}. */
    private boolean add(String word) {
        if (SORTS.containsKey(word)) {
            sorts.add(SORTS.get(word));
            return true;
        }
        if (!word.isEmpty() && word.charAt(0) >= FIRST_UNSPACED) {
            List<String> found = UNSPACED.stream().filter(word::contains).toList();
            found.forEach(part -> sorts.add(SORTS.get(part)));
            return !found.isEmpty();
        }
        for (int cut = 2; cut <= word.length() - 3; cut++) {
            String head = word.substring(0, cut);
            HeadingWord first =
                    SORTS.get(head.endsWith("s") && !SORTS.containsKey(head) ? head.substring(0, cut - 1) : head);
            HeadingWord second = SORTS.get(word.substring(cut));
            if (first != null && second != null) {
                sorts.add(first);
                sorts.add(second);
                return true;
            }
        }
        return false;
    }

    public String text() {
        return text;
    }

    /** Whether it has a word of any of these sorts. */
    public boolean has(HeadingWord... any) {
        for (HeadingWord sort : any) {
            if (sorts.contains(sort)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has one of these very words. */
    public boolean says(String... any) {
        return !Collections.disjoint(words, List.of(any));
    }

    /** Whether it has words of these sorts and of no other, words that add nothing aside. */
    public boolean isOnly(HeadingWord... allowed) {
        return !hasUnknownWord && !sorts.isEmpty() && List.of(allowed).containsAll(sorts);
    }

    public boolean isRecognised() {
        return !sorts.isEmpty();
    }

    /** Whether the two differ at most in their numbers, as {@code Day off 1} and {@code Day off 2} do. */
    public boolean isLike(Heading other) {
        return withoutOrdinals().equals(other.withoutOrdinals());
    }

    private List<String> withoutOrdinals() {
        return words.stream()
                .filter(word -> !List.of("nd", "rd", "th", "second", "third").contains(word))
                .toList();
    }
}
