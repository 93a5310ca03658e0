package io.github.dodosp.internal.model;

import java.util.Locale;

/** What a bound limits in one worker's line. */
public enum Measure {
    /** The length of each run of days on. */
    CONSECUTIVE_ON,
    /** The length of each run of days off. Leave counts towards the minimum and not towards the maximum. */
    CONSECUTIVE_OFF,
    /** The days on in the horizon. */
    TOTAL_ON,
    /** The days off in the horizon, leave not counted. */
    TOTAL_OFF,
    /** The days on in each calendar week. The minimum drops by one for each day that is leave or outside the horizon. */
    ON_PER_WEEK,
    /** The weekends with Saturday or Sunday on. A weekend counts only if both of its days lie in the horizon. */
    WEEKENDS_ON,
    /** The weekends with exactly one of the two days on. */
    SPLIT_WEEKENDS;

    /** As a spec writes it. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
