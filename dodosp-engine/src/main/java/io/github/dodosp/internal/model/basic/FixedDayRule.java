package io.github.dodosp.internal.model.basic;

import io.github.dodosp.internal.source.SourceRef;

/** One {@code on}, {@code off} or {@code leave} line of a worker. Lines may share days: see {@link Kind}. */
public record FixedDayRule(Kind kind, DaySet days, SourceRef source) {
    /** Where lines share a day, the kind that is declared later wins. */
    public enum Kind {
        ON,
        OFF,
        /**
         * Leave whose rule has been dropped. The worker may work, and the day still counts against no maximum of
         * days off, so that dropping leave never makes a roster stricter. No spec can state it.
         */
        EXCUSED,
        LEAVE
    }
}
