package io.github.dodosp.internal.verdict;

import java.util.Arrays;
import java.util.Optional;

/** How long the search for the least cost goes on. */
public enum Effort {
    /** For a number of steps that follows from the roster, so that any machine gives the same schedule. */
    NORMAL("normal"),
    /** Until the cost is proved least, or the time limit is reached. */
    MAX("max");

    private final String word;

    Effort(String word) {
        this.word = word;
    }

    /** As users write it. */
    public String word() {
        return word;
    }

    public static Optional<Effort> of(String word) {
        return Arrays.stream(values())
                .filter(effort -> effort.word.equalsIgnoreCase(word))
                .findFirst();
    }
}
