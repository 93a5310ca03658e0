package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.tally.DayColumns;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Days that share a table, few enough for a sheet of paper, with the heads of their columns.
 *
 * @param end the day after the last
 */
record DayRange(int first, int end, String heading, List<Week> weeks, List<Column> columns) {
    private static final int LONGEST = 35;

    record Week(String label, int span) {}

    record Column(String kind, String weekday, int number, boolean fault) {}

    /** The first {@code days} days, cut where weeks start. */
    static List<DayRange> all(Horizon horizon, int days, BitSet faults) {
        List<DayRange> periods = new ArrayList<>();
        for (int first = 0; first < days; ) {
            int end = days - first <= LONGEST ? days : DayColumns.end(horizon, first, 4);
            periods.add(of(horizon, first, end, faults));
            first = end;
        }
        return periods;
    }

    private static DayRange of(Horizon horizon, int first, int end, BitSet faults) {
        DayNames names = new DayNames(horizon);
        List<Week> weeks = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (int day = first; day < end; day++) {
            boolean opens = day == first || horizon.startOfWeek(day) == day;
            if (opens) {
                int span = Math.min(end, horizon.startOfWeek(day) + 7) - day;
                weeks.add(new Week(weekLabel(horizon, day, span), span));
            }
            String kind = (opens ? "opens " : "") + (horizon.isWeekend(day) ? "weekend" : "");
            columns.add(new Column(
                    kind.strip(), names.weekday(day).substring(0, 2), number(horizon, day), faults.get(day)));
        }
        return new DayRange(first, end, Words.capital(names.stretch(first, end - 1)), weeks, columns);
    }

    private static String weekLabel(Horizon horizon, int day, int span) {
        if (horizon.start() == null) {
            return (span < 3 ? "" : "Week ") + ((day - horizon.startOfWeek(0)) / 7 + 1);
        }
        DayNames names = new DayNames(horizon);
        String last = names.month(day + span - 1);
        return names.month(day).equals(last) ? last : names.month(day) + "/" + last;
    }

    /** The day of the month, or without dates the day's own number. */
    static int number(Horizon horizon, int day) {
        LocalDate start = horizon.start();
        return start == null ? day + 1 : start.plusDays(day).getDayOfMonth();
    }

    int length() {
        return end - first;
    }
}
