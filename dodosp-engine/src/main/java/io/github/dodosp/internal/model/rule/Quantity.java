package io.github.dodosp.internal.model.rule;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import java.util.List;

/** What a {@link Condition.Count} adds up. */
public sealed interface Quantity {
    /** On each of these days, a weight for each {@linkplain Line value} that the cell can have. */
    record PerDay(List<Integer> weights, DaySet days) implements Quantity {
        public PerDay {
            weights = List.copyOf(weights);
        }
    }

    /** One for each weekend with a day on; or if {@code splitOnly}, for each that also has a day off. */
    record Weekends(List<Weekend> weekends, boolean splitOnly) implements Quantity {
        public Weekends {
            weekends = List.copyOf(weekends);
        }
    }

    /** The days from {@code first} to just before {@code end}. It counts in the windows that hold its last day. */
    record Weekend(int first, int end) {}
}
