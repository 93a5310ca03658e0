package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.certify.Subset;
import io.github.dodosp.internal.shifts.line.LinePricer;
import io.github.dodosp.internal.shifts.line.PricedPath;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The linear relaxation in which each segment is a mixture of columns, solved by an augmented Lagrangian with column
 * generation. Each slot has a multiplier, and a price that a quadratic penalty moves away from it. Weight goes from a pool's
 * dearest column to its cheapest by pairwise Frank-Wolfe steps, and the multipliers follow the prices. It serves one thread.
 */
final class MasterProblem {
    /** The fewest labels of a line search, for each day. */
    static final int WIDTH = 8;

    /** A pool's next search is so much wider after a failure, and so much narrower after a success. */
    private static final double WIDER = 1.5;

    private static final double NARROWER = 0.8;

    /** A longer line has many places at which to make a sum good, and so needs fewer labels at each. */
    private static final double FULL_WIDTH_DAYS = 56;

    /** The passes of a round. On lines longer than {@link #FULL_WIDTH_DAYS} they fit the multipliers to too few columns, so there are fewer. */
    private static final int PASSES = 24;

    private static final int FEWEST_PASSES = 6;

    /** After each pass a multiplier goes this share of the way to its price, and its average this share of the way to it. */
    private static final double FOLLOWING = 0.3;

    private static final double AVERAGING = 0.01;

    /** Where the primal and the dual value differ by this share, the multipliers are far from the optimum. */
    private static final double FAR = 0.02;

    final Objective objective;
    final List<ColumnPool> pools = new ArrayList<>();
    final LinePricer pricer = new LinePricer();
    final SeededRandom random;

    /** By slot. */
    final double[] sums;

    final double[] multipliers;
    final double[] prices;

    /** By slot, a moving average of the multiplier. */
    private final double[] averages;

    final int[] low;
    final int[] high;

    /** The slots of the days that the pools have. */
    int[] slots = new int[0];

    double penalty;

    /** The most labels of a line search, and the passes of a round. */
    int widest = 2 * WIDTH;

    int passes;

    long ownWork;

    private final Deadline deadline;
    private final PairwiseStep pairwise;

    MasterProblem(Objective objective, SeededRandom random, Deadline deadline) {
        this.objective = objective;
        this.random = random;
        this.deadline = deadline;
        int count = objective.cover.slots();
        sums = new double[count];
        multipliers = new double[count];
        prices = new double[count];
        passes = (int) Math.max(FEWEST_PASSES, PASSES * Math.min(1, FULL_WIDTH_DAYS / objective.cover.days));
        pairwise = new PairwiseStep(this, count);
        averages = new double[count];
        low = objective.cover.low.clone();
        high = objective.cover.high.clone();
    }

    long work() {
        return pricer.work() + ownWork;
    }

    /**
     * Starts on other pools.
     *
     * @param others by slot, the sum of the cells that are in no pool
     */
    void start(List<ColumnPool> newPools, IntUnaryOperator others, double[] firstMultipliers, double newPenalty) {
        pools.clear();
        pools.addAll(newPools);
        penalty = newPenalty;
        int days = objective.cover.days;
        BitSet open = new BitSet();
        for (ColumnPool pool : pools) {
            for (int day : pool.segment.day) {
                open.set(day);
            }
        }
        slots = new int[open.cardinality() * (sums.length / days)];
        for (int first = 0, count = 0; first < sums.length; first += days) {
            for (int day = open.nextSetBit(0); day >= 0; day = open.nextSetBit(day + 1)) {
                slots[count++] = first + day;
                sums[first + day] = others.applyAsInt(first + day);
                multipliers[first + day] = firstMultipliers[first + day];
                averages[first + day] = firstMultipliers[first + day];
            }
        }
        for (ColumnPool pool : pools) {
            for (Column column : pool.columns) {
                count(column, column.weight);
            }
        }
        reprice();
    }

    /** Adds a column to the sums, and leaves its weight and the prices as they are. */
    void count(Column column, double weight) {
        for (int slot : column.adds) {
            sums[slot] += weight;
        }
        for (int slot : column.takes) {
            sums[slot] -= weight;
        }
        ownWork += 5 + column.adds.length;
    }

    void reprice() {
        for (int slot : slots) {
            prices[slot] = price(slot, sums[slot]);
        }
        ownWork += 5L * slots.length;
    }

    /** What one more costs in a slot that has this sum. */
    double price(int slot, double sum) {
        double price = objective.price(slot, sum, multipliers[slot], penalty);
        double tooFew = multipliers[slot] + penalty * (sum - low[slot]);
        double tooMany = multipliers[slot] + penalty * (sum - high[slot]);
        return tooFew < price ? tooFew : tooMany > price ? tooMany : price;
    }

