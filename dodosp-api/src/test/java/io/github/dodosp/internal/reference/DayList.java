package io.github.dodosp.internal.reference;

import java.time.DayOfWeek;
import java.util.Locale;

/** Some days as a spec names them, with a bit for each. */
record DayList(String text, long days) {
    static DayList day(int day) {
        return new DayList("day " + (day + 1), 1L << day);
    }

    static DayList daily(Setting setting) {
        return new DayList("daily", (1L << setting.days()) - 1);
    }

    /** Every day with the weekday of this one. */
    static DayList weekly(Setting setting, int day) {
        long days = 0;
        for (int each = day % 7; each < setting.days(); each += 7) {
            days |= 1L << each;
        }
        return new DayList(word(setting.weekday(day)), days);
    }

    static String word(DayOfWeek weekday) {
        return weekday.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }

    DayList and(DayList other) {
        return new DayList(text + ", " + other.text, days | other.days);
    }

    boolean has(int day) {
        return (days >> day & 1) == 1;
    }
}
