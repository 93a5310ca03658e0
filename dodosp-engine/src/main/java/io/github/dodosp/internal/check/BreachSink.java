package io.github.dodosp.internal.check;

/** Takes the places where cells do not meet one condition. */
interface BreachSink {
    /**
     * Takes one breach.
     *
     * @param first the first cell, which is negative in the history
     * @param last the last, which can be past the end where the cells wrap
     * @param under the units that a preferred rule charges for; {@code over} likewise
     */
    void accept(int first, int last, long value, long min, long max, long under, long over);

    /** For a condition that has no range, and is broken so many times. */
    default void broken(int first, int last, long times) {
        accept(first, last, times, 0, 0, 0, times);
    }
}
