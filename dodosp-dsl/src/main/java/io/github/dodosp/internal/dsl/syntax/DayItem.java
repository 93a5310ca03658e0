package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.source.Span;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** One item of a DAYS list. A single day is a stretch that ends where it starts. */
public sealed interface DayItem {
    Span span();

    /** {@code daily}. */
    record Daily(Span span) implements DayItem {}

    /** {@code mon}, {@code fri..mon}, {@code weekdays} or {@code weekends}. */
    record Weekdays(DayOfWeek first, DayOfWeek last, Span span) implements DayItem {}

    /** {@code 2027-01-06..2027-01-10}. */
    record Dates(LocalDate first, LocalDate last, Span span) implements DayItem {}

    /** {@code day 3..7}, counted from 1. */
    record Numbers(int first, int last, Span span) implements DayItem {}
}
