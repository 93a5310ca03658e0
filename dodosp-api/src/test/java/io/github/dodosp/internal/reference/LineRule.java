package io.github.dodosp.internal.reference;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code bounds} or of a worker, with its meaning.
 *
 * @param measure what an entry must share with this one to override it, or null if it never overrides
 * @param sided whether it can be missed on either side, at two prices
 */
record LineRule(@Nullable String measure, String text, boolean sided, Judge judge) {
    interface Judge {
        long cost(Timeline line, Price price);
    }

    static LineRule ranged(String measure, String range, Judge judge) {
        return new LineRule(measure, measure + ": " + range, true, judge);
    }

    /** One that is charged for each day of the roster on which it is broken. */
    static LineRule daily(@Nullable String measure, String text, BiPredicate<Timeline, Integer> broken) {
        return new LineRule(measure, text, false, (line, price) -> {
            long cost = 0;
            for (int day = 0; day < line.length(); day++) {
                cost += broken.test(line, day) ? price.over() : 0;
            }
            return cost;
        });
    }
}
