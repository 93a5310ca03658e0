package io.github.dodosp.internal.review;

import io.github.dodosp.internal.report.Breach;
import io.github.dodosp.internal.report.Review;
import java.util.List;

/** What came of checking one part of a stored result. */
record Finding(Review.Standing standing, String sentence, List<Breach> breaches) {

    static Finding holds(String sentence) {
        return new Finding(Review.Standing.HOLDS, sentence, List.of());
    }

    static Finding fails(String sentence) {
        return new Finding(Review.Standing.FAILS, sentence, List.of());
    }

    static Finding unchecked(String sentence) {
        return new Finding(Review.Standing.UNCHECKED, sentence, List.of());
    }
}
