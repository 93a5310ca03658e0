package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import org.jspecify.annotations.Nullable;

/** One change to a spec. */
public sealed interface Change {
    /** Workers who are added come last, have the common bounds and join no group; those who are removed are the last ones. */
    record Workers(int from, int to) implements Change {}

    /** The bound gets a wider range, for every worker that it holds for. */
    record WiderBound(Measure measure, Bound from, Range to) implements Change {}

    /** A named worker, who is a cohort alone, gets a bound of its own in place of one that it shares. */
    record OwnBound(int worker, WiderBound bound) implements Change {}

    /** One day's request, for a group or for all where that is null, gets a wider range. */
    record WiderRequest(int day, @Nullable String group, Bound from, Range to) implements Change {
        /** By how many workers the range is wider. */
        public int workerDays() {
            return from.range().min() - to.min() + (to.max() - from.range().max());
        }

        public WiderRequest withRange(Range other) {
            return new WiderRequest(day, group, from, other);
        }
    }

    /** A day that {@code line} fixes for a worker is taken out of all of that worker's fixed days. */
    record FreeDay(int worker, int day, FixedDayRule line) implements Change {}

    record OpenEdges() implements Change {}
}
