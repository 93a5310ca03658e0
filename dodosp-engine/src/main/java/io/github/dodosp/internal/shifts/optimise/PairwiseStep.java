package io.github.dodosp.internal.shifts.optimise;

import java.util.Arrays;

/** The pairwise Frank-Wolfe step of a {@link MasterProblem}, within one pool. It keeps the sums and the prices up to date. */
final class PairwiseStep {
    /** A step that uses up less than this share of the gain is followed by another, at most so many times as long. */
    private static final double SHORT = 0.7;

    private static final double LONGEST = 3;

    private final MasterProblem master;

    /** By slot; all 0 between steps. */
    private final int[] difference;

    /** Pairs of a slot and its difference. */
    private int[] differing = new int[64];

    private int differences;
    private long work;

    PairwiseStep(MasterProblem master, int slots) {
        this.master = master;
        difference = new int[slots];
    }

    /** Moves weight from the dearest column that has any to the cheapest, and returns the steps that this took. */
    long take(ColumnPool pool) {
        if (pool.columns.size() < 2) {
            return 0;
        }
        Column from = pool.columns.get(0);
        Column to = from;
        double most = Double.NEGATIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        for (Column column : pool.columns) {
            double value = column.value(master.prices);
            if (value < least) {
                least = value;
                to = column;
            }
            if (value > most && column.weight > 0) {
                most = value;
                from = column;
            }
        }
        work = pool.columns.size() * (8L + to.adds.length);
        if (most - least > 1e-9 * master.penalty) {
            shift(from, to, most - least, differ(pool, from, to));
        }
        return work;
    }

    /** Lists the slots in which two columns differ, and returns the sum of the squares of the differences. */
    private int differ(ColumnPool pool, Column from, Column to) {
        differences = 0;
        for (int position = 0; position < pool.segment.length; position++) {
            if (from.path.cells[position] != to.path.cells[position]) {
                note(pool.entries[from.path.cells[position]], pool.segment.day[position], -1);
                note(pool.entries[to.path.cells[position]], pool.segment.day[position], 1);
            }
        }
        int squares = 0;
        for (int index = 0; index < differences; index += 2) {
            int slot = differing[index];
            differing[index + 1] = difference[slot];
            squares += difference[slot] * difference[slot];
            difference[slot] = 0;
        }
        work += 30 + 2L * pool.segment.length + 12L * differences;
        return squares;
    }

    private void note(int[] entries, int day, int times) {
        for (int entry : entries) {
            int slot = (entry < 0 ? ~entry : entry) + day;
            difference[slot] += entry < 0 ? -times : times;
            differing = differences == differing.length ? Arrays.copyOf(differing, 2 * differences) : differing;
            differing[differences] = slot;
            differences += 2;
        }
    }

    /** The first step is safe if every price follows its sum. Where some stand at their limits, a secant makes it longer. */
    private void shift(Column from, Column to, double gain, int squares) {
        double step = squares == 0 ? from.weight : Math.min(from.weight, gain / (master.penalty * squares));
        double lost = move(step);
        if (step < from.weight && lost < SHORT * gain) {
            double more = Math.min(from.weight - step, step * Math.min(LONGEST, (gain - lost) / Math.max(lost, 1e-12)));
            move(more);
            step += more;
        }
        from.weight = from.weight - step < 1e-9 ? 0 : from.weight - step;
        to.weight += step;
    }

    /** Moves the sums along the listed differences, and returns how much that takes off the gain. */
    private double move(double step) {
        double lost = 0;
        for (int index = 0; index < differences; index += 2) {
            int slot = differing[index];
            master.sums[slot] += step * differing[index + 1];
            double price = master.price(slot, master.sums[slot]);
            lost += differing[index + 1] * (price - master.prices[slot]);
            master.prices[slot] = price;
        }
        return lost;
    }
}
