package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of identical workers that have a schedule.
 *
 * @param min the fewest found to work, or null if none was
 * @param max the most found to work, or null if none was, if there is no most, or if only the fewest was sought
 * @param unbounded whether there is no most
 * @param proved whether {@code min} and {@code max} are the true ends, or it is certain that no number works
 * @param contiguous whether every number between them, or from {@code min} on, is known to work
 * @param possible the numbers that no proof has ruled out, or null if there is none
 * @param below why {@code possible.min() - 1} workers are too few. Where no number works: why the small ones do not.
 * @param above why {@code possible.max() + 1} are too many. Where no number works: why the large ones do not; it is
 *     null if {@code below} covers them, or if they are more than all the requests' minimums together, when a
 *     schedule for them would hold one for fewer.
 */
public record Size(
        @Nullable Integer min,
        @Nullable Integer max,
        boolean unbounded,
        boolean proved,
        boolean contiguous,
        @Nullable Range possible,
        @Nullable Refusal below,
        @Nullable Refusal above) {

    /**
     * A certificate for one number of workers.
     *
     * @param roster with that number of workers
     * @param covers the numbers on this side that the same argument rules out
     */
    public record Refusal(Roster roster, Certificate certificate, Range covers) {}

    public Size withRefusals(@Nullable Refusal newBelow, @Nullable Refusal newAbove) {
        return new Size(min, max, unbounded, proved, contiguous, possible, newBelow, newAbove);
    }
}
