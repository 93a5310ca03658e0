package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import org.jspecify.annotations.Nullable;

/**
 * The state of the augmented Lagrangian: each slot's cover and multiplier, and from them the price of one more worker
 * there. With c on duty and a multiplier λ, a slot costs half the squared distance from c + λ to its request. Workers
 * who share a line move as a batch. Cover is measured in batches, so the same constants suit any number of workers.
 */
final class CoverMultipliers {
    /** The integer price that stands for 1. */
    static final int UNIT = 1024;

    private final OnOffProblem problem;
    private final double cap;
    private final int[] cover;
    private final double[] lambda;

    /** At 2 × slot, the price of being on duty there for a batch that is now off; after it, for one that is on. */
    private final int[] marginalPrices;

    private double perWorker = 1;
    private final int limit;
    private long missing;

    /**
     * The weight of the workers' own costs against the requests. {@code spread} weighs uneven surplus against those
     * costs.
     */
    private double costWeight;

    private double spread;

    /** Beyond a distance of {@code cap} the cost grows linearly, as in the Huber loss. */
    CoverMultipliers(OnOffProblem problem, double cap) {
        this.problem = problem;
        this.cap = cap;
        cover = new int[problem.slots()];
        lambda = new double[problem.slots()];
        marginalPrices = new int[2 * problem.slots()];
        int rows = 1;
        for (WorkerClass workerClass : problem.classes()) {
            rows = Math.max(rows, workerClass.rows().length);
        }
        limit = LineProgramme.priceLimit(problem.lineLength()) / (rows + 1);
        for (int slot = 0; slot < cover.length; slot++) {
            missing += gap(slot);
        }
    }

    /** The worker-days by which the cover misses the requests. */
    long missing() {
        return missing;
    }

    int cover(int slot) {
        return cover[slot];
    }

    /** The cover of all slots, which changes as lines move. */
    int[] cover() {
        return cover;
    }

    double lambda(int slot) {
        return lambda[slot];
    }

    /**
     * Sets the weight of the costs. If it falls, the multipliers fall in proportion, since they had settled against the
     * old weight.
     */
    void setCostWeight(double weight, double ofSpread) {
        double scale = costWeight > 0 ? weight / costWeight : 1;
        costWeight = weight;
        spread = ofSpread;
        for (int slot = 0; slot < cover.length; slot++) {
            lambda[slot] *= Math.min(1, scale);
            reprice(slot);
        }
    }

    /**
     * Adds a worker's own costs to the prices, from cell {@code first} on. In the costs, {@link #UNIT} stands for 1.
     */
    void addCosts(int @Nullable [] costs, int first, int[] prices) {
        int most = LineProgramme.priceLimit(prices.length);
        for (int cell = 0; costs != null && cell < prices.length; cell++) {
            int price = prices[cell] + (int) (costWeight * costs[(first + cell) % costs.length]);
            prices[cell] = Math.max(-most, Math.min(most, price));
        }
    }

    /** What these cells, from {@code first} on, add to {@link #cost}. */
    double ownCost(int @Nullable [] costs, int first, byte[] cells) {
        long sum = 0;
        for (int cell = 0; costs != null && cell < cells.length; cell++) {
            sum += (long) cells[cell] * costs[(first + cell) % costs.length];
        }
        return costWeight * sum / UNIT;
    }

    /** Sets how many workers move at once, and works out every slot's prices for that. */
    void setBatchSize(int size) {
        perWorker = 1.0 / size;
        for (int slot = 0; slot < cover.length; slot++) {
            reprice(slot);
        }
    }

    /** Adds to each day's price what being on duty would cost the batch that now has this line. */
    void addPrices(WorkerClass workerClass, byte[] line, int[] prices) {
        for (int row : workerClass.rows()) {
            for (int day = 0; day < line.length; day++) {
                prices[day] += marginalPrices[2 * (row + day) + line[day]];
            }
        }
    }

    /** Moves {@code size} workers from one line to another. */
    void move(WorkerClass workerClass, int size, byte[] from, byte[] to) {
        for (int day = 0; day < to.length; day++) {
            if (from[day] != to[day]) {
                for (int row : workerClass.rows()) {
                    shift(row + day, size * (to[day] - from[day]));
                }
            }
        }
    }

    /** The wanted size of random noise on a price, cut down so that no sum overflows. */
    int noiseWithinLimit(int wanted) {
        return Math.min(wanted, limit);
    }

    /** What the cover costs as it stands. */
    double cost() {
        double sum = 0;
        for (int slot = 0; slot < cover.length; slot++) {
            sum += cost(slot, 0);
        }
        return sum;
    }

    /**
     * Prices whole lines of a ring. With no {@code blur} each cell is priced as if it alone changed; with 2, all cells of
     * a day cost the same, so that a day of work can move from one line to another.
     */
    void addRingPrices(byte[] cells, int blur, int[] prices) {
        for (int cell = 0; cell < cells.length; cell++) {
            int at = 2 * (cell % cover.length);
            prices[cell] += (int) (((4L - blur) * marginalPrices[at + cells[cell]]
                            + (long) blur * marginalPrices[at + 1 - cells[cell]])
                    / 4);
        }
    }

    /** Replaces whole lines of a ring. */
    void moveRing(byte[] from, byte[] to) {
        for (int cell = 0; cell < to.length; cell++) {
            if (from[cell] != to[cell]) {
                shift(cell % cover.length, to[cell] - from[cell]);
            }
        }
    }

    private void shift(int slot, int workers) {
        missing -= gap(slot);
        cover[slot] += workers;
        missing += gap(slot);
        reprice(slot);
    }

    /** The multiplier update: raises the price where too many are on duty and lowers it where too few are. */
    void adjust(double rate) {
        for (int slot = 0; slot < cover.length; slot++) {
            lambda[slot] += rate * (Math.max(-cap, Math.min(cap, excess(slot, 0))) - lambda[slot]);
            reprice(slot);
        }
    }

    /** The most workers by which one slot misses its request. */
    int widestGap() {
        int widest = 0;
        for (int slot = 0; slot < cover.length; slot++) {
            widest = Math.max(widest, gap(slot));
        }
        return widest;
    }

    private int gap(int slot) {
        return Math.max(0, Math.max(problem.min(slot) - cover[slot], cover[slot] - problem.max(slot)));
    }

    private double excess(int slot, int moreBatches) {
        double shift = lambda[slot] + moreBatches;
        double over = (cover[slot] - problem.max(slot)) * perWorker + shift;
        double under = (cover[slot] - problem.min(slot)) * perWorker + shift;
        // A request that every cover meets has no price on that side.
        if (over > 0) {
            return problem.boundsAbove(slot) ? over : 0;
        }
        return under < 0 && problem.min(slot) > 0 ? under : 0;
    }

    private void reprice(int slot) {
        double now = cost(slot, 0);
        marginalPrices[2 * slot] = toPrice(cost(slot, 1) - now);
        marginalPrices[2 * slot + 1] = toPrice(now - cost(slot, -1));
    }

    private double cost(int slot, int moreBatches) {
        double surplus =
                spread > 0 && slot < problem.days() ? Math.max(0, cover[slot] + moreBatches - problem.min(slot)) : 0;
        return cost(excess(slot, moreBatches)) + costWeight * spread * surplus * surplus;
    }

    private double cost(double excess) {
        double distance = Math.abs(excess);
        return distance <= cap ? distance * distance / 2 : cap * (distance - cap / 2);
    }

    private int toPrice(double cost) {
        return Math.max(-limit, Math.min(limit, (int) (cost * UNIT)));
    }
}
