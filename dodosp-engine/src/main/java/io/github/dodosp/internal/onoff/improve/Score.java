package io.github.dodosp.internal.onoff.improve;

import java.util.Arrays;

/**
 * How good a schedule is. Lower is better, and each part counts only where those before it are equal.
 *
 * @param changes cells that differ from the earlier schedule
 * @param denied wishes that are not granted, by the day
 * @param work days on
 * @param surplus the sum of the squares of each day's cover above its minimum
 * @param unevenTotals among workers with the same rules; 0 if they are within one of each other
 * @param unevenWeekends likewise
 * @param unfairTotals among workers with the same bounds, against shares that allow for leave
 * @param unfairWeekends likewise
 */
record Score(
        long changes,
        long denied,
        long work,
        long surplus,
        long unevenTotals,
        long unevenWeekends,
        long unfairTotals,
        long unfairWeekends) {

    boolean beats(Score other) {
        return Arrays.compare(parts(), other.parts()) < 0;
    }

    private long[] parts() {
        return new long[] {changes, denied, work, surplus, unevenTotals, unevenWeekends, unfairTotals, unfairWeekends};
    }
}
