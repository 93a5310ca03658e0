package io.github.dodosp.internal.model;

/** What a bound limits in one worker's line. */
public enum Measure {
    /** The length of each run of days on. */
    CONSECUTIVE_ON,
    /** The length of each run of days off. Leave counts towards the minimum and not towards the maximum. */
    CONSECUTIVE_OFF,
    /** The days on in the horizon. */
    TOTAL_ON,
    /** The days off in the horizon, leave not counted. */
    TOTAL_OFF
}
