package io.github.dodosp.internal.run.options;

import java.time.Duration;

/**
 * What a run asks of each spec.
 *
 * @param explain whether a proof is shrunk and followed by repairs
 */
public record SolveOptions(Goal goal, Duration timeLimit, boolean explain, FirstOpenDay from) {

    /** The goals of Maven, which are the commands too. */
    public enum Goal {
        CHECK("check"),
        GENERATE("generate"),
        UPDATE("update"),
        SIZE("size");

        private final String word;

        Goal(String word) {
            this.word = word;
        }

        /** The name of the goal and of the command, in every release. */
        public String word() {
            return word;
        }

        public static Goal named(String word) {
            for (Goal goal : values()) {
                if (goal.word.equals(word)) {
                    return goal;
                }
            }
            throw new IllegalArgumentException("no goal is called " + word);
        }

        /** Whether it hands out schedules. */
        public boolean givesSchedules() {
            return this == GENERATE || this == UPDATE;
        }
    }

    public static SolveOptions of(Goal goal, Duration timeLimit) {
        return new SolveOptions(goal, timeLimit, true, FirstOpenDay.NONE);
    }
}
