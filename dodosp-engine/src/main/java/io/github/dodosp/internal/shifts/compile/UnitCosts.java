package io.github.dodosp.internal.shifts.compile;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The costs for one unit that a roster's preferred rules name, leaving out 0.
 *
 * @param divisor divides them all, and so the cost of every schedule
 */
public record UnitCosts(long least, long most, long divisor) {
    private static final int FINEST = 1 << 16;
    private static final long LARGEST_SCALED = 1L << 28;

    /** All are 1 if nothing costs anything. */
    public static UnitCosts of(Roster roster) {
        Set<Bound> bounds = new HashSet<>();
        roster.staff().cohorts().forEach(cohort -> cohort.rules().bounds().forEach(each -> bounds.add(each.bound())));
        roster.wishes().forEach(wish -> bounds.add(wish.asBound().bound()));
        for (Requests row : roster.rows()) {
            IntStream.range(0, roster.days())
                    .mapToObj(row::at)
                    .filter(Objects::nonNull)
                    .forEach(bounds::add);
        }
        int[] costs = bounds.stream()
                .flatMapToInt(bound ->
                        IntStream.of(bound.strength().under(), bound.strength().over()))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        return costs.length == 0
                ? new UnitCosts(1, 1, 1)
                : new UnitCosts(
                        costs[0],
                        costs[costs.length - 1],
                        Arrays.stream(costs)
                                .mapToObj(BigInteger::valueOf)
                                .reduce(BigInteger::gcd)
                                .orElseThrow()
                                .longValue());
    }

    /** The most that one unit of cost may be worth in whole prices, so that no sum of them overflows. */
    public long scale() {
        return Math.min(FINEST, Long.highestOneBit(LARGEST_SCALED / most));
    }
}
