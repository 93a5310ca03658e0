package io.github.dodosp.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The deletion filter for a minimal sufficient subset. It tries to drop items in chunks that halve, so that a small
 * subset takes few tests.
 */
public final class DeletionFilter<T> {
    private List<T> kept;

    /** Items that come first are dropped first. */
    public DeletionFilter(List<T> items) {
        kept = List.copyOf(items);
    }

    /** What is left. It still suffices if {@link #run} was cut short. */
    public List<T> kept() {
        return kept;
    }

    /** Afterwards no single item can be dropped, provided that more items never suffice less. */
    public void run(Predicate<List<T>> suffices) {
        for (int chunk = Math.max(1, Integer.highestOneBit(kept.size()) / 2); chunk > 0; chunk /= 2) {
            for (int start = 0; start < kept.size(); ) {
                List<T> rest = new ArrayList<>(kept.subList(0, start));
                rest.addAll(kept.subList(Math.min(kept.size(), start + chunk), kept.size()));
                if (suffices.test(rest)) {
                    kept = rest;
                } else {
                    start += chunk;
                }
            }
        }
    }
}
