package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.shifts.compile.CoverCosts;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.compile.UnitCosts;
import io.github.dodosp.internal.shifts.line.LinePricer;
import io.github.dodosp.internal.shifts.line.PricedPath;
import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.support.Deadline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out, in whole numbers, the lower bound that some prices give. The result depends on nothing but the roster, the
 * prices and the subset, so the optimiser and a later recheck get the same. It serves one thread.
 */
public final class LagrangianBound {
    /** The bound of a subset that has no schedule. */
    public static final long EMPTY = Long.MAX_VALUE;

    /** The labels that all lines together may have, which limits the time for a large roster. */
    private static final long LABELS = 8_000_000;

    private static final int WIDEST = 20_000;
    private static final long ARCS_OF_ALL_STEPS = 1_500_000_000;
    private static final int FEWEST_STEPS = 12;
    private static final int MOST_STEPS = 160;

    /**
     * A bound, rounded up to a cost that a schedule can have.
     *
     * @param scaled the bound times the scale
     * @param paths for each line, the cheapest that was found
     */
    public record Result(long value, double scaled, List<@Nullable PricedPath> paths) {}

    private final CoverCosts cover;
    private final ShiftProblem problem;
    private final long scale;
    private final long divisor;
    private final Deadline deadline;
    private final LinePricer pricer = new LinePricer();
    private long ownWork;

    /**
     * For prices of which {@code scale} are worth one unit of cost.
     *
     * @param scale at most {@link UnitCosts#scale}
     */
    public LagrangianBound(CoverCosts cover, UnitCosts units, long scale, Deadline deadline) {
        this.cover = cover;
        this.scale = scale;
        this.deadline = deadline;
        problem = cover.problem;
        divisor = units.divisor();
    }

    /** Whether a roster's lines are short enough to be priced whole. */
    public static boolean fits(ShiftProblem problem) {
        return problem.model(0).length <= LinePricer.LONGEST;
    }

    /** No price may be further from 0. */
    public static long largestPrice(CoverCosts cover) {
        return LinePricer.LARGEST_PRICE
                / Math.max(
                        1,
                        IntStream.range(0, cover.problem.lines())
                                .mapToObj(cover::entries)
                                .flatMap(Arrays::stream)
                                .mapToInt(entries -> entries.length)
                                .max()
                                .orElse(1));
    }

    public long work() {
        return pricer.work() + ownWork;
    }

    /**
     * The bound for the schedules of a subset.
     *
     * @param prices by slot, within {@link #largestPrice}
     */
    public Result of(long[] prices, Subset subset) {
        List<@Nullable PricedPath> paths = new ArrayList<>();
        BigInteger sum = requests(prices, subset);
        LinePricer.@Nullable LeastCost[] byClass = new LinePricer.LeastCost[problem.classes()];
        for (int line = 0; line < problem.lines(); line++) {
            deadline.check();
            Segment whole = Segment.whole(problem.model(line));
            ownWork += 100L * whole.length;
            boolean own = subset.restrict(line, whole);
            LinePricer.LeastCost least = own ? null : byClass[problem.classOf(line)];
            if (least == null) {
                least = least(line, whole, prices);
                byClass[problem.classOf(line)] = own ? byClass[problem.classOf(line)] : least;
            }
            sum = sum == null || least.least() >= LinePricer.NO_LINE
                    ? null
                    : sum.add(BigInteger.valueOf(least.least()));
            paths.add(least.path());
        }
        return sum == null
                ? new Result(EMPTY, Double.POSITIVE_INFINITY, paths)
                : new Result(roundUp(sum), sum.doubleValue(), paths);
    }

    /** To the next cost that a schedule can have. */
    private long roundUp(BigInteger scaled) {
        BigInteger step = BigInteger.valueOf(scale * divisor);
        return scaled.max(BigInteger.ZERO)
                .add(step.subtract(BigInteger.ONE))
                .divide(step)
                .multiply(BigInteger.valueOf(divisor))
                .min(BigInteger.valueOf(EMPTY - 1))
                .longValueExact();
    }

    /** The least that the requests can charge, less the prices. Null if a slot has no sum left. */
    private @Nullable BigInteger requests(long[] prices, Subset subset) {
        int[] low = cover.low.clone();
        int[] high = cover.high.clone();
        subset.restrict(cover.days, low, high);
        BigInteger all = BigInteger.ZERO;
        for (int slot = 0; slot < prices.length; slot++) {
            int first = Math.max(low[slot], cover.fewest(slot));
            int last = Math.min(high[slot], cover.most(slot));
            if (first > last) {
                return null;
            }
            // The function is convex, so its least is where it stops falling.
            while (first < last && net(slot, first + 1, prices) < net(slot, first, prices)) {
                first++;
            }
            all = all.add(BigInteger.valueOf(net(slot, first, prices)));
        }
        ownWork += 100L * prices.length;
        return all;
    }

    private long net(int slot, int sum, long[] prices) {
        return Math.subtractExact(
                Math.multiplyExact(scale, cover.cost(slot, sum)), Math.multiplyExact(prices[slot], sum));
    }

    private LinePricer.LeastCost least(int line, Segment whole, long[] prices) {
        long[] table = pricer.prices(whole);
        int[][] entries = cover.entries(line);
        for (int position = 0; position < whole.length; position++) {
            for (int value = 0; value < problem.values; value++) {
                long price = 0;
                for (int entry : entries[value]) {
                    price += entry < 0 ? -prices[~entry + whole.day[position]] : prices[entry + whole.day[position]];
                }
                table[position * problem.values + value] = price;
            }
        }
        int width = (int) Math.max(1, Math.min(WIDEST, LABELS / problem.classes() / whole.length));
        long steps = ARCS_OF_ALL_STEPS / problem.classes() / (1 + whole.arcs());
        return pricer.least(whole, scale, width, (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, steps)));
    }
}
