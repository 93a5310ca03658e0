package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.source.Span;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** One item of a DAYS list. A single day is a stretch that ends where it starts. */
public sealed interface DayItem {
    Span span();

    /** {@code daily}. */
    record Daily(Span span) implements DayItem {}

    /** {@code mon} or {@code fri..mon}. */
    record Weekdays(DayOfWeek first, DayOfWeek last, Span span) implements DayItem {}

    /** {@code 2027-01-06..2027-01-10}. */
    record Dates(LocalDate first, LocalDate last, Span span) implements DayItem {}

    /** {@code day 3..7}, counted from 1. */
    record Numbers(int first, int last, Span span) implements DayItem {}

    /** {@code weekends}, or else {@code weekdays}. Which days those are depends on the roster. */
    record PartOfWeek(boolean weekends, Span span) implements DayItem {}

    /**
     * {@code 2027-03-15..} or {@code ..day 7}.
     *
     * @param end one date or day number
     * @param onwards whether that is the first day, and not the last
     */
    record Open(DayItem end, boolean onwards, Span span) implements DayItem {}

    /**
     * {@code first mon} or {@code last fri}, in each month.
     *
     * @param ordinal from 1 to 5, or {@link #LAST}
     */
    record Monthly(int ordinal, DayOfWeek weekday, Span span) implements DayItem {
        public static final int LAST = -1;
    }

    /** The name that {@code dates} gives to some days. */
    record Named(Name name) implements DayItem {
        @Override
        public Span span() {
            return name.span();
        }
    }
}
