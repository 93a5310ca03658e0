package io.github.dodosp.internal.run.options;

import io.github.dodosp.internal.verdict.CostListener;

/** Follows the search for the least cost, and may end it early. */
public interface Watcher extends CostListener {
    Watcher NONE = (cost, lowerBound) -> {};

    /** Once this is true, the work ends as it would at the time limit. Any thread may ask. */
    default boolean wantsStop() {
        return false;
    }
}
