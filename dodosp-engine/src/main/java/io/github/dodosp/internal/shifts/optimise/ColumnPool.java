package io.github.dodosp.internal.shifts.optimise;

import io.github.dodosp.internal.shifts.line.LinePricer;
import io.github.dodosp.internal.shifts.line.PricedPath;
import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A segment of one line and some columns for it, whose weights add up to 1. */
final class ColumnPool {
    private static final int MOST_IDLE = 6;

    final int line;
    final Segment segment;
    final int[][] entries;
    final List<Column> columns = new ArrayList<>();

    /** At {@code position * values + value}: the weight of the columns that have it, as of the last {@link #mix}. */
    final float[] shares;

    /** The most labels of its next line search. */
    double width;

    private final Objective objective;
    private final int values;
    private double attraction;

    ColumnPool(Objective objective, int line, Segment segment) {
        this.objective = objective;
        this.line = line;
        this.segment = segment;
        entries = objective.cover.entries(line);
        values = segment.model.values;
        shares = new float[segment.length * values];
    }

    /** Adds a column with no weight, unless it has it already. */
    Column add(PricedPath path) {
        for (Column column : columns) {
            if (Arrays.equals(column.path.cells, path.cells)) {
                return column;
            }
        }
        int adding = 0;
        int taking = 0;
        for (byte value : path.cells) {
            for (int entry : entries[value]) {
                adding += entry < 0 ? 0 : 1;
                taking += entry < 0 ? 1 : 0;
            }
        }
        int[] adds = new int[adding];
        int[] takes = new int[taking];
        double cost = objective.weights.cost() * path.cost;
        for (int position = 0; position < segment.length; position++) {
            cost += objective.cellCost(line, segment.cell(position), path.cells[position]);
            for (int entry : entries[path.cells[position]]) {
                if (entry < 0) {
                    takes[--taking] = ~entry + segment.day[position];
                } else {
                    adds[--adding] = entry + segment.day[position];
                }
            }
        }
        Column column = new Column(path, adds, takes, cost);
        column.bonus = bonus(column);
        columns.add(column);
        return column;
    }

    Column heaviest() {
        Column heaviest = columns.get(0);
        for (Column column : columns) {
            heaviest = column.weight > heaviest.weight ? column : heaviest;
        }
        return heaviest;
    }

    Column cheapest(double[] prices) {
        Column cheapest = columns.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Column column : columns) {
            double value = column.value(prices);
            if (value < least) {
                least = value;
                cheapest = column;
            }
        }
        return cheapest;
    }

    /** Counts a round, and drops the columns that have long had no weight. */
    void age() {
        for (Column column : columns) {
            column.idle = column.weight > 0 ? 0 : column.idle + 1;
        }
        columns.removeIf(column -> column.idle > MOST_IDLE);
    }

    /** Works out the shares. */
    void mix() {
        Arrays.fill(shares, 0);
        for (Column column : columns) {
            for (int position = 0; column.weight > 0 && position < segment.length; position++) {
                shares[position * values + column.path.cells[position]] += (float) column.weight;
            }
        }
    }

    /** The share of some values at a position. */
    double share(int position, long some) {
        double share = 0;
        for (long left = some & segment.allowed[position]; left != 0; left &= left - 1) {
            share += shares[position * values + Long.numberOfTrailingZeros(left)];
        }
        return share;
    }

    /** From now on each cell is cheaper by this much times its share, which draws the pool towards one column. */
    void attract(double strength) {
        attraction = strength;
        for (Column column : columns) {
            column.bonus = bonus(column);
        }
    }

    private double bonus(Column column) {
        double shared = 0;
        for (int position = 0; attraction > 0 && position < segment.length; position++) {
            shared += shares[position * values + column.path.cells[position]];
        }
        return attraction * shared;
    }

    /**
     * Fills in a line search's prices.
     *
     * @param adding by slot, what it costs to add to it
     * @param taking what it saves to take from it
     */
    void price(double[] adding, double[] taking, long[] into) {
        boolean own = objective.weights.change() > 0 || objective.weights.work() > 0;
        for (int position = 0; position < segment.length; position++) {
            int day = segment.day[position];
            for (long left = segment.allowed[position]; left != 0; left &= left - 1) {
                int value = Long.numberOfTrailingZeros(left);
                double price = (own ? objective.cellCost(line, segment.cell(position), value) : 0)
                        - attraction * shares[position * values + value];
                for (int entry : entries[value]) {
                    price += entry < 0 ? -taking[~entry + day] : adding[entry + day];
                }
                long whole = (long) (price * objective.scale);
                into[position * values + value] =
                        Math.max(-LinePricer.LARGEST_PRICE, Math.min(LinePricer.LARGEST_PRICE, whole));
            }
        }
    }

    /** Cells that are cheaper than a column at the prices that were filled in, or null. */
    @Nullable
    PricedPath cheaper(Column known, LinePricer pricer, int width, SeededRandom random) {
        return pricer.cheaper(segment, objective.ownScale(), known.path, width, random);
    }
}
