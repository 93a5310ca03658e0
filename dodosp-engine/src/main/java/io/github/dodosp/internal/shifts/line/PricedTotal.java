package io.github.dodosp.internal.shifts.line;

import java.util.function.ToLongFunction;

/**
 * A Lagrangian bound for a hard total that has too many sums to be a dimension of the table, such as the hours of a year.
 * Each step of the total has a price, and the price of its limit is paid back. Any price gives a lower bound.
 */
final class PricedTotal {
    /** The prices that are tried on each side of 0. The last makes the smallest shift cost about twice the largest price. */
    private static final int RATES = 512;

    private final Stretch stretch;
    private final OpenWindow total;

    /** The stretch's prices are multiplied by this, so that a step's price can be a fraction of theirs. */
    private final int factor;

    private final int rateStep;

    /** @param stretch all of a line that does not wrap, under prices that leave out the line's own costs */
    PricedTotal(Stretch stretch, OpenWindow total) {
        this.stretch = stretch;
        this.total = total;
        long largest = 1;
        for (int price : stretch.prices.table) {
            largest = price == Prices.BARRED ? largest : Math.max(largest, Math.abs((long) price));
        }
        long steps = total.count.amounts.most / total.count.amounts.step;
        factor = (int) Math.min(RATES * steps, Prices.LARGEST / 16 / largest);
        rateStep = (int) Math.max(1, 4L * factor * largest / steps / RATES);
    }

    static boolean takes(OpenWindow window) {
        Amounts amounts = window.count.amounts;
        return window.count.strength.hard()
                && !amounts.countsWeekends()
                && amounts.most > 0
                && amounts.most / amounts.step <= Prices.LARGEST / RATES;
    }

    /** @param least a lower bound on a line's cost under any prices */
    long bound(ToLongFunction<Prices> least) {
        if (factor == 0) {
            return Long.MIN_VALUE;
        }
        long best = Long.MIN_VALUE;
        // The bound is concave in the price, so its slope tells on which side the best one lies.
        for (int low = -RATES, high = RATES; low < high; ) {
            int middle = (low + high) >> 1;
            long here = at(middle * rateStep, least);
            long next = at((middle + 1) * rateStep, least);
            best = Math.max(best, Math.max(here, next));
            low = next > here ? middle + 1 : low;
            high = next > here ? high : middle;
        }
        return -Math.floorDiv(-best, factor);
    }

    private long at(int rate, ToLongFunction<Prices> least) {
        int values = stretch.model.values;
        int step = total.count.amounts.step;
        Prices prices = new Prices(stretch.length, values);
        for (int cell = 0; cell < prices.table.length; cell++) {
            int own = stretch.prices.table[cell];
            prices.table[cell] = own == Prices.BARRED
                    ? own
                    : own * factor + rate * (total.amount(cell / values, cell % values, 0) / step);
        }
        long limit = rate > 0
                ? Math.floorDiv(Math.min(total.max, total.ahead(0)), step)
                : -Math.floorDiv(-Math.max(0, total.min), step);
        return least.applyAsLong(prices) - rate * limit;
    }
}
