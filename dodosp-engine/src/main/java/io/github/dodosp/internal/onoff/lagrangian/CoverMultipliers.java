package io.github.dodosp.internal.onoff.lagrangian;

import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.WorkerClass;
import io.github.dodosp.internal.onoff.line.LineProgramme;
import org.jspecify.annotations.Nullable;

/**
 * The cover of each slot and what one more worker there would cost. With c on duty and a price λ, a slot costs half the
 * squared distance from c + λ to its request. Cover is measured in teams, so the constants suit any size of team.
 */
final class CoverMultipliers {
    /** The integer price that stands for 1. */
    static final int UNIT = 1024;

    private final OnOffProblem problem;
    private final double cap;
    private final int[] cover;
    private final double[] lambda;

    /** At 2 × slot, the price of a team that is not on duty there; after it, of one that is. */
    private final int[] quote;

    private double perWorker = 1;
    private final int limit;
    private long missing;

    /** How much the teams' own costs weigh against the requests, and how much uneven surplus weighs against those. */
    private double lean;

    private double spread;

    /** Beyond a distance of {@code cap} the cost grows in a straight line. */
    CoverMultipliers(OnOffProblem problem, double cap) {
        this.problem = problem;
        this.cap = cap;
        cover = new int[problem.slots()];
        lambda = new double[problem.slots()];
        quote = new int[2 * problem.slots()];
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

    /** Weighs costs anew. The prices, which have settled against the old weight, are scaled with it. */
    void lean(double weight, double ofSpread) {
        double scale = lean > 0 ? weight / lean : 1;
        lean = weight;
        spread = ofSpread;
        for (int slot = 0; slot < cover.length; slot++) {
            lambda[slot] *= Math.min(1, scale);
            requote(slot);
        }
    }

    /** Adds a team's own costs, from cell {@code first} on, in which {@link #UNIT} stands for 1. */
    void addCosts(int @Nullable [] costs, int first, int[] prices) {
        int most = LineProgramme.priceLimit(prices.length);
        for (int cell = 0; costs != null && cell < prices.length; cell++) {
            int price = prices[cell] + (int) (lean * costs[(first + cell) % costs.length]);
            prices[cell] = Math.max(-most, Math.min(most, price));
        }
    }

    /** What these cells, from {@code first} on, add to {@link #cost}. */
    double ownCost(int @Nullable [] costs, int first, byte[] cells) {
        long sum = 0;
        for (int cell = 0; costs != null && cell < cells.length; cell++) {
            sum += (long) cells[cell] * costs[(first + cell) % costs.length];
        }
        return lean * sum / UNIT;
    }

    /** Sets the size of the teams that move, and quotes every slot for it. */
    void setTeamSize(int size) {
        perWorker = 1.0 / size;
        for (int slot = 0; slot < cover.length; slot++) {
            requote(slot);
        }
    }

    /** Adds to each day's price what it would cost for the team with this line to be on duty. */
    void addPrices(WorkerClass workerClass, byte[] line, int[] prices) {
        for (int row : workerClass.rows()) {
            for (int day = 0; day < line.length; day++) {
                prices[day] += quote[2 * (row + day) + line[day]];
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

    /** The most noise that a price has room for. */
    int random(int wanted) {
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
            prices[cell] +=
                    (int) (((4L - blur) * quote[at + cells[cell]] + (long) blur * quote[at + 1 - cells[cell]]) / 4);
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
        requote(slot);
    }

    /** Raises the price where too many are on duty and lowers it where too few are. */
    void adjust(double rate) {
        for (int slot = 0; slot < cover.length; slot++) {
            lambda[slot] += rate * (Math.max(-cap, Math.min(cap, excess(slot, 0))) - lambda[slot]);
            requote(slot);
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

    private double excess(int slot, int moreTeams) {
        double shift = lambda[slot] + moreTeams;
        double over = (cover[slot] - problem.max(slot)) * perWorker + shift;
        double under = (cover[slot] - problem.min(slot)) * perWorker + shift;
        // A request that every cover meets has no price on that side.
        if (over > 0) {
            return problem.boundsAbove(slot) ? over : 0;
        }
        return under < 0 && problem.min(slot) > 0 ? under : 0;
    }

    private void requote(int slot) {
        double now = cost(slot, 0);
        quote[2 * slot] = toPrice(cost(slot, 1) - now);
        quote[2 * slot + 1] = toPrice(now - cost(slot, -1));
    }

    private double cost(int slot, int moreTeams) {
        double surplus =
                spread > 0 && slot < problem.days() ? Math.max(0, cover[slot] + moreTeams - problem.min(slot)) : 0;
        return cost(excess(slot, moreTeams)) + lean * spread * surplus * surplus;
    }

    private double cost(double excess) {
        double distance = Math.abs(excess);
        return distance <= cap ? distance * distance / 2 : cap * (distance - cap / 2);
    }

    private int toPrice(double cost) {
        return Math.max(-limit, Math.min(limit, (int) (cost * UNIT)));
    }
}
