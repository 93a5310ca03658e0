package io.github.dodosp.internal.reference;

import java.util.function.IntFunction;

/** A range as a spec writes it. */
record Limits(int min, int max) {
    /** Large enough to stand for no maximum, and small enough to multiply by a number of days. */
    static final int NO_MAX = 10_000_000;

    static String hours(int minutes) {
        return minutes / 60 + "h" + (minutes % 60 == 0 ? "" : "%02d".formatted(minutes % 60));
    }

    String text() {
        return text(String::valueOf);
    }

    String inHours() {
        return text(Limits::hours);
    }

    private String text(IntFunction<String> number) {
        return min == max
                ? number.apply(min)
                : max == NO_MAX
                        ? number.apply(min) + ".."
                        : (min == 0 ? "" : number.apply(min)) + ".." + number.apply(max);
    }
}
