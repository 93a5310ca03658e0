package io.github.dodosp.internal.verdict;

/** Hears of a search for the least cost, often and on the thread that started it. */
@FunctionalInterface
public interface CostListener {
    CostListener NONE = (cost, lowerBound) -> {};

    /** Tells the least cost so far, and a lower bound on that of any schedule. */
    void update(long cost, long lowerBound);
}
