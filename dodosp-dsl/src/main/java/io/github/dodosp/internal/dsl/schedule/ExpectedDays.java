package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Horizon;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * The days that a schedule is expected to have. Its days are counted from the horizon's first.
 *
 * @param isEarlier whether it is a schedule that a roster continues; the horizon then ends on the day before that roster
 * @param isDated whether the roster has dates
 * @param isIdle whether a day needs nobody, so that a schedule may leave it out
 */
public record ExpectedDays(Horizon horizon, boolean isEarlier, boolean isDated, IntPredicate isIdle) {
    /** Where the order of day and month is in doubt, an earlier schedule is taken to be within so many days. */
    private static final int DAYS_BACK = 62;

    private static final LocalDate A_MONDAY = LocalDate.of(2001, 1, 1);

    /** For the roster's own schedule. */
    public static ExpectedDays of(Roster roster) {
        Horizon horizon = roster.horizon();
        boolean hasRequests = roster.rows().stream().anyMatch(requests -> requests.hasBound(bound -> true));
        return new ExpectedDays(
                horizon,
                false,
                horizon.start() != null,
                day -> hasRequests && day >= 0 && day < horizon.days() && !needsSomebody(roster, day));
    }

    /** For a rota that has no spec. */
    public static ExpectedDays of(Horizon horizon) {
        return new ExpectedDays(horizon, false, horizon.start() != null, day -> false);
    }

    private static boolean needsSomebody(Roster roster, int day) {
        for (Requests requests : roster.rows()) {
            Bound bound = requests.at(day);
            if (bound != null && bound.range().min() > 0 && !requests.kind().isOff()) {
                return true;
            }
        }
        return false;
    }

    /** For a schedule that the roster continues, which may have dates even where the roster has none. */
    public static ExpectedDays before(Horizon horizon) {
        LocalDate start = Objects.requireNonNullElse(horizon.start(), A_MONDAY);
        Horizon back = new Horizon(DAYS_BACK, start.minusDays(DAYS_BACK));
        return new ExpectedDays(back, true, horizon.start() != null, day -> day < DAYS_BACK && isWeekend(back, day));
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

    /** Whether a day is one that a rota of Mondays to Fridays leaves out. */
    boolean isIdleWeekend(int day) {
        return isWeekend(horizon, day) && isIdle.test(day);
    }

    private static boolean isWeekend(Horizon horizon, int day) {
        return horizon.weekday(day).compareTo(DayOfWeek.SATURDAY) >= 0;
    }
}
