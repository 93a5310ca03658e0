package io.github.dodosp.internal.report.words;

import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;
import java.util.List;

/** The days of one horizon in words. Dates carry their year where the horizon has more than one. */
public final class DayNames {
    private static final List<String> WEEKDAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    private final Horizon horizon;

    public DayNames(Horizon horizon) {
        this.horizon = horizon;
    }

    public String weekday(int day) {
        return WEEKDAYS.get(horizon.weekday(day).getValue() - 1);
    }

    /** As in "Mon 11 Jan" and "day 8". */
    public String day(int day) {
        LocalDate start = horizon.start();
        if (start == null) {
            return "day " + (day + 1);
        }
        LocalDate date = start.plusDays(day);
        boolean oneYear = start.getYear() == start.plusDays(horizon.days() - 1L).getYear();
        return weekday(day) + " " + date.getDayOfMonth() + " " + MONTHS.get(date.getMonthValue() - 1)
                + (oneYear ? "" : " " + date.getYear());
    }

    /** As in "Mon 11 Jan to Sat 16 Jan". */
    public String stretch(int first, int last) {
        return first == last ? day(first) : day(first) + " to " + day(last);
    }

    /** As in "Jan". The horizon must have dates. */
    public String month(int day) {
        return MONTHS.get(horizon.date(day).orElseThrow().getMonthValue() - 1);
    }
}
