package io.github.dodosp.internal.model.basic;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The days of a roster.
 *
 * @param start the date of the first day, or null for days without dates, of which the first is a Monday
 * @param past how many days have gone by. A week that ends within them is held to nothing, and the week in which they
 *     end may have as many days on as are fixed in them. Unless the edges wrap, a run that ends within them is held to
 *     nothing, and a run is not too long if it has no counted day after them.
 */
public record Horizon(int days, @Nullable LocalDate start, DayOfWeek weekStart, WeekendDays weekend, int past) {

    public Horizon(int days, @Nullable LocalDate start, DayOfWeek weekStart) {
        this(days, start, weekStart, WeekendDays.USUAL, 0);
    }

    public Horizon(int days, @Nullable LocalDate start) {
        this(days, start, DayOfWeek.MONDAY);
    }

    /** Other days in the same calendar. */
    public Horizon withDays(int count, @Nullable LocalDate first) {
        return new Horizon(count, first, weekStart, weekend, 0);
    }

    public Horizon withPast(int gone) {
        return new Horizon(days, start, weekStart, weekend, gone);
    }

    public Horizon withWeekend(WeekendDays other) {
        return new Horizon(days, start, weekStart, other, past);
    }

    public DayOfWeek weekday(int day) {
        return (start == null ? DayOfWeek.MONDAY : start.getDayOfWeek()).plus(day);
    }

    public Optional<LocalDate> date(int day) {
        return start == null ? Optional.empty() : Optional.of(start.plusDays(day));
    }

    /** The first day of the calendar week that holds this day. It is negative if the week began before the horizon. */
    public int startOfWeek(int day) {
        return day - Math.floorMod(weekday(day).getValue() - weekStart.getValue(), 7);
    }

    public boolean isWeekend(int day) {
        return weekend.contains(weekday(day));
    }

    /** The weekends with work on any of their days. */
    public int weekendsOn(IntPredicate isOn) {
        int count = 0;
        for (int first = firstWeekend(); first + weekend.length() <= days; first += 7) {
            boolean worked = false;
            for (int day = first; day < first + weekend.length(); day++) {
                worked |= isOn.test(day);
            }
            count += worked ? 1 : 0;
        }
        return count;
    }

    private int firstWeekend() {
        return Math.floorMod(weekend.first().getValue() - weekday(0).getValue(), 7);
    }

    /** The first day of each weekend that lies wholly in the horizon. */
    public IntStream weekendStarts() {
        return IntStream.iterate(firstWeekend(), day -> day + weekend.length() <= days, day -> day + 7);
    }

    /** The days of the weekend that starts on this day. */
    public IntStream weekendFrom(int first) {
        return IntStream.range(first, first + weekend.length());
    }
}
