package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.support.Deadline;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A year's hours in single minutes have too many sums for the table, and its bound must still heed them. */
class LongLineBoundTest {
    private static final int DAYS = 364;
    private static final int[] MINUTES = {0, 421, 720};
    private static final int LEAVE_MINUTES = 433;
    private static final int LEAST = 1_500 * 60;
    private static final int MOST = 1_600 * 60;

    /** Leave, which begins on day 1, counts towards the hours. */
    @ParameterizedTest
    @ValueSource(ints = {0, 30})
    void theBoundIsCloseBelowTheLeastCost(int leave) {
        String own = leave == 0 ? "" : "leave counts 7h13\nworker W1 { leave: day 1.." + leave + " }\n";
        Roster roster = Objects.requireNonNull(
                SpecReader.parse("""
                        days 364
                        workers 1
                        shifts {
                          Short: 07:00..14:01
                          Long: 07:00..19:00
                        }
                        bounds { total hours: 1500h..1600h }
                        """ + own, Path.of("r.roster"), "r.roster").roster());
        ShiftProblem problem = new ShiftProblem(roster, false, Deadline.never());
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            int sign = seed % 2 == 0 ? 1 : -1;
            Prices prices = new Prices(DAYS, MINUTES.length);
            Arrays.setAll(prices.table, cell -> cell % MINUTES.length == 0 ? 0 : sign * (1 + random.nextInt(20)));
            long least = least(prices.table, leave);
            assertThat(new LineSearch(Deadline.never()).bound(problem.model(0), prices))
                    .as("seed %d", seed)
                    .isBetween(least - Math.abs(least) / 50, least);
        }
    }

    /** By a knapsack over all sums. */
    private static long least(int[] prices, int leave) {
        int[] costs = new int[MOST + 1];
        Arrays.fill(costs, Integer.MAX_VALUE / 2);
        costs[leave * LEAVE_MINUTES] = 0;
        for (int day = leave; day < DAYS; day++) {
            for (int sum = MOST; sum > 0; sum--) {
                for (int value = 1; value < MINUTES.length && MINUTES[value] <= sum; value++) {
                    costs[sum] =
                            Math.min(costs[sum], costs[sum - MINUTES[value]] + prices[day * MINUTES.length + value]);
                }
            }
        }
        return Arrays.stream(costs, LEAST, MOST + 1).min().orElseThrow();
    }
}
