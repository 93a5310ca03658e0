package io.github.dodosp.internal.shifts.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the multipliers of a segment's resources by a proximal bundle method. Each shortest path that was seen caps the
 * bound that any multipliers can give. The next ones are the best under those caps, less a penalty for moving. The paths stay
 * when the prices change, so that a search seldom needs more than one new one.
 */
final class Bundle {
    private static final int MOST_CUTS = 20;
    private static final int SPARE_CUTS = 4;
    private static final int STEPS_PER_CUT = 6;

    /** What is left of the reach after a step that overshoots. */
    private static final double SHRINK = 0.8;

    /** A path, with its weight in the mixture that the dual of the proximal problem looks for. */
    private static final class Cut {
        final byte[] cells;

        /** In days, by resource. */
        final double[] sums;

        /** What it costs beside prices and resources. */
        final long own;

        double priced;
        double value;
        double weight;

        Cut(byte[] cells, double[] sums, long own) {
            this.cells = cells;
            this.sums = sums;
            this.own = own;
        }
    }

    /** What each day of deviation adds to a multiplier. */
    double reach;

    long work;

    private final Resources resources;
    private final List<Cut> cuts = new ArrayList<>();

    /** By resource, in days and in prices for a day. */
    private final double[] centre;

    private final double[] mixed;
    private final double[] multipliers;

    Bundle(Resources resources) {
        this.resources = resources;
        centre = new double[resources.all.length];
        mixed = new double[centre.length];
        multipliers = new double[centre.length];
    }

    boolean isEmpty() {
        return cuts.isEmpty();
    }

    /** Takes new prices, and drops the paths that the segment no longer allows. */
    void reprice(Segment segment, long[] prices) {
        for (int index = cuts.size() - 1; index >= 0; index--) {
            Cut cut = cuts.get(index);
            if (segment.allows(cut.cells)) {
                cut.priced = cut.own + segment.price(cut.cells, prices);
            } else {
                cuts.remove(index);
            }
        }
        work += 2L * cuts.size() * segment.length;
    }

    /**
     * Adds the shortest path under the present multipliers.
     *
     * @param charged its cost with them
     * @param price the part of that which the prices make
     */
    void add(byte[] cells, long[] sums, long charged, long price) {
        double[] days = new double[centre.length];
        long own = charged - price;
        for (int index = 0; index < days.length; index++) {
            Resource resource = resources.all[index];
            days[index] = sums[index] / resource.perDay;
            own -= resource.isLinear() ? 0 : resource.multiplier * sums[index];
        }
        if (cuts.size() >= Math.min(MOST_CUTS, resources.counted.length + SPARE_CUTS)) {
            cuts.remove(Collections.min(cuts, Comparator.comparingDouble(cut -> cut.weight)));
        }
        Cut cut = new Cut(cells, days, own);
        cut.priced = own + price;
        cuts.add(cut);
    }

    /** The multipliers move from where they are now. */
    void recentre() {
        for (Resource resource : resources.counted) {
            centre[resource.index] = resource.multiplier * resource.perDay;
        }
    }

    /** Moves on from multipliers that beat the record, and reaches further or less far by how well the promise was kept. */
    void judge(long bound, long record, double promised) {
        if (bound > record) {
            reach *= bound - record > (promised - record) / 2 ? 2 : 1;
            recentre();
        } else {
            reach *= record - bound > 2 * (promised - record) ? SHRINK : 1;
        }
    }

    /** Sets the multipliers back to where they last moved from. */
    void retreat(long scale) {
        for (Resource resource : resources.counted) {
            resource.price(Math.round(centre[resource.index] / resource.perDay), scale, resources.limit);
        }
    }

    /** Sets the next multipliers, and returns the most that their bound can be. There must be a path. */
    double propose(long scale) {
        double all = 0;
        for (Cut cut : cuts) {
            all += cut.weight;
        }
        cuts.get(cuts.size() - 1).weight += Math.max(0, 1 - all);
        for (Resource resource : resources.counted) {
            double sum = 0;
            for (Cut cut : cuts) {
                sum += cut.weight * cut.sums[resource.index];
            }
            mixed[resource.index] = sum;
            multipliers[resource.index] = multiplier(resource, sum);
        }
        Cut cheapest = evaluate();
        for (int step = STEPS_PER_CUT * cuts.size(); step > 0 && moveWeight(cheapest); step--) {
            cheapest = evaluate();
        }
        double most = cheapest.value;
        for (Resource resource : resources.counted) {
            resource.price(Math.round(multipliers[resource.index] / resource.perDay), scale, resources.limit);
            most -= resource.refund();
        }
        for (Resource resource : resources.linear) {
            most -= resource.refund();
        }
        return most;
    }

    private double multiplier(Resource resource, double sum) {
        double over = centre[resource.index] + reach * (sum - resource.maxDays);
        double under = centre[resource.index] + reach * (sum - resource.minDays);
        return over > 0
                ? Math.min(over, resource.highest * resource.perDay)
                : under < 0 ? Math.max(under, resource.lowest * resource.perDay) : 0;
    }

    private Cut evaluate() {
        Cut cheapest = cuts.get(0);
        for (Cut cut : cuts) {
            double value = cut.priced;
            for (Resource resource : resources.counted) {
                value += multipliers[resource.index] * cut.sums[resource.index];
            }
            cut.value = value;
            cheapest = value < cheapest.value ? cut : cheapest;
        }
        work += (cuts.size() + 12L) * (2 + resources.counted.length);
        return cheapest;
    }

    /** One pairwise step, from the dearest path that has weight. Tells whether it was worth making. */
    private boolean moveWeight(Cut to) {
        Cut from = to;
        for (Cut cut : cuts) {
            from = cut.weight > 0 && cut.value > from.value ? cut : from;
        }
        double gain = from.value - to.value;
        if (gain <= reach / 64) {
            return false;
        }
        // Only multipliers that the step moves resist it, and a longer step shows which those are.
        double step = from.weight;
        for (int trial = 0; trial < 2; trial++) {
            double lost = 0;
            for (Resource resource : resources.counted) {
                double apart = to.sums[resource.index] - from.sums[resource.index];
                lost += apart
                        * (multiplier(resource, mixed[resource.index] + step * apart) - multipliers[resource.index]);
            }
            step = lost > gain ? step * gain / lost : step;
        }
        from.weight -= step;
        to.weight += step;
        for (Resource resource : resources.counted) {
            mixed[resource.index] += step * (to.sums[resource.index] - from.sums[resource.index]);
            multipliers[resource.index] = multiplier(resource, mixed[resource.index]);
        }
        return true;
    }
}
