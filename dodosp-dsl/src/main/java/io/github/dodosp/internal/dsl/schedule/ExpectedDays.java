package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;
import java.util.Objects;

/**
 * The days that a schedule is expected to have. Its days are counted from the horizon's first.
 *
 * @param isEarlier whether it is a schedule that a roster continues; the horizon then ends on the day before that roster
 * @param isDated whether the roster has dates
 */
public record ExpectedDays(Horizon horizon, boolean isEarlier, boolean isDated) {
    /** Where the order of day and month is in doubt, an earlier schedule is taken to be within so many days. */
    private static final int DAYS_BACK = 62;

    /** For the roster's own schedule. */
    public static ExpectedDays of(Horizon horizon) {
        return new ExpectedDays(horizon, false, horizon.start() != null);
    }

    /** For a schedule that the roster continues, which may have dates even where the roster has none. */
    public static ExpectedDays before(Horizon horizon) {
        LocalDate start = Objects.requireNonNullElse(horizon.start(), LocalDate.of(2000, 1, 1));
        return new ExpectedDays(new Horizon(DAYS_BACK, start.minusDays(DAYS_BACK)), true, horizon.start() != null);
    }

    public int lastDay() {
        return horizon.days() - 1;
    }

    public LocalDate date(int day) {
        return horizon.date(day).orElseThrow();
    }

    boolean contains(int day) {
        return day >= 0 && day < horizon.days();
    }
}
