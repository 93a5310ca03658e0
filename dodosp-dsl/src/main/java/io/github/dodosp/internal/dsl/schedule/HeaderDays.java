package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.HeaderWeekdays;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.List;

/**
 * One reading of a header.
 *
 * @param days the day of each heading, from left to right
 */
record HeaderDays(Form form, List<Integer> days) {
    /** How the headings name their days. */
    enum Form {
        DATES,
        DAY_NUMBERS,
        DAYS_OF_MONTH,
        WEEKDAYS
    }

    int first() {
        return Collections.min(days);
    }

    int last() {
        return Collections.max(days);
    }

    int within(ExpectedDays period) {
        return (int) days.stream().filter(period::contains).count();
    }

    boolean hasGaps() {
        return last() - first() >= days.size();
    }

    /** The first of the words, one for each heading, that is not its day's weekday, or -1. */
    int wrongWeekday(List<String> words, ExpectedDays period) {
        if (!period.isEarlier() || (period.isDated() && form != Form.DAY_NUMBERS)) {
            return HeaderWeekdays.firstWrong(words, index -> period.horizon().weekday(days.get(index)));
        }
        // Numbered days end on the day before the roster, or else are those of a roster that starts on a Monday.
        int shift = period.lastDay() - last();
        return !period.isDated()
                        || HeaderWeekdays.firstWrong(words, index -> DayOfWeek.MONDAY.plus(days.get(index))) < 0
                ? -1
                : HeaderWeekdays.firstWrong(words, index -> period.horizon().weekday(days.get(index) + shift));
    }
}
