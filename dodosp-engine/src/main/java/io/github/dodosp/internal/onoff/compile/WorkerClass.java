package io.github.dodosp.internal.onoff.compile;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All the workers who have the same valid lines and count towards the same requests. A rotation is one line. */
public final class WorkerClass {
    private final LineConstraints constraints;
    private final int days;
    private final int[] rows;
    private final List<Cohort> cohorts = new ArrayList<>();
    private int size;

    WorkerClass(LineConstraints constraints, int days, int[] rows) {
        this.constraints = constraints;
        this.days = days;
        this.rows = rows;
    }

    void add(Cohort cohort, int lines) {
        cohorts.add(cohort);
        size += lines;
    }

    public LineConstraints constraints() {
        return constraints;
    }

    /** Where each row of requests that they count towards starts among the problem's slots. */
    public int[] rows() {
        return rows;
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    /** The number of lines that they need. */
    public int size() {
        return size;
    }

    /** Writes the price of each day that stands for these weights on the slots: the more weight, the cheaper. */
    public void price(int[] weights, int[] prices) {
        Arrays.fill(prices, 0, days, 0);
        for (int row : rows) {
            for (int day = 0; day < days; day++) {
                prices[day] -= weights[row + day];
            }
        }
        for (int cell = days; cell < prices.length; cell++) {
            prices[cell] = prices[cell - days];
        }
    }

    /** The same prices, for lines under other constraints on the same workers, such as a subset of their rules. */
    public int[] prices(int[] weights, LineConstraints over) {
        int[] prices = new int[over.days()];
        price(weights, prices);
        return prices;
    }
}
