package io.github.dodosp.internal.model.measure;

import java.util.function.IntUnaryOperator;

/** Adds up an amount over any window in constant time, be its days in the history or past an edge that wraps. */
final class PrefixSums {
    private final int earliest;
    private final int days;
    private final long[] sums;

    /** @param amount for each day from {@code earliest}, which is not above 0, to the roster's last */
    PrefixSums(int earliest, int days, IntUnaryOperator amount) {
        this.earliest = earliest;
        this.days = days;
        sums = new long[days - earliest + 1];
        for (int day = earliest; day < days; day++) {
            sums[day - earliest + 1] = sums[day - earliest] + amount.applyAsInt(day);
        }
    }

    int over(int first, int end) {
        return (int) (upTo(end) - upTo(first));
    }

    int over(Period.Stretch stretch) {
        return over(stretch.first(), stretch.end());
    }

    private long upTo(int end) {
        return end <= days
                ? sums[end - earliest]
                : (long) (end / days) * (sums[days - earliest] - sums[-earliest]) + sums[end % days - earliest];
    }
}
