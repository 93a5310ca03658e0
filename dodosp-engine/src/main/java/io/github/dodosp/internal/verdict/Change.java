package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One change to a spec. */
public sealed interface Change {
    /** Workers who are added come last, have the common bounds and join no group; those who are removed are the last ones. */
    record Workers(int from, int to) implements Change {}

    /** The bound gets a wider range, for every worker that it holds for. */
    record WiderBound(Measure measure, Bound from, Range to) implements Change {}

    /** A named worker, who is a cohort alone, gets a bound of its own in place of one that it shares. */
    record OwnBound(int worker, WiderBound bound) implements Change {}

    /** One day's request on a kind of day, for a group or for all where that is null, gets a wider range. */
    record WiderRequest(int day, Kind kind, @Nullable String group, Bound from, Range to) implements Change {
        /** One that counts all shifts. */
        public WiderRequest(int day, @Nullable String group, Bound from, Range to) {
            this(day, Kind.ON, group, from, to);
        }

        /** Whether the request is one of this row's. */
        public boolean isIn(Requests row) {
            return row.origin() == Requests.Origin.REQUESTS
                    && row.kind().name().equals(kind.name())
                    && Objects.equals(row.groupName(), group);
        }

        /** By how many workers the range is wider. */
        public int workerDays() {
            return from.range().min() - to.min() + (to.max() - from.range().max());
        }

        public WiderRequest withRange(Range other) {
            return new WiderRequest(day, kind, group, from, other);
        }
    }

    /** A day that {@code line} fixes for a worker is taken out of all of that worker's fixed days. */
    record FreeDay(int worker, int day, FixedDayRule line) implements Change {}

    /** A day is taken out of the line by which a worker, who is a cohort alone, must or must not have a kind of shift. */
    record FreeShiftDay(int worker, int day, Assignment assignment, SourceRef source) implements Change {}

    /** One worker may have a shift that the line {@code only} leaves out. Others who share that line stay as they are. */
    record OneMoreShift(int worker, Kind shift, SourceRef only) implements Change {}

    /** A bound, a line of requests or an {@code apart} may be broken, at this cost for each unit. */
    record Preferred(SourceRef rule, int cost) implements Change {}

    record OpenEdges() implements Change {}
}
