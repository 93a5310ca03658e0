package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.source.SourceRef;

/** What is proved about the schedules in which one cell has a given value. */
public sealed interface Alternative {
    /** The cell's value. */
    int value();

    /**
     * There is no such schedule.
     *
     * @param roster the one that the certificate is about, in which the value is a rule
     * @param supposed the place that stands for that rule
     */
    record Impossible(int value, Roster roster, SourceRef supposed, Certificate certificate) implements Alternative {}

    /**
     * The checker has passed this schedule, which is the cheapest that was found, and of those the nearest.
     *
     * @param extra what it costs more than the schedule that was asked about; negative if it is cheaper
     * @param leastExtra no schedule with this value has less
     */
    record Possible(int value, Schedule schedule, long extra, long leastExtra) implements Alternative {
        public boolean isExact() {
            return leastExtra == extra;
        }
    }

    /** Nothing is claimed. */
    record Undecided(int value) implements Alternative {}
}
