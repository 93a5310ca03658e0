package io.github.dodosp.internal.model.basic;

import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The shifts of a roster. The first has the {@linkplain Line value} 1. A roster that declares none has one without a name.
 *
 * @param zone for calendars only
 */
public record Shifts(
        List<Shift> declared, LeaveHours leave, @Nullable ZoneId zone) {
    /** So many that the values of a cell fit the bits of a {@code long}. */
    public static final int MOST = 62;

    public static final Shifts NONE = new Shifts(List.of(), LeaveHours.NONE, null);

    /**
     * What a day of leave adds to a worker's hours.
     *
     * @param days those of the roster on which it does
     * @param weekdays those on which it does before the roster
     */
    public record LeaveHours(int minutes, DaySet days, Set<DayOfWeek> weekdays) {
        public static final LeaveHours NONE = new LeaveHours(0, DaySet.EMPTY, Set.of());

        public LeaveHours {
            weekdays = Set.copyOf(weekdays);
        }

        public int on(int day, Horizon horizon) {
            return (day < 0 ? weekdays.contains(horizon.weekday(day)) : days.contains(day)) ? minutes : 0;
        }
    }

    public Shifts {
        declared = List.copyOf(declared);
    }

    public boolean areDeclared() {
        return !declared.isEmpty();
    }

    /** The number of values that a cell can have: off, and each shift. */
    public int values() {
        return 1 + Math.max(1, declared.size());
    }

    /** Those values as bits. */
    public long all() {
        return (1L << values()) - 1;
    }

    public Shift of(int value) {
        return declared.get(value - 1);
    }

    public Kind kind(int value) {
        return value == Line.OFF
                ? Kind.OFF
                : isKnown(value) ? new Kind(of(value).name(), 1L << value) : Kind.ON;
    }

    /** Whether a value is that of a declared shift. */
    public boolean isKnown(int value) {
        return value > 0 && value <= declared.size();
    }

    public int minutes(int value) {
        return isKnown(value) ? of(value).minutes() : 0;
    }
}
