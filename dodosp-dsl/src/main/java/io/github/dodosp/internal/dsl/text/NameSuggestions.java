package io.github.dodosp.internal.dsl.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the name that an unknown one was meant to be: one that is misspelt, or written at greater or lesser length. */
public final class NameSuggestions {

    /** Looking for a misspelling compares with every name. After this many comparisons it is given up. */
    private static final long MOST_COMPARISONS = 500_000;

    private static final int MOST_SHARING_A_WORD = 50;
    private static final int LONGEST = 200;

    private final List<String> names;
    private final Map<String, List<Integer>> byWord = new HashMap<>();
    private final Map<String, Optional<String>> answers = new HashMap<>();
    private long comparisons;

    public NameSuggestions(List<String> names) {
        this.names = names;
        for (int index = 0; index < names.size(); index++) {
            for (String word : words(names.get(index))) {
                List<Integer> sharing = byWord.computeIfAbsent(word, first -> new ArrayList<>(1));
                if (sharing.size() < MOST_SHARING_A_WORD) {
                    sharing.add(index);
                }
            }
        }
    }

    /** Null if no name is close. */
    public @Nullable String of(String unknown) {
        return answers.computeIfAbsent(unknown, name -> Optional.ofNullable(find(name)))
                .orElse(null);
    }

    private @Nullable String find(String unknown) {
        comparisons += names.size();
        String misspelt = comparisons <= MOST_COMPARISONS ? Spelling.nearest(unknown, names) : null;
        if (misspelt != null) {
            return misspelt;
        }
        List<String> words = words(unknown);
        for (String word : words) {
            for (int index : byWord.getOrDefault(word, List.of())) {
                List<String> known = words(names.get(index));
                if (isWithin(words, known) || isWithin(known, words)) {
                    return names.get(index);
                }
            }
        }
        return null;
    }

    /** Whether each word is one of the others, its initial, or a misspelling of it. */
    private static boolean isWithin(List<String> words, List<String> others) {
        return words.stream()
                .allMatch(word -> others.stream()
                                .anyMatch(other -> word.length() == 1 ? other.startsWith(word) : other.equals(word))
                        || (word.length() > 3 && Spelling.nearest(word, others) != null));
    }

    private static List<String> words(String name) {
        return name.length() > LONGEST ? List.of() : Spelling.words(Spelling.bare(name));
    }
}
