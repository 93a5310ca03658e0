package io.github.dodosp.internal.benchmark.timefold;

/** Keeps the penalty of one rule on one worker's line up to date. It adds that of an empty line when it is made. */
interface LineScore {

    /** Called after the line's value on this day has changed from {@code old}. */
    void changed(int day, int old);
}
