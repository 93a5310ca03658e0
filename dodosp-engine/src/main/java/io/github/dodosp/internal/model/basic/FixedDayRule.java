package io.github.dodosp.internal.model.basic;

import io.github.dodosp.internal.source.SourceRef;

/**
 * One {@code on}, {@code off}, {@code leave} or {@code employed} line of a worker. Lines may share days: see {@link Kind}.
 *
 * @param notEmployed whether these are the days that {@code employed} leaves out. They are leave that counts no hours.
 */
public record FixedDayRule(Kind kind, DaySet days, SourceRef source, boolean notEmployed) {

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

    public FixedDayRule(Kind kind, DaySet days, SourceRef source) {
        this(kind, days, source, false);
    }

    public FixedDayRule on(DaySet others) {
        return new FixedDayRule(kind, others, source, notEmployed);
    }

    /** This leave with its rule dropped. */
    public FixedDayRule excused() {
        return new FixedDayRule(Kind.EXCUSED, days, source, notEmployed);
    }

    /** Whether it decides a day that it shares with an earlier line. */
    public boolean beats(FixedDayRule earlier) {
        return kind == earlier.kind ? notEmployed : kind.compareTo(earlier.kind) > 0;
    }
}
