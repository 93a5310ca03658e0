package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The days that follow a roster's.
 *
 * @param months how many it has, or 0 if it is counted in days
 * @param doubtful whether the roster's own days are whole months and would also do as a number of days or weeks
 */
public record NextPeriod(Horizon horizon, int months, boolean doubtful) {
    private static final int WEEK = 7;

    /** Every month has the days up to this one. */
    private static final int SHORTEST_MONTH = 28;

    /**
     * As many months after whole months, be they from the 1st or from the 21st, and else as many days. Where both fit, the
     * period before decides, and without one, calendar months win over weeks.
     */
    public static NextPeriod after(Horizon now, @Nullable Horizon earlier) {
        LocalDate start = now.start();
        int months = monthsOf(now);
        if (start == null || months == 0) {
            return ofDays(now, now.days());
        }
        LocalDate first = start.plusDays(now.days());
        int days = (int) ChronoUnit.DAYS.between(first, first.plusMonths(months));
        boolean fromFirst = start.getDayOfMonth() == 1;
        boolean inWeeks = now.days() % WEEK == 0;
        boolean asDays = earlier != null && earlier.days() == now.days() && monthsOf(earlier) == 0;
        boolean asMonths = earlier != null && monthsOf(earlier) == months;
        boolean doubtful = days != now.days() && !asDays && !asMonths && (inWeeks || !fromFirst);
        return asDays || (!asMonths && inWeeks && !fromFirst)
                ? new NextPeriod(ofDays(now, now.days()).horizon(), 0, doubtful)
                : new NextPeriod(ofDays(now, days).horizon(), months, doubtful);
    }

    public static NextPeriod ofDays(Horizon now, int days) {
        return new NextPeriod(
                new Horizon(days, now.date(now.days()).orElse(null), now.weekStart()).withWeekend(now.weekend()),
                0,
                false);
    }

    private static int monthsOf(Horizon horizon) {
        LocalDate start = horizon.start();
        if (start == null || start.getDayOfMonth() > SHORTEST_MONTH) {
            return 0;
        }
        LocalDate end = start.plusDays(horizon.days());
        return end.getDayOfMonth() == start.getDayOfMonth() ? (int) ChronoUnit.MONTHS.between(start, end) : 0;
    }
}
