package io.github.dodosp.internal.run.options;

import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Effort;
import java.time.Duration;

/**
 * What a run asks of each spec.
 *
 * @param explain whether a proof is shrunk and followed by repairs
 * @param rebalance whether an update also evens out the shares
 */
public record SolveOptions(
        Goal goal,
        Duration timeLimit,
        boolean explain,
        FirstOpenDay from,
        Effort effort,
        boolean rebalance,
        Watcher watcher) {

    public SolveOptions(Goal goal, Duration timeLimit, boolean explain, FirstOpenDay from) {
        this(goal, timeLimit, explain, from, Effort.NORMAL, false, Watcher.NONE);
    }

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

    /**
     * The same with the effort that a user names.
     *
     * @throws IllegalArgumentException with a message for the user, if no effort has this name
     */
    public SolveOptions withEffort(String word) {
        Effort named = Effort.of(word.strip())
                .orElseThrow(() -> new IllegalArgumentException("the effort is normal or max, not \"" + word + "\"."));
        return new SolveOptions(goal, timeLimit, explain, from, named, rebalance, watcher);
    }

    public SolveOptions rebalancing(boolean evenOut) {
        return new SolveOptions(goal, timeLimit, explain, from, effort, evenOut, watcher);
    }

    public SolveOptions watchedBy(Watcher other) {
        return new SolveOptions(goal, timeLimit, explain, from, effort, rebalance, other);
    }

    /** The time limit from now on. */
    public Deadline deadline() {
        return Deadline.after(timeLimit).orWhen(watcher::wantsStop);
    }

    /** All that makes the schedules of two runs differ, or nothing at the normal effort. */
    public String effortSettings() {
        return effort == Effort.NORMAL ? "" : "\neffort " + effort.word() + " for " + timeLimit;
    }
}
