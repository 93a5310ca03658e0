package io.github.dodosp.internal.run;

import java.time.Duration;

/**
 * What a run asks of each spec.
 *
 * @param sizing whether it asks how many workers the roster can have, and not whether it has a schedule
 * @param explain whether a proof is shrunk and followed by repairs
 */
public record Question(boolean sizing, boolean explain, Duration timeLimit) {

    public static Question check(Duration timeLimit) {
        return new Question(false, true, timeLimit);
    }

    public static Question size(Duration timeLimit) {
        return new Question(true, true, timeLimit);
    }

    public Question unexplained() {
        return new Question(sizing, false, timeLimit);
    }
}
