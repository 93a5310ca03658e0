package io.github.dodosp.internal.problem;

import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Cohort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All the workers who have the same valid lines and count towards the same requests. */
public final class Crew {
    private final Track track;
    private final int[] rows;
    private final List<Cohort> cohorts = new ArrayList<>();
    private int size;

    Crew(Track track, int[] rows) {
        this.track = track;
        this.rows = rows;
    }

    void add(Cohort cohort) {
        cohorts.add(cohort);
        size += cohort.count();
    }

    public Track track() {
        return track;
    }

    /** Where each row of requests that they count towards starts among the problem's slots. */
    public int[] rows() {
        return rows;
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    public int size() {
        return size;
    }

    /** Writes the price of each day that stands for these weights on the slots: the more weight, the cheaper. */
    public void price(int[] weights, int[] prices) {
        int days = track.days();
        Arrays.fill(prices, 0);
        for (int row : rows) {
            for (int day = 0; day < days; day++) {
                prices[day] -= weights[row + day];
            }
        }
    }

    public int[] prices(int[] weights) {
        int[] prices = new int[track.days()];
        price(weights, prices);
        return prices;
    }
}
