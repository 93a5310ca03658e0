package io.github.dodosp;

import io.github.dodosp.internal.run.options.Watcher;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Calls a program's own code during one solve. What that throws ends the work, and is not taken for a fault of ours. */
final class Callbacks implements Watcher {
    private final BooleanSupplier cancelled;
    private final RosterOptions.ProgressListener listener;

    private volatile boolean stopped;
    private volatile @Nullable RuntimeException thrown;
    private long cost = -1;
    private long lowerBound;

    Callbacks(BooleanSupplier cancelled, RosterOptions.ProgressListener listener) {
        this.cancelled = cancelled;
        this.listener = listener;
    }

    @Override
    public void update(long newCost, long newLowerBound) {
        if (thrown == null && (newCost != cost || newLowerBound != lowerBound)) {
            cost = newCost;
            lowerBound = newLowerBound;
            try {
                listener.improved(cost, lowerBound);
            } catch (RuntimeException e) {
                fail(e);
            }
        }
    }

    /** Once true it stays so, whatever the program's test says later. */
    @Override
    public boolean wantsStop() {
        try {
            if (!stopped && cancelled.getAsBoolean()) {
                stopped = true;
            }
        } catch (RuntimeException e) {
            fail(e);
        }
        return stopped;
    }

    private void fail(RuntimeException e) {
        thrown = e;
        stopped = true;
    }

    void rethrow() {
        RuntimeException own = thrown;
        if (own != null) {
            throw own;
        }
    }
}
