package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A leaf of a wall calendar: a month, or four weeks where there are no dates. */
record MonthView(String heading, List<String> weekdays, List<Week> weeks) {
    private static final int FOUR_WEEKS = 28;

    /** A row that starts with {@code blanks} empty places. */
    record Week(String blanks, List<Day> days) {}

    record Day(int number, String kind, String text) {}

    /** The day after the last of the leaf that starts on {@code first}. */
    static int end(Horizon horizon, int first) {
        LocalDate start = horizon.start();
        int end = start == null
                ? horizon.startOfWeek(first + FOUR_WEEKS)
                : first + start.plusDays(first).lengthOfMonth() - DayRange.number(horizon, first) + 1;
        return Math.min(end, horizon.days());
    }

    /** The leaf with these cells from {@code first} on. */
    static MonthView of(Horizon horizon, int first, List<DayCell> cells) {
        List<String> weekdays = new ArrayList<>();
        for (int place = 0; place < 7; place++) {
            weekdays.add(new DayNames(horizon)
                    .weekday(horizon.startOfWeek(first) + 7 + place)
                    .substring(0, 2));
        }
        List<Week> weeks = new ArrayList<>();
        int end = first + cells.size();
        int number = DayRange.number(horizon, first);
        for (int day = first; day < end; ) {
            int opening = horizon.startOfWeek(day);
            List<Day> days = new ArrayList<>();
            weeks.add(new Week(day == opening ? "" : Integer.toString(day - opening), days));
            for (; day < Math.min(end, opening + 7); day++) {
                DayCell cell = cells.get(day - first);
                days.add(new Day(number++, cell.kind(), cell.text()));
            }
        }
        LocalDate start = horizon.start();
        String heading = start == null
                ? Words.capital(new DayNames(horizon).stretch(first, end - 1))
                : Words.capital(start.plusDays(first).getMonth().name().toLowerCase(Locale.ROOT)) + " "
                        + start.plusDays(first).getYear();
        return new MonthView(heading, weekdays, weeks);
    }
}
