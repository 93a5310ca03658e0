package io.github.dodosp.internal.model.basic;

import java.time.DayOfWeek;

/**
 * The days in a row that are each week's weekend.
 *
 * @param length from 1 to 6
 */
public record WeekendDays(DayOfWeek first, int length) {

    public static final WeekendDays USUAL = new WeekendDays(DayOfWeek.SATURDAY, 2);

    public static WeekendDays of(DayOfWeek first, DayOfWeek last) {
        return new WeekendDays(first, Math.floorMod(last.getValue() - first.getValue(), 7) + 1);
    }

    public DayOfWeek last() {
        return first.plus(length - 1L);
    }

    public boolean contains(DayOfWeek day) {
        return Math.floorMod(day.getValue() - first.getValue(), 7) < length;
    }
}