    /** Looks for one new column for each pool, and then moves weight in several passes. */
    void round() {
        random.shuffle(pools);
        for (ColumnPool pool : pools) {
            deadline.check();
            generate(pool, pricer, random);
            step(pool);
        }
        settle();
    }

    /** Looks for a column that is cheaper than all of a pool's, more widely after each failure. It changes nothing but that pool. */
    void generate(ColumnPool pool, LinePricer own, SeededRandom ownRandom) {
        pool.price(prices, prices, own.prices(pool.segment));

        double thinning = Math.min(1, Math.sqrt(FULL_WIDTH_DAYS / pool.segment.length));
        pool.width = Math.max(WIDTH * thinning, Math.min(widest * thinning, pool.width));
        PricedPath path = pool.cheaper(pool.cheapest(prices), own, (int) pool.width, ownRandom);
        pool.width *= path == null ? WIDER : NARROWER;
        if (path != null) {
            pool.add(path);
        }
    }

    /** The passes of a round that add no column. */
    void settle() {
        for (int pass = 1; pass < passes; pass++) {
            follow();
            random.shuffle(pools);
            for (ColumnPool pool : pools) {
                step(pool);
            }
        }
        follow();
        for (ColumnPool pool : pools) {
            ownWork += 200 + pool.segment.length * (10L + 3L * pool.segment.model.values);
            pool.age();
        }
    }

    private void follow() {
        for (int slot : slots) {
            multipliers[slot] += FOLLOWING * (prices[slot] - multipliers[slot]);
            averages[slot] += AVERAGING * (multipliers[slot] - averages[slot]);
        }
        reprice();
    }

    void step(ColumnPool pool) {
        ownWork += pairwise.take(pool);
    }

    /** Drops the columns that a pool's segment no longer allows, and shares their weight among the others. One with weight must remain. */
    void dropBarred(ColumnPool pool) {
        double freed = 0;
        double left = 0;
        for (int index = pool.columns.size() - 1; index >= 0; index--) {
            Column column = pool.columns.get(index);
            if (pool.segment.allows(column.path.cells)) {
                left += column.weight;
            } else {
                freed += column.weight;
                count(column, -column.weight);
                pool.columns.remove(index);
            }
        }
        for (int index = 0; freed > 0 && index < pool.columns.size(); index++) {
            Column column = pool.columns.get(index);
            count(column, column.weight * freed / left);
            column.weight += column.weight * freed / left;
        }
        ownWork += 2L * pool.columns.size() * pool.segment.length;
    }

    /** Holds the slots to a subset's ranges. */
    void restrict(Subset subset) {
        System.arraycopy(objective.cover.low, 0, low, 0, low.length);
        System.arraycopy(objective.cover.high, 0, high, 0, high.length);
        subset.restrict(objective.cover.days, low, high);
    }

    List<ColumnPool> byLine() {
        return pools.stream().sorted(Comparator.comparingInt(pool -> pool.line)).toList();
    }

    /** The best guess at the optimal multipliers. Far from the optimum they swing about it, and their averages are nearer. */
    double[] steadyMultipliers() {
        double primal = primalValue();
        return (Math.abs(primal - dualValue()) > FAR * primal ? averages : multipliers).clone();
    }

    /** What the mixtures cost, with a slot that is outside its range charged its price. The optimum is about this or less. */
    double primalValue() {
        double value = 0;
        for (ColumnPool pool : pools) {
            for (Column column : pool.columns) {
                value += column.weight * column.cost;
            }
        }
        for (int slot : slots) {
            double within = Math.max(low[slot], Math.min(high[slot], sums[slot]));
            value += objective.cost(slot, within) + Math.abs(prices[slot] * (sums[slot] - within));
        }
        ownWork += 20L * slots.length;
        return value;
    }

    /** The bound that the multipliers would give if no line were cheaper than its pool's cheapest. */
    double dualValue() {
        double value = 0;
        for (ColumnPool pool : pools) {
            value += pool.cheapest(multipliers).value(multipliers);
        }
        for (int slot : slots) {
            int sum = Math.max(low[slot], objective.cover.fewest(slot));
            while (sum < Math.min(high[slot], objective.cover.most(slot))
                    && objective.rise(slot, sum) < multipliers[slot]) {
                sum++;
            }
            value += objective.cost(slot, sum) - multipliers[slot] * sum;
        }
        ownWork += 50L * slots.length;
        return value;
    }
}
