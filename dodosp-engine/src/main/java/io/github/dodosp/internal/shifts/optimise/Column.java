package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.line.PricedPath;

/** One way to fill a segment, with its weight in a {@link ColumnPool}. */
final class Column {
    final PricedPath path;

    /** The slots that it adds to, and those that it takes from, once for each time. */
    final int[] adds;

    final int[] takes;

    /** Its part of the objective, beside the slots. */
    final double cost;

    double weight;

    /** What a dive takes off its cost for being like the pool's mixture. */
    double bonus;

    /** The rounds since it last had any weight. */
    int idle;

    Column(PricedPath path, int[] adds, int[] takes, double cost) {
        this.path = path;
        this.adds = adds;
        this.takes = takes;
        this.cost = cost;
    }

    double value(double[] prices) {
        double value = cost - bonus;
        for (int slot : adds) {
            value += prices[slot];
        }
        for (int slot : takes) {
            value -= prices[slot];
        }
        return value;
    }
}
