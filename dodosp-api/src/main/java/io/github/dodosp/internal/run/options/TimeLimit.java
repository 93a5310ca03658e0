package io.github.dodosp.internal.run.options;

import java.math.BigDecimal;
import java.time.Duration;

/** The time that one spec may take, as users give it. */
public final class TimeLimit {
    public static final String DEFAULT_SECONDS = "60";

    private TimeLimit() {}

    /**
     * Reads a number of seconds, which may have decimals.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Duration parse(String seconds) {
        double value;
        try {
            value = new BigDecimal(seconds.strip()).doubleValue();
        } catch (NumberFormatException e) {
            value = 0;
        }
        if (value <= 0) {
            throw new IllegalArgumentException(
                    "the time limit must be a number of seconds above 0, such as 60 or 0.5, not \"" + seconds + "\".");
        }
        return Duration.ofNanos((long) (value * 1e9));
    }
}
