package io.github.dodosp.internal.verdict;

/** Where a roster stands in the paper's table. */
public enum Complexity {
    POLYNOMIAL,
    NP_HARD,
    /** It has rules that the paper does not cover. */
    EXTENDED
}
