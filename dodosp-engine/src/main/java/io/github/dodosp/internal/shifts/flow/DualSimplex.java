package io.github.dodosp.internal.shifts.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The dual simplex method on a dense tableau, for variables that all have both bounds. Each row is a variable too: the sum
 * of its terms. Any basis is dual feasible then, so bounds can change freely between calls. It computes in floating point,
 * and calls a system infeasible only once it has verified that in whole numbers.
 */
final class DualSimplex {
    /** What came of a call. */
    enum Result {
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN
    }

    private static final double TOLERANCE = 1e-7;
    private static final double SMALLEST_PIVOT = 1e-6;
    private static final double MULTIPLIER_SCALE = 1 << 24;

    /** The columns' bounds, and then the rows'. */
    final int[] lower;

    final int[] upper;

    /** Roughly in nanoseconds. */
    long work;

    private final int[][] matrix;
    private final int columns;
    private final double[][] tableau;
    private final double[] reducedCost;
    private final int[] basic;
    private final int[] nonbasic;
    private final double[] value;
    private final double[] atBound;

    /** @param cost for each column. Different costs keep the method from cycling. */
    DualSimplex(int[][] matrix, int[] lower, int[] upper, double[] cost) {
        this.matrix = matrix;
        this.lower = lower;
        this.upper = upper;
        columns = cost.length;
        reducedCost = cost.clone();
        tableau = new double[matrix.length][columns];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < columns; column++) {
                tableau[row][column] = matrix[row][column];
            }
        }
        basic = IntStream.range(columns, columns + matrix.length).toArray();
        nonbasic = IntStream.range(0, columns).toArray();
        value = new double[lower.length];
        atBound = new double[columns];
    }

    private DualSimplex(DualSimplex old, int[] terms, int least, int most) {
        int rows = old.basic.length;
        columns = old.columns;
        matrix = Arrays.copyOf(old.matrix, rows + 1);
        matrix[rows] = terms;
        lower = Arrays.copyOf(old.lower, columns + rows + 1);
        lower[columns + rows] = least;
        upper = Arrays.copyOf(old.upper, columns + rows + 1);
        upper[columns + rows] = most;
        basic = Arrays.copyOf(old.basic, rows + 1);
        basic[rows] = columns + rows;
        nonbasic = old.nonbasic.clone();
        reducedCost = old.reducedCost.clone();
        value = new double[lower.length];
        atBound = new double[columns];
        tableau = new double[rows + 1][];
        double[] added = new double[columns];
        Arrays.setAll(added, column -> nonbasic[column] < columns ? terms[nonbasic[column]] : 0);
        for (int row = 0; row < rows; row++) {
            tableau[row] = old.tableau[row].clone();
            if (basic[row] < columns && terms[basic[row]] != 0) {
                addTimes(added, tableau[row], terms[basic[row]]);
            }
        }
        tableau[rows] = added;
        work = old.work + entries();
    }

    /** A copy with one more row, which goes on from the same basis and the same count of work. */
    DualSimplex withRow(int[] terms, int least, int most) {
        return new DualSimplex(this, terms, least, most);
    }

    long entries() {
        return (long) basic.length * columns;
    }

    double value(int variable) {
        return value[variable];
    }

    Result solve(long untilWork) {
        for (int column = 0; column < columns; column++) {
            int variable = nonbasic[column];
            atBound[column] = reducedCost[column] < 0 ? upper[variable] : lower[variable];
            value[variable] = atBound[column];
        }
        int[] nonzero = IntStream.range(0, columns)
                .filter(column -> atBound[column] != 0)
                .toArray();
        for (int row = 0; row < basic.length; row++) {
            double sum = 0;
            for (int column : nonzero) {
                sum += tableau[row][column] * atBound[column];
            }
            value[basic[row]] = sum;
        }
        work += 2L * basic.length * nonzero.length + 50L * columns;
        while (work < untilWork) {
            int row = mostViolated();
            if (row < 0) {
                return Result.FEASIBLE;
            }
            int leaving = basic[row];
            double target = value[leaving] < lower[leaving] ? lower[leaving] : upper[leaving];
            int column = entering(tableau[row], target > value[leaving] ? 1 : -1);
            if (column < 0) {
                return isProof(row) ? Result.INFEASIBLE : Result.UNKNOWN;
            }
            pivot(row, column, target);
        }
        return Result.UNKNOWN;
    }

    private int mostViolated() {
        int worst = -1;
        double most = TOLERANCE;
        for (int row = 0; row < basic.length; row++) {
            double violation = Math.max(lower[basic[row]] - value[basic[row]], value[basic[row]] - upper[basic[row]]);
            if (violation > most) {
                most = violation;
                worst = row;
            }
        }
        return worst;
    }

    /** The ratio test, for a basic variable that must move in this direction. */
    private int entering(double[] row, int direction) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < columns; column++) {
            double effect = row[column] * direction;
            int variable = nonbasic[column];
            if ((effect > SMALLEST_PIVOT && atBound[column] < upper[variable])
                    || (effect < -SMALLEST_PIVOT && atBound[column] > lower[variable])) {
                double ratio = (Math.abs(reducedCost[column]) + TOLERANCE) / Math.abs(effect);
                if (ratio < least) {
                    least = ratio;
                    best = column;
                }
            }
        }
        return best;
    }

    private void pivot(int pivotRow, int column, double target) {
        double[] own = tableau[pivotRow];
        double pivot = own[column];
        int leaving = basic[pivotRow];
        int entering = nonbasic[column];
        double move = (target - value[leaving]) / pivot;
        for (int index = 0; index < columns; index++) {
            own[index] /= -pivot;
        }
        own[column] = 1 / pivot;
        for (int row = 0; row < basic.length; row++) {
            if (row != pivotRow) {
                value[basic[row]] += tableau[row][column] * move;
                eliminate(tableau[row], own, column);
            }
        }
        eliminate(reducedCost, own, column);
        value[entering] += move;
        value[leaving] = target;
        atBound[column] = target;
        basic[pivotRow] = entering;
        nonbasic[column] = leaving;
        work += 3L * columns + 5L * basic.length;
    }

    private void eliminate(double[] row, double[] pivotRow, int column) {
        double factor = row[column];
        row[column] = 0;
        if (Math.abs(factor) > 1e-11) {
            addTimes(row, pivotRow, factor);
            work += columns / 2;
        }
    }

    private static void addTimes(double[] row, double[] other, double factor) {
        for (int index = 0; index < row.length; index++) {
            row[index] += factor * other[index];
        }
    }

    /** Farkas' lemma: a row of the tableau weighs the rows, and their weighted sum cannot be 0 within the bounds. */
    private boolean isProof(int row) {
        double[] multipliers = new double[matrix.length];
        for (int column = 0; column < columns; column++) {
            if (nonbasic[column] >= columns) {
                multipliers[nonbasic[column] - columns] = -tableau[row][column];
            }
        }
        if (basic[row] >= columns) {
            multipliers[basic[row] - columns] = 1;
        }
        double peak = Arrays.stream(multipliers).map(Math::abs).max().orElse(1);
        long[] coefficients = new long[lower.length];
        for (int index = 0; index < matrix.length; index++) {
            long weight = Math.round(multipliers[index] / peak * MULTIPLIER_SCALE);
            coefficients[columns + index] = -weight;
            for (int column = 0; weight != 0 && column < columns; column++) {
                coefficients[column] += weight * matrix[index][column];
            }
        }
        long least = 0;
        long most = 0;
        for (int variable = 0; variable < lower.length; variable++) {
            long one = Math.multiplyExact(coefficients[variable], lower[variable]);
            long other = Math.multiplyExact(coefficients[variable], upper[variable]);
            least = Math.addExact(least, Math.min(one, other));
            most = Math.addExact(most, Math.max(one, other));
        }
        work += (long) matrix.length * columns / 2;
        return least > 0 || most < 0;
    }
}
