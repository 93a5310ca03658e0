package io.github.dodosp.internal.verdict;

/** Where a roster stands in the paper's table. */
public enum Complexity {
    POLYNOMIAL("polynomial"),
    NP_HARD("np-hard"),
    /** It has rules that the paper does not cover. */
    EXTENDED("extended");

    private final String word;

    Complexity(String word) {
        this.word = word;
    }

    /** As JSON results spell it, in every release. */
    public String word() {
        return word;
    }
}
