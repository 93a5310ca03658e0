package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.basic.Line;
import org.jspecify.annotations.Nullable;

/**
 * The most that one worker can score.
 *
 * @param score no valid line scores more; {@link WeightedCount#NO_LINE} if there is none
 * @param line a valid line that scores that much, or null where the figure is only a bound
 */
public record BestLine(long score, @Nullable Line line) {
    public boolean isNone() {
        return score == WeightedCount.NO_LINE;
    }
}
