package io.github.dodosp.internal.benchmark.timefold;

import io.github.dodosp.internal.model.rule.Strength;

/** The running totals of a score. */
final class Penalty {

    /**
     * The hard penalty of a rule that is one day, or one shift's worth of hours, from being met. All hard rules are on
     * this scale, and a minute nearer still shows, so that the search has no plateau to cross.
     */
    static final long DAY = 1_440;

    long hard;
    long soft;

    /** Adds so many days, or workers, under and over. They are negative to take a penalty back. */
    void add(Strength strength, long under, long over) {
        if (strength.hard()) {
            hard += DAY * (under + over);
        } else {
            soft += strength.cost(under, over);
        }
    }
}
