package io.github.dodosp.internal.run.options;

import io.github.dodosp.internal.verdict.CostListener;
import java.util.function.BooleanSupplier;

/** Follows the search for the least cost, and may end it early. */
public interface Watcher extends CostListener {
    Watcher NONE = (cost, lowerBound) -> {};

    /** Hears of nothing, and ends the work once a test, which any thread may call, is true. */
    static Watcher stoppingWhen(BooleanSupplier cancelled) {
        return NONE.orWhen(cancelled);
    }

    /** This watcher, which also ends the work once a test, which any thread may call, is true. */
    default Watcher orWhen(BooleanSupplier cancelled) {
        Watcher own = this;
        return new Watcher() {
            @Override
            public void update(long cost, long lowerBound) {
                own.update(cost, lowerBound);
            }

            @Override
            public boolean wantsStop() {
                return own.wantsStop() || cancelled.getAsBoolean();
            }
        };
    }

    /** Once this is true, the work ends as it would at the time limit. Any thread may ask. */
    default boolean wantsStop() {
        return false;
    }
}
