package io.github.dodosp.internal.run;

import java.time.Duration;

/**
 * What a run asks of each spec.
 *
 * @param explain whether a proof is shrunk and followed by repairs
 */
public record Question(Goal goal, Duration timeLimit, boolean explain, Today from) {

    /** The goals of Maven, which are the commands too. */
    public enum Goal {
        CHECK,
        GENERATE,
        UPDATE,
        SIZE;

        /** Whether it hands out schedules. */
        public boolean givesSchedules() {
            return this == GENERATE || this == UPDATE;
        }
    }

    public static Question of(Goal goal, Duration timeLimit) {
        return new Question(goal, timeLimit, true, Today.NONE);
    }
}
