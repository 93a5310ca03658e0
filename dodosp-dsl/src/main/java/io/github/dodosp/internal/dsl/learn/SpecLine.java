package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.model.basic.Range;

/**
 * An entry of a block, in no particular syntax.
 *
 * @param key all that stands before the colon
 * @param comment its evidence, or empty
 */
record SpecLine(String key, String value, String comment) {
    /** What breaking a rule costs that the rota keeps always or nearly so. */
    static final int COST = 10;

    static SpecLine of(boolean hard, String key, String value, String comment) {
        return hard ? new SpecLine(key, value, comment) : preferred(key, value, COST, comment);
    }

    static SpecLine preferred(String key, String value, int cost, String comment) {
        return new SpecLine("prefer " + key, value + " cost " + cost, comment);
    }

    static String range(Range range) {
        return range.min() == range.max()
                ? Integer.toString(range.min())
                : (range.min() == 0 && range.hasMax() ? "" : range.min()) + ".." + (range.hasMax() ? range.max() : "");
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    boolean isPreferred() {
        return key.startsWith("prefer ");
    }
}
